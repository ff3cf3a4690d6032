#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Unit propagation that tells which clauses it used. CaDiCaL 1.5 says only what follows, and a
/// checker that is told how has nothing to search for.
class Propagator {
 public:
  /// Variable x is 2x, and its negation 2x + 1.
  using Literal = std::uint32_t;
  /// Clauses count from 0, in the order in which they are added.
  using Id = std::uint32_t;

  explicit Propagator(const Stop& stop) : counter_(stop) {}

  /// The clauses have to stay satisfiable.
  void add(std::span<const Literal> clause);
  void retire(Id id) { clauses_[id].is_retired = true; }
  /// In no fixed order.
  std::span<const Literal> literals(Id id) const {
    return {&pool_[clauses_[id].start], clauses_[id].size};
  }

  /// With the literals of `clause` false, each of these forces a literal, and the last has none
  /// left. Empty if there are no such clauses.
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
    /// If this is true, the clause need not be looked at.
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
  // By variable.
  std::vector<Id> reason_;
  std::vector<std::uint8_t> is_seen_;
  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  // So many at the start of the trail have a clause of their own as their reason.
  std::size_t units_ = 0;
};

}  // namespace tfvs::solver
