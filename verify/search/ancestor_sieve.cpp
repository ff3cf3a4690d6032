#include "tfvs/verify/search/ancestor_sieve.hpp"

namespace tfvs::verify {
namespace {

using statement::Extensions;

// The generator's children are among these.
Extensions with_minimum_score(const SmallTournament& parent) {
  const enumerate::Augmentation rule(parent, enumerate::Numbering::second);
  Extensions candidates = Extensions::up_to_score(parent.order(), rule.max_score());
  for (const Vertex v : Members(rule.weakest())) candidates.remove(only(v), only(v));
  candidates |= Extensions::up_to_score(parent.order(), rule.max_score() - 1);
  return candidates;
}

}  // namespace

AncestorSieve::AncestorSieve(const std::vector<statement::Statement>& filters,
                             const std::vector<statement::Statement>& statements, std::size_t order,
                             const Stop& stop)
    : order_(order), bounds_(order, stop) {
  const auto add = [&](statement::Tree root, Holds at_first) {
    truths_.push_back({.root = std::move(root),
                       .below = std::vector(order, at_first),
                       .of_bounds = std::vector<Yield>(order)});
  };
  statement::Node all{statement::Op::conjunction, statement::Type::truth, {}};
  for (const statement::Statement& filter : filters) all.operands.push_back(filter.root);
  add(make_tree(std::move(all)), filters.empty() ? Holds::always : Holds::sometimes);
  for (const statement::Statement& one : statements) add(one.root, Holds::sometimes);
}

AncestorSieve::Finding AncestorSieve::look_at(const SmallTournament& ancestor) {
  bounds_.set_ancestor(ancestor);
  const Holds passes = on_descendants(truths_[0], ancestor);
  if (passes == Holds::never) return Finding::all_fail_filters;
  bool all_hold = passes == Holds::always;
  for (std::size_t i = 1; i < truths_.size(); ++i) {
    if (!truths_[i].is_dropped) all_hold &= on_descendants(truths_[i], ancestor) == Holds::always;
  }
  return all_hold ? Finding::all_pass_and_hold : Finding::nothing;
}

AncestorSieve::Holds AncestorSieve::on_descendants(Truth& truth, const SmallTournament& ancestor) {
  const std::size_t level = ancestor.order();
  Holds& holds = truth.below[level] = truth.below[level - 1];
  truth.children.reset();
  if (holds == Holds::sometimes && truth.of_bounds[level].is_worth_a_try()) {
    holds = bounds_.holds(*truth.root);
    truth.of_bounds[level].note(holds != Holds::sometimes);
  }
  const bool has_kernels = level + 1 == order_ && level <= Extensions::max_parent_order;
  return holds == Holds::sometimes && has_kernels && truth.of_kernels.is_worth_a_try()
             ? on_children(truth, ancestor)
             : holds;
}

AncestorSieve::Holds AncestorSieve::on_children(Truth& truth, const SmallTournament& parent) {
  const Extensions candidates = with_minimum_score(parent);
  const auto& [holding, failing] = truth.children.emplace(bounds_.decide(*truth.root, candidates));
  truth.of_kernels.note(!holding.empty() || !failing.empty());
  if ((candidates - holding).empty()) return Holds::always;
  return (candidates - failing).empty() ? Holds::never : Holds::sometimes;
}

}  // namespace tfvs::verify
