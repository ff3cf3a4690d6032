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
  void set_ancestor(const SmallTournament& ancestor) { cache_.set_digraph(ancestor); }

  /// The work done so far, in WorkCounter's units of about a nanosecond.
  std::uint64_t work() { return cache_.counter().spent(); }
  /// Allows about `more` nanoseconds of further work, as work() counts it, for evaluating loops
  /// such as `all(x for v in S)`. After that, a statement whose evaluation meets a loop is left
  /// undecided.
  void limit_loops_to(std::uint64_t more) { last_work_ = work() + more; }

  /// Tries to decide the condition `truth` at once for all tournaments that extend the one given to
  /// set_ancestor(), and have as many vertices as the constructor's `order`. Returns `sometimes` if
  /// it cannot tell. `always` and `never` also promise that evaluating `truth` meets no undefined
  /// value, such as 1/0. May throw Stopped.
  Holds holds(const Node& truth);

  /// The result of testing a condition on the one-vertex extensions of a tournament: those on which
  /// it is known to hold, and those on which it is known to fail.
  struct Decided {
    Extensions holding;
    Extensions failing;
  };

  /// Tries to decide the condition `truth` for many tournaments at once, by bounding the values in
  /// it. The tournaments, `among`, each add one vertex to the tournament given to set_ancestor().
  /// Some may stay undecided. The constructor's `order` must be their number of vertices.
  Decided decide(const Node& truth, const Extensions& among);

 private:
  struct Sets {
    Mask sure = 0;
    Mask possible = 0;
  };

  /// An assumption under which a statement is evaluated: the tournament's `invariant`, such as fvs,
  /// has a value in the interval `values`.
  struct Case {
    const Invariant* invariant = nullptr;
    Interval values{};
  };

  const SmallTournament& ancestor() const { return *cache_.tournament(); }
  /// Records that the statement cannot be decided from the known part of the tournament, because
  /// some value may be undefined or cannot be bounded. Returns a dummy value for the caller to
  /// return.
  template <class Result>
  Result give_up() {
    has_given_up_ = true;
    return {};
  }

  // The functions from here to the next blank line are defined in descendant_bounds.cpp.
  /// Adds to `decided` the tournaments in `among` on which the condition `truth` can be shown to
  /// hold or to fail. If bounds do not decide `truth` for all of them at once, splits `among` by
  /// the value of an invariant such as fvs, and recurses on both parts.
  void decide_cases(const Node& truth, Extensions among, Decided& decided);
  Holds truth(const Node& node);
  Holds comparison(const Node& node);
  Interval number(const Node& node);
  Vertex vertex(const Node& node);
  Sets set(const Node& node);
  Sets out(Vertex v) const;
  Sets into(Vertex v) const;
  Sets layer(const Node& node);
  /// Returns the integer value of the expression `node`, such as the limit of a loop, on a
  /// tournament with some arcs unknown. Abandons the evaluation, by give_up(), unless the value is
  /// known exactly and is an integer of at least `least`.
  long whole(const Node& node, long least);

  // The functions from here to the next blank line are defined in invariant_bounds.cpp.
  /// Bounds the expression `node`, a tournament invariant such as fvs, while some arcs are unknown.
  /// The interval holds however those arcs are directed. False counts as 0, and true as 1.
  Interval invariant(const Node& node);
  Interval invariant_of(const Invariant& row, Sets part);
  Sets invariant_set(const Node& node);
  bool may_lack_value(const Invariant& row, Sets part) const;
  Interval copies(const Node& node);

  // The functions from here to the next blank line are defined in loop_bounds.cpp.
  /// Runs `loop`, an expression such as `all(x for v in S if test)`, on a tournament with some arcs
  /// unknown. Calls `visit(true)` for each iteration that surely happens, and `visit(false)` for
  /// each that only may. Returns false if `visit` returned false or the evaluation was abandoned.
  /// The recursion starts at the `for` or `if` clause with the index `first`, and `is_sure` says
  /// whether that clause is surely reached.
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
  /// The assumptions in force while decide() distinguishes cases. Each says that an invariant of
  /// the tournament, such as fvs, lies in some interval. A later entry for the same invariant is
  /// narrower and overrides an earlier one.
  std::vector<Case> cases_;
  /// The invariant, such as fvs, on whose value decide() will next distinguish cases, with its
  /// known range. It is the first invariant that the last call of holds() could bound but not
  /// determine, among those that provide Invariant::extensions_at_most.
  Case to_split_;
};

}  // namespace tfvs::statement
