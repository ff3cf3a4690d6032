#include "tfvs/verify/search/survey.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::verify {
namespace {

// Counts values in a histogram. It remembers where the usual values are, which saves the search.
class ValueCounter {
 public:
  void add(ValueHistogram& histogram, const SmallTournament& t, const statement::Value& value) {
    if (std::exchange(order_, t.order()) != t.order()) usual_ = {};
    const auto* number = std::get_if<statement::Number>(&value);
    const auto index = static_cast<std::size_t>(number == nullptr ? (std::get<bool>(value) ? 1 : 0)
                                                                  : number->whole().value_or(-1));
    HistogramEntry* unusual = nullptr;
    HistogramEntry*& entry = index < usual_.size() ? usual_[index] : unusual;
    if (entry == nullptr) entry = &histogram[{order_, value}];
    if (entry->count++ == 0) entry->first.digraph6 = io::to_digraph6(t);
  }

 private:
  std::size_t order_ = 0;
  std::array<HistogramEntry*, 128> usual_{};
};

std::set<std::size_t> orders_in(const RunExtent& extent, const ValueHistogram& histogram) {
  std::set<std::size_t> orders;
  for (const auto& [key, entry] : histogram) orders.insert(key.first);
  for (std::size_t order = extent.min_order;
       extent.is_generated && order <= std::min(extent.max_order, extent.next_order); ++order) {
    orders.insert(order);
  }
  return orders;
}

}  // namespace

Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope) {
  RunDescription description{RunKind::survey};
  for (const Statement& expression : expressions) {
    if (expression.node().type == statement::Type::set) {
      expression.source->fail(expression.node().span,
                              "a set depends on the labelling; survey its len(), or a comparison");
    }
    description.rows.push_back({.claim = {.statement = expression.source->text}});
  }
  const auto check = [expressions](Piece& piece) {
    std::vector<ValueCounter> counters(expressions.size());
    piece.for_each([&](const SmallTournament& t) {
      for (std::size_t row = 0; row < counters.size(); ++row) {
        counters[row].add(piece.evidence(row).histogram, t,
                          piece.evaluator().value_of(expressions[row]));
      }
    });
  };
  return {description, {{.source = scope, .check = check, .statements = expressions, .rows = {0}}}};
}

Survey survey_of(const RunState& state) {
  Survey survey{extent_of(state)};
  for (std::size_t row = 0; row < state.tally.size(); ++row) {
    const ValueHistogram& histogram = state.tally[row].histogram;
    std::vector<Distribution>& by_order = survey.distributions.emplace_back();
    for (const std::size_t order : orders_in(survey.extent, histogram)) {
      Distribution distribution{order, state.description.rows[row].claim.statement};
      distribution.finished = survey.extent.finished || order < survey.extent.next_order;
      for (const auto& [key, entry] : histogram) {
        if (key.first != order) continue;
        distribution.entries.push_back(
            {statement::text_of(key.second), entry.count, entry.first.digraph6});
        distribution.tournaments += entry.count;
      }
      by_order.push_back(std::move(distribution));
    }
  }
  return survey;
}

}  // namespace tfvs::verify
