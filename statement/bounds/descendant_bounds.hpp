#pragma once

// Evaluates a statement at once on all tournaments of a given order (the *descendants*) whose first
// vertices induce a given smaller tournament (the *ancestor*). The arcs at the other vertices are
// unknown. So a number is evaluated to an interval, and a vertex set to its sure members and its
// possible members. Each invariant has its own rules, in its struct Invariant, for bounding its
// value from the known vertices.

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
  /// Limits the time that is spent on the loops in a statement. Once work() has grown by more than
  /// `more`, a statement is left undecided as soon as its evaluation meets a loop.
  void limit_loops_to(std::uint64_t more) { last_work_ = work() + more; }

  /// Says whether the condition `truth` holds always or never, over all ways of extending the
  /// tournament from set_ancestor() to the order given to the constructor. `sometimes` means that
  /// the function cannot tell. The other two answers also promise that evaluating `truth` meets no
  /// undefined value, such as 1/0. May throw Stopped.
  Holds holds(const Node& truth);

  /// The result of testing a condition on the one-vertex extensions of a tournament: those on which
  /// it is known to hold, and those on which it is known to fail.
  struct Decided {
    Extensions holding;
    Extensions failing;
  };

  /// Tests the condition `truth` on many tournaments at once: the one-vertex extensions `among` of
  /// the tournament from set_ancestor(). They must have the order given to the constructor. If
  /// bounds do not decide `truth` for all of them, they are split into groups by the value of an
  /// invariant, and each group is tried again. Some extensions may stay undecided.
  Decided decide(const Node& truth, const Extensions& among);

 private:
  struct Sets {
    Mask sure = 0;
    Mask possible = 0;
  };

  /// One branch of a case distinction: the value of `invariant` on the whole tournament lies in the
  /// interval `values`.
  struct Case {
    const Invariant* invariant = nullptr;
    Interval values{};
  };

  const SmallTournament& ancestor() const { return cache_.tournament(); }
  /// Records that the statement cannot be decided from the known part of the tournament, because
  /// some value may be undefined or cannot be bounded. Returns a dummy value for the caller to
  /// return.
  template <class Result>
  Result give_up() {
    has_given_up_ = true;
    return {};
  }

  // The functions from here to the next blank line are defined in descendant_bounds.cpp.
  /// The recursion behind decide(). Adds to `decided` those one-vertex extensions in `among` on
  /// which the condition `truth` can be shown to hold or to fail.
  void decide_cases(const Node& truth, Extensions among, Decided& decided);
  Holds truth(const Node& node);
  Holds comparison(const Node& node);
  Interval number(const Node& node);
  Vertex vertex(const Node& node);
  Sets set(const Node& node);
  Sets out(Vertex v) const;
  Sets into(Vertex v) const;
  Sets layer(const Node& node);
  /// Evaluates the expression `node`, on a partly known tournament, where one definite integer is
  /// needed. If the value is not known exactly, is not whole or is below `least`, the statement is
  /// left undecided.
  long whole(const Node& node, long least);

  // The functions from here to the next blank line are defined in invariant_bounds.cpp.
  /// Returns an interval that contains the value of the invariant in `node`, however the partly
  /// known tournament is completed. False counts as 0, and true as 1.
  Interval invariant(const Node& node);
  Interval invariant_of(const Invariant& row, Sets part);
  Sets invariant_set(const Node& node);
  bool may_lack_value(const Invariant& row, Sets part) const;
  Interval copies(const Node& node);

  // The functions from here to the next blank line are defined in loop_bounds.cpp.
  /// Runs a `loop` of the user's statement on a tournament that is only partly known. Calls `visit`
  /// for each assignment that the loop's variables may take, and tells it whether the assignment is
  /// sure to occur. Returns false if `visit` ended the loop by returning false, or if the
  /// evaluation gave up. `first` is the first `for` or `if` clause to run, and `is_sure` says
  /// whether that clause is sure to be reached.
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
  /// decide() splits the one-vertex extensions of a tournament into groups, by the values of
  /// invariants. This list holds the intervals in which those values lie for the current group. A
  /// later entry for the same invariant is narrower.
  std::vector<Case> cases_;
  /// When decide() cannot decide a condition on a group of tournaments, it splits the group by the
  /// value of this invariant. This is the first invariant whose value the last call of holds()
  /// could not determine, among those that have an Invariant::extensions_at_most to do the
  /// splitting.
  Case to_split_;
};

}  // namespace tfvs::statement
