#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/bounds/descendant_bounds.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::verify {

/// Follows the generator through one piece, and settles filters and statements for all descendants
/// of a tournament at once. What it leaves open has to be evaluated.
class AncestorSieve {
 public:
  using Holds = statement::Holds;

  /// An ancestor *settles* its descendants if it shows that they all pass the filters and that all
  /// statements hold of them. `when_settled` says what the generator then does with them. If
  /// they are skipped, it is enough that the statements hold and that no filter can lack a value.
  AncestorSieve(const std::vector<statement::Statement>& filters,
                const std::vector<statement::Statement>& statements,
                enumerate::Descendants when_settled, const enumerate::Enumeration& all,
                const Stop& stop);

  /// Generates at least one tournament if the piece has any, even if all of them fail the filters.
  /// That shows whether the class has died out.
  void insist_on_one_tournament() { insists_on_one_ = true; }

  /// Calls `take` with each tournament of the piece that may pass the filters, and tells it whether
  /// the tournament surely does. The work of `evaluator` decides how much the sieve may spend.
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

  /// The number of tournaments that an ancestor settled, and that were counted but not visited.
  std::uint64_t counted() const { return counted_; }
  /// Whether some settled tournaments were skipped, so that the piece's size is unknown.
  bool has_uncounted() const { return has_uncounted_; }
  /// Whether any tournament was visited or settled.
  bool has_met_any() const { return has_visited_ || counted_ > 0 || has_uncounted_; }

  /// What is known of the nth statement on the tournament that is being visited.
  Holds holds(std::size_t nth, const SmallTournament& child) const {
    return truths_[1 + nth].on(child);
  }

  /// From now on, the statement is taken to hold.
  void drop(std::size_t nth) { truths_[1 + nth].is_dropped = true; }

 private:
  /// How one kind of try has fared. Tries that decide nothing get a small share of all work.
  struct Yield {
    /// The work of those tries, less what the others have saved.
    std::int64_t wasted = 0;
    /// The work that the next try should be able to afford.
    std::int64_t next_cost = 0;
  };

  struct Truth {
    statement::Tree root;
    bool has_batch_tests;
    bool is_dropped = false;
    /// For the present ancestor of each order.
    std::vector<Holds> below;
    std::vector<Yield> of_bounds;
    Yield of_batch_tests{};
    /// Absent unless the batch tests were tried on the present parent.
    std::optional<statement::DescendantBounds::Decided> children{};

    Holds on(const SmallTournament& child) const {
      const Vertex newest = child.order() - 1;
      if (!children) return below[newest];
      if (children->holding.contains(child.out(newest))) return Holds::always;
      return children->failing.contains(child.out(newest)) ? Holds::never : Holds::sometimes;
    }
  };

  enumerate::Descendants choose(const SmallTournament& ancestor, std::uint64_t evaluated);
  /// Calls `decides`, if that can be afforded.
  template <class Decides>
  void try_within(Yield& yield, const Decides& decides);
  Holds on_descendants(Truth& truth, const SmallTournament& ancestor);
  Holds on_children(Truth& truth, const SmallTournament& parent);

  const enumerate::Enumeration& all_;
  Stop stop_;
  enumerate::Descendants when_settled_;
  /// Whether tournaments are settled only if they are known to pass the filters.
  bool needs_filters_;
  bool insists_on_one_ = false;
  bool has_visited_ = false;
  bool has_uncounted_ = false;
  std::uint64_t counted_ = 0;
  std::size_t order_;
  /// The work of generating and evaluating.
  std::uint64_t generated_ = 0;
  std::uint64_t evaluated_ = 0;
  statement::DescendantBounds bounds_;
  /// The conjunction of the filters, and then the statements.
  std::vector<Truth> truths_;
};

}  // namespace tfvs::verify
