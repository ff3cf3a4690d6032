#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/bounds/descendant_bounds.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::verify {

/// Saves evaluating statements on each generated tournament. The generator builds tournaments one
/// vertex at a time, so each has a chain of smaller *ancestors*. This class tries to decide the
/// filters and the statements for all descendants of an ancestor at once. The caller has to
/// evaluate whatever stays undecided. One object serves one piece (unit of work) of the
/// enumeration.
class AncestorSieve {
 public:
  using Holds = statement::Holds;

  /// Prepares to decide `filters` and `statements` from the smaller tournaments that the generator
  /// extends. Such an ancestor *settles* its descendants if it shows that they all pass the filters
  /// and satisfy all statements. `when_settled` says whether the generator then visits, counts or
  /// skips those descendants.
  ///
  /// Descendants that are to be skipped need not be known to pass the filters, as long as no filter
  /// can be undefined on them.
  AncestorSieve(const std::vector<statement::Statement>& filters,
                const std::vector<statement::Statement>& statements,
                enumerate::Descendants when_settled, const enumerate::Enumeration& all,
                const Stop& stop);

  /// Makes visit_piece() generate at least one tournament if there is any, even if all are known to
  /// fail the filters. The caller can then tell whether the generated class still has members of
  /// this size.
  void insist_on_one_tournament() { insists_on_one_ = true; }

  /// Generates the tournaments of the enumeration's unit of work number `piece`, and calls take(t,
  /// surely_passes) for each that may pass the filters. `surely_passes` is true if the filters need
  /// not be evaluated on t. The more work `evaluator` has done, the more effort goes into deciding
  /// many tournaments at once.
  template <class Take>
  void visit_piece(std::size_t piece, statement::Evaluator& evaluator, const Take& take) {
    const auto visit = [&](const SmallTournament& t) {
      has_visited_ = true;
      const Holds passes = truths_[0].on(t);
      if (passes != Holds::never) take(t, passes == Holds::always);
    };
    counted_ = all_.visit_piece(piece, visit, stop_, [&](const SmallTournament& ancestor) {
      return choose(ancestor, evaluator.work());
    });
  }

  /// Returns the number of tournaments that were counted without being visited, because a smaller
  /// tournament from which they grow showed that they pass the filters and satisfy the statements.
  std::uint64_t counted() const { return counted_; }
  /// Returns whether some tournaments were skipped without being counted, because the statements
  /// were known to hold on them. The total number of tournaments is then unknown.
  bool has_uncounted() const { return has_uncounted_; }
  /// Returns whether any tournament was visited, or was counted or skipped because the statements
  /// were known to hold on it.
  bool has_met_any() const { return has_visited_ || counted_ > 0 || has_uncounted_; }

  /// Returns what is already known about statement number `nth` on `child`, the tournament that is
  /// being visited. Holds::sometimes means that the statement still has to be evaluated.
  Holds holds(std::size_t nth, const SmallTournament& child) const {
    return truths_[1 + nth].on(child);
  }

  /// Stops trying to decide statement number `nth`. From then on, tournaments are skipped or
  /// counted as if that statement held.
  void drop(std::size_t nth) { truths_[1 + nth].is_dropped = true; }

 private:
  /// The cost so far of one kind of attempt to decide a statement for many tournaments at once. It
  /// is tracked so that attempts which decide nothing take only a small share of all work.
  struct Yield {
    /// The work of the attempts that decided nothing, minus an estimate of the work that the
    /// successful attempts saved.
    std::int64_t wasted = 0;
    /// The expected work of the next attempt. No attempt is made until this much work can be
    /// afforded.
    std::int64_t next_cost = 0;
  };

  struct Truth {
    statement::Tree root;
    bool has_batch_tests;
    bool is_dropped = false;
    /// Entry k says whether the statement holds on all, on none or perhaps on some of the
    /// tournaments that grow from the generator's current tournament on k vertices.
    std::vector<Holds> below;
    std::vector<Yield> of_bounds;
    Yield of_batch_tests{};
    /// The one-vertex extensions of the generator's current tournament on which the statement is
    /// known to hold, and those on which it is known to fail. Absent unless the tests that decide
    /// many extensions at once were tried on that tournament.
    std::optional<statement::DescendantBounds::Decided> children{};

    Holds on(const SmallTournament& child) const {
      const Vertex newest = child.order() - 1;
      if (!children) return below[newest];
      if (children->holding.contains(child.out(newest))) return Holds::always;
      return children->failing.contains(child.out(newest)) ? Holds::never : Holds::sometimes;
    }
  };

  enumerate::Descendants choose(const SmallTournament& ancestor, std::uint64_t evaluated);
  /// Calls `decides`, an attempt to decide a statement for many tournaments at once, unless `yield`
  /// shows that such attempts have wasted too much work. Updates `yield` with the outcome.
  template <class Decides>
  void try_within(Yield& yield, const Decides& decides);
  Holds on_descendants(Truth& truth, const SmallTournament& ancestor);
  Holds on_children(Truth& truth, const SmallTournament& parent);

  const enumerate::Enumeration& all_;
  Stop stop_;
  enumerate::Descendants when_settled_;
  /// Whether tournaments must be known to pass the filters before they can be counted or skipped in
  /// bulk.
  bool needs_filters_;
  bool insists_on_one_ = false;
  bool has_visited_ = false;
  bool has_uncounted_ = false;
  std::uint64_t counted_ = 0;
  std::size_t order_;
  /// The work spent so far on generating tournaments, and on evaluating statements on them.
  std::uint64_t generated_ = 0;
  std::uint64_t evaluated_ = 0;
  statement::DescendantBounds bounds_;
  /// What is known about each expression. Entry 0 is for the conjunction of all filters, and entry
  /// 1 + i is for statement i.
  std::vector<Truth> truths_;
};

}  // namespace tfvs::verify
