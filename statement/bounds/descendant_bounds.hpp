#pragma once

// Evaluates a statement on all *descendants* of an ancestor at once: the tournaments of a given
// order that have it on their first vertices. An arc at a later vertex may go either way, so a
// number becomes an interval, and a set has sure members and possible ones. An invariant is bounded
// from its value on the known vertices, as its row allows.

#include "tfvs/statement/bounds/interval.hpp"
#include "tfvs/statement/evaluation/invariant_cache.hpp"

namespace tfvs::statement {

class DescendantBounds {
 public:
  /// The descendants have `order` vertices.
  DescendantBounds(std::size_t order, const Stop& stop)
      : all_(lowest_bits<Mask>(order)), cache_(stop) {}

  /// Moves on to `ancestor`, which has to outlive the calls that ask about it.
  void set_ancestor(const SmallTournament& ancestor) { cache_.set_tournament(ancestor); }

  /// The work so far, in the units of WorkCounter.
  std::uint64_t work() { return cache_.counter().spent(); }
  /// From now on, a loop that goes on beyond so much more work decides nothing.
  void limit_loops_to(std::uint64_t more) { last_work_ = work() + more; }

  /// `always` and `never` also say that no value is missing. Throws Stopped.
  Holds holds(const Node& truth);

  /// Extensions on which a truth is known to hold, and to fail.
  struct Decided {
    Extensions holding;
    Extensions failing;
  };

  /// For an ancestor that lacks one vertex. Where the bounds leave `truth` open, batch tests split
  /// the extensions by the values of invariants, and the bounds try each case.
  Decided decide(const Node& truth, const Extensions& among);

 private:
  struct Sets {
    Mask sure = 0;
    Mask possible = 0;
  };

  /// An invariant of the whole tournament, with the interval that it is known to lie in.
  struct Case {
    const Invariant* invariant = nullptr;
    Interval values{};
  };

  const SmallTournament& ancestor() const { return cache_.tournament(); }
  /// Notes that a value may be missing, or cannot be followed. Then nothing is decided.
  template <class Result>
  Result give_up() {
    has_given_up_ = true;
    return {};
  }

  // descendant_bounds.cpp
  void decide_cases(const Node& truth, Extensions among, Decided& decided);
  Holds truth(const Node& node);
  Holds comparison(const Node& node);
  Interval number(const Node& node);
  Vertex vertex(const Node& node);
  Sets set(const Node& node);
  Sets out(Vertex v) const;
  Sets into(Vertex v) const;
  Sets layer(const Node& node);
  /// The one value of a number that has to be whole and at least `least`.
  long whole(const Node& node, long least);

  // invariant_bounds.cpp
  /// A truth counts as 0 or 1.
  Interval invariant(const Node& node);
  Interval invariant_of(const Invariant& row, Sets part);
  Sets invariant_set(const Node& node);
  bool may_lack_value(const Invariant& row, Sets part) const;
  Interval copies(const Node& node);

  // loop_bounds.cpp
  /// Calls `visit` under each setting that the loop may reach, and tells it whether the loop surely
  /// does. Ends when `visit` returns false, and returns whether all settings were visited.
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
  /// What the extensions at hand have in common, with the narrowest cases last.
  std::vector<Case> cases_;
  /// The first invariant that the last call of holds() found open, and that has a batch test.
  Case to_split_;
};

}  // namespace tfvs::statement
