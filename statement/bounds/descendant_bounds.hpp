#pragma once

// Evaluates a statement on all *descendants* of a tournament, the *ancestor*, at once. These are
// the tournaments of a given order whose first vertices induce the ancestor. An arc at a later
// vertex may go either way, so a number becomes an interval, and a set has sure members and
// possible members. An invariant is bounded from its value on the known vertices, by the rules in
// its struct Invariant.

#include "tfvs/statement/bounds/interval.hpp"
#include "tfvs/statement/evaluation/invariant_cache.hpp"

namespace tfvs::statement {

class DescendantBounds {
 public:
  /// Prepares to evaluate statements on all ways of extending a smaller tournament to `order`
  /// vertices.
  DescendantBounds(std::size_t order, const Stop& stop)
      : all_(lowest_bits<Mask>(order)), cache_(stop) {}

  /// Makes `ancestor` the tournament whose extensions the following calls ask about. `ancestor` has
  /// to outlive those calls.
  void set_ancestor(const SmallTournament& ancestor) { cache_.set_tournament(ancestor); }

  /// The work done so far, in WorkCounter's units of about a nanosecond.
  std::uint64_t work() { return cache_.counter().spent(); }
  /// Allows `more` further units of work(). After that, the evaluation gives up at any loop in a
  /// statement, and leaves the statement undecided.
  void limit_loops_to(std::uint64_t more) { last_work_ = work() + more; }

  /// Says whether the condition `truth` holds on all extensions of the current tournament to the
  /// final order, or on none. `sometimes` means that the bounds cannot tell. The other two answers
  /// also promise that evaluation meets no undefined value, such as 1/0. May throw Stopped.
  Holds holds(const Node& truth);

  /// The one-vertex extensions of a tournament on which a condition is known to hold, and the
  /// extensions on which it is known to fail.
  struct Decided {
    Extensions holding;
    Extensions failing;
  };

  /// Decides the condition `truth` on as many of the one-vertex extensions `among` as it can. The
  /// current tournament must be one vertex short of the final order. Where the bounds do not settle
  /// `truth`, the extensions are split by the value of an invariant, with
  /// Invariant::extensions_at_most, and each group is tried again.
  Decided decide(const Node& truth, const Extensions& among);

 private:
  struct Sets {
    Mask sure = 0;
    Mask possible = 0;
  };

  /// An invariant of the whole tournament, with an interval in which its value is known to lie.
  struct Case {
    const Invariant* invariant = nullptr;
    Interval values{};
  };

  const SmallTournament& ancestor() const { return cache_.tournament(); }
  /// Marks the current evaluation as undecided, because some value may be undefined or cannot be
  /// bounded. Returns a dummy result.
  template <class Result>
  Result give_up() {
    has_given_up_ = true;
    return {};
  }

  // The functions from here to the next blank line are defined in descendant_bounds.cpp.
  void decide_cases(const Node& truth, Extensions among, Decided& decided);
  Holds truth(const Node& node);
  Holds comparison(const Node& node);
  Interval number(const Node& node);
  Vertex vertex(const Node& node);
  Sets set(const Node& node);
  Sets out(Vertex v) const;
  Sets into(Vertex v) const;
  Sets layer(const Node& node);
  /// Returns the value of `node`. Marks the evaluation as undecided unless the bounds show that the
  /// value is one fixed whole number of at least `least`.
  long whole(const Node& node, long least);

  // The functions from here to the next blank line are defined in invariant_bounds.cpp.
  /// Bounds the value of the invariant that `node` asks for. False counts as 0, and true as 1.
  Interval invariant(const Node& node);
  Interval invariant_of(const Invariant& row, Sets part);
  Sets invariant_set(const Node& node);
  bool may_lack_value(const Invariant& row, Sets part) const;
  Interval copies(const Node& node);

  // The functions from here to the next blank line are defined in loop_bounds.cpp.
  /// Calls `visit` for each assignment that the variables of `loop`, from its clause `first` on,
  /// may take on some extension of the current tournament. `visit` is told whether the assignment
  /// occurs on every extension, and returns false to end the loop. Returns whether all assignments
  /// were visited.
  template <class Visit>
  bool run_loop(const Node& loop, std::size_t first, bool is_sure, const Visit& visit);
  Holds truth_of_loop(const Node& loop);
  Interval number_of_loop(const Node& loop);
  Sets set_of_loop(const Node& loop);

  Mask all_;
  InvariantCache cache_;
  std::vector<std::int64_t> slots_;
  std::uint64_t last_work_ = UINT64_MAX;
  bool has_given_up_ = false;
  /// The bounds on invariants that hold for the group of extensions that decide() is working on. A
  /// later entry for the same invariant is narrower.
  std::vector<Case> cases_;
  /// The invariant by whose value decide() splits the extensions next. It is the first invariant
  /// that has an Invariant::extensions_at_most, and whose value the last call of holds() could not
  /// fix.
  Case to_split_;
};

}  // namespace tfvs::statement
