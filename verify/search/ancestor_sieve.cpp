#include "tfvs/verify/search/ancestor_sieve.hpp"

#include <algorithm>

namespace tfvs::verify {
namespace {

using enumerate::Descendants;
using statement::Extensions;

// All tries in vain may take one part in so many of the work, beyond a first one of each kind.
constexpr std::int64_t share_of_waste = 32;
constexpr std::int64_t work_of_a_first_try = 12'000;
constexpr std::int64_t work_of_extending = 2'000;
// A try that decides saves at least so many others.
constexpr std::int64_t tries_saved = 8;

bool has_batch_test(const statement::Node& node) {
  if (node.op == statement::Op::invariant && node.operands.empty())
    return node.invariant->extensions_at_most != nullptr;
  return std::ranges::any_of(node.operands,
                             [](const statement::Tree& one) { return has_batch_test(*one); });
}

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
                             const std::vector<statement::Statement>& statements,
                             Descendants when_settled, const enumerate::Enumeration& all,
                             const Stop& stop)
    : all_(all),
      stop_(stop),
      when_settled_(when_settled),
      needs_filters_(when_settled != Descendants::skip),
      order_(all.order()),
      bounds_(order_, stop) {
  const auto add = [&](const statement::Tree& root, Holds at_first) {
    truths_.push_back({.root = root,
                       .has_batch_tests = has_batch_test(*root),
                       .below = std::vector(order_, at_first),
                       .of_bounds = std::vector<Yield>(order_)});
  };
  statement::Node every{statement::Op::conjunction, statement::Type::truth, {}};
  for (const statement::Statement& filter : filters) {
    every.operands.push_back(filter.root);
    needs_filters_ |= filter.node().partial || filter.max_order() < order_;
  }
  add(make_tree(std::move(every)), filters.empty() ? Holds::always : Holds::sometimes);
  for (const statement::Statement& one : statements) add(one.root, Holds::sometimes);
}

Descendants AncestorSieve::choose(const SmallTournament& ancestor, std::uint64_t evaluated) {
  generated_ += work_of_extending;
  evaluated_ = evaluated;
  bounds_.set_ancestor(ancestor);
  const Holds passes = on_descendants(truths_[0], ancestor);
  if (passes == Holds::never)
    return insists_on_one_ && !has_visited_ ? Descendants::visit : Descendants::skip;
  bool all_hold = passes == Holds::always || !needs_filters_;
  for (std::size_t i = 1; i < truths_.size(); ++i) {
    if (!truths_[i].is_dropped) all_hold &= on_descendants(truths_[i], ancestor) == Holds::always;
  }
  if (!all_hold) return Descendants::visit;
  has_uncounted_ = when_settled_ == Descendants::skip;
  return when_settled_;
}

template <class Decides>
void AncestorSieve::try_within(Yield& yield, const Decides& decides) {
  const std::uint64_t before = bounds_.work();
  const auto share =
      static_cast<std::int64_t>((generated_ + evaluated_ + before) / truths_.size()) /
      share_of_waste;
  const std::int64_t credit = work_of_a_first_try + share - yield.wasted;
  if (credit < yield.next_cost) return;
  bounds_.limit_loops_to(static_cast<std::uint64_t>(credit));
  const bool has_decided = decides();
  const auto cost = static_cast<std::int64_t>(bounds_.work() - before);
  yield = has_decided ? Yield{yield.wasted - tries_saved * cost, 0}
                      : Yield{yield.wasted + cost, 2 * cost};
}

AncestorSieve::Holds AncestorSieve::on_descendants(Truth& truth, const SmallTournament& ancestor) {
  const std::size_t level = ancestor.order();
  Holds holds = truth.below[level] = truth.below[level - 1];
  truth.children.reset();
  if (holds != Holds::sometimes) return holds;
  try_within(truth.of_bounds[level], [&] {
    holds = truth.below[level] = bounds_.holds(*truth.root);
    return holds != Holds::sometimes;
  });
  if (holds != Holds::sometimes || level + 1 != order_ || level > Extensions::max_parent_order ||
      !truth.has_batch_tests)
    return holds;
  try_within(truth.of_batch_tests, [&] {
    holds = on_children(truth, ancestor);
    return truth.children && !(truth.children->holding.empty() && truth.children->failing.empty());
  });
  return holds;
}

AncestorSieve::Holds AncestorSieve::on_children(Truth& truth, const SmallTournament& parent) {
  const Extensions candidates = with_minimum_score(parent);
  const auto& [holding, failing] = truth.children.emplace(bounds_.decide(*truth.root, candidates));
  if ((candidates - holding).empty()) return Holds::always;
  return (candidates - failing).empty() ? Holds::never : Holds::sometimes;
}

}  // namespace tfvs::verify
