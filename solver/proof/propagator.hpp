#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Unit propagation that reports which clauses it used. A proof from CaDiCaL 1.5 lists the derived
/// clauses, but not what each follows from. This class recovers that information, so that the proof
/// checker needs no search.
class Propagator {
 public:
  /// A literal, encoded as 2x for variable x and as 2x + 1 for its negation.
  using Literal = std::uint32_t;
  /// The index of a clause. Clauses are numbered from 0, in the order in which they are added.
  using Id = std::uint32_t;

  explicit Propagator(const Stop& stop) : counter_(stop) {}

  /// Adds `clause`. The clauses must remain satisfiable: a contradiction found by unit propagation
  /// throws std::logic_error.
  void add(std::span<const Literal> clause);
  void retire(Id id) { clauses_[id].is_retired = true; }
  /// Returns the literals of the clause `id`, in no fixed order.
  std::span<const Literal> literals(Id id) const {
    return {&pool_[clauses_[id].start], clauses_[id].size};
  }

  /// Returns the clauses from which `clause` follows by unit propagation. With all literals of
  /// `clause` assumed false, each returned clause in turn forces a literal, and the last is
  /// falsified. The list is empty if unit propagation does not derive `clause`.
  std::vector<Id> derivation(std::span<const Literal> clause);

  /// Returns a literal that unit propagation forces, but that has not been added as a unit clause
  /// yet. Returns nothing if there is no such literal.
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
    /// Another literal of the watched clause. While this literal is true, the clause is satisfied
    /// and propagation can skip it.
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
  // The literals of all clauses, end to end. The first two literals of each clause are its watched
  // literals.
  std::vector<Literal> pool_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<std::uint8_t> is_true_;
  // For each assigned variable, the clause that forced its value.
  std::vector<Id> reason_;
  std::vector<std::uint8_t> is_seen_;
  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  // The first `units_` assigned literals in `trail_` are known to have been added as unit clauses,
  // so next_forced() skips them.
  std::size_t units_ = 0;
};

}  // namespace tfvs::solver
