#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Unit propagation that tells which clauses it used. CaDiCaL 1.5 says only which clauses follow,
/// and a checker that is also told how needs no search.
class Propagator {
 public:
  /// Variable x is 2x, and its negation 2x + 1.
  using Literal = std::uint32_t;
  /// Clauses count from 0, in the order in which they are added.
  using Id = std::uint32_t;

  explicit Propagator(const Stop& stop) : counter_(stop) {}

  /// Adds a clause. The clauses have to stay satisfiable.
  void add(std::span<const Literal> clause);
  void retire(Id id) { clauses_[id].is_retired = true; }
  /// The literals of a clause, in no fixed order.
  std::span<const Literal> literals(Id id) const {
    return {&pool_[clauses_[id].start], clauses_[id].size};
  }

  /// The clauses from which `clause` follows. With its literals false, each of them in turn forces
  /// a literal, and the last is false. Empty if there are no such clauses.
  std::vector<Id> derivation(std::span<const Literal> clause);

  /// A literal that the clauses force, and that is not a clause by itself yet.
  std::optional<Literal> next_forced();

 private:
  static constexpr Id none = ~Id{0};

  struct Clause {
    std::size_t start;
    std::uint32_t size;
    bool is_retired = false;
  };

  struct Watch {
    Id id;
    /// Another literal of the clause. While it is true, the clause need not be looked at.
    Literal blocker;
  };

  bool is_true(Literal l) const { return is_true_[l] != 0; }
  void make_room(std::span<const Literal> clause);
  void assign(Literal l, Id reason);
  Id propagate();
  Id visit_watches(Literal falsified);
  std::vector<Id> clauses_behind(Id conflict, std::span<const Literal> clause);

  WorkCounter counter_;
  std::vector<Clause> clauses_;
  // The first two literals of each clause are watched.
  std::vector<Literal> pool_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<std::uint8_t> is_true_;
  // For each variable, the clause that forced it.
  std::vector<Id> reason_;
  std::vector<std::uint8_t> is_seen_;
  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  // The number of literals at the start of the trail whose reason is a unit clause.
  std::size_t units_ = 0;
};

}  // namespace tfvs::solver
