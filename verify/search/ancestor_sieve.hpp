#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/bounds/descendant_bounds.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::verify {

/// Follows the generator through one piece, and settles filters and statements for all descendants
/// of a tournament at once. What it leaves open has to be evaluated.
class AncestorSieve {
 public:
  using Holds = statement::Holds;

  /// What is known of all descendants of an ancestor.
  enum class Finding { nothing, all_fail_filters, all_pass_and_hold };

  AncestorSieve(const std::vector<statement::Statement>& filters,
                const std::vector<statement::Statement>& statements, std::size_t order,
                const Stop& stop);

  /// To be called with each tournament before it is extended, and with the work that evaluating has
  /// taken so far.
  Finding look_at(const SmallTournament& ancestor, std::uint64_t evaluated);

  /// For a child of the last ancestor.
  Holds passes_filters(const SmallTournament& child) const { return truths_[0].on(child); }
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

  /// Calls `decides`, if that can be afforded.
  template <class Decides>
  void try_within(Yield& yield, const Decides& decides);
  Holds on_descendants(Truth& truth, const SmallTournament& ancestor);
  Holds on_children(Truth& truth, const SmallTournament& parent);

  std::size_t order_;
  /// The work of generating and evaluating.
  std::uint64_t generated_ = 0;
  std::uint64_t evaluated_ = 0;
  statement::DescendantBounds bounds_;
  /// The conjunction of the filters, and then the statements.
  std::vector<Truth> truths_;
};

}  // namespace tfvs::verify
