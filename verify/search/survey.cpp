#include "tfvs/verify/search/survey.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs {
namespace {

// Finds a value's entry in the census without making text of the value each time.
class Counter {
 public:
  void add(const Piece& piece, std::size_t row, const SmallTournament& t, const Value& value) {
    if (t.order() != order_) *this = Counter();
    order_ = t.order();
    Census::Seen*& seen = place_for(value);
    if (seen == nullptr) seen = &piece.seen(row, order_, text_of(value));
    if (seen->count++ == 0) seen->first.digraph6 = to_digraph6(t);
  }

 private:
  Census::Seen*& place_for(const Value& value) {
    const auto* number = std::get_if<Number>(&value);
    if (number == nullptr) return small_[std::get<bool>(value) ? 1 : 0];
    const auto whole = static_cast<std::size_t>(number->whole().value_or(-1));
    return whole < small_.size() ? small_[whole] : others_[*number];
  }

  std::size_t order_ = 0;
  std::array<Census::Seen*, 128> small_{};
  std::map<Number, Census::Seen*> others_;
};

Rational rank_of(const std::string& value) {
  return value == "true" ? 1 : value == "false" ? 0 : Rational(value);
}

std::set<std::size_t> orders_in(const RunExtent& extent, const Census& census) {
  std::set<std::size_t> orders;
  for (const auto& [key, seen] : census.values) orders.insert(key.first);
  for (std::size_t order = extent.min_order;
       extent.is_generated && order <= std::min(extent.max_order, extent.next_order); ++order) {
    orders.insert(order);
  }
  return orders;
}

}  // namespace

Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope) {
  Settings settings{{"command", "survey"}};
  for (std::size_t row = 0; row < expressions.size(); ++row) {
    const Statement& expression = expressions[row];
    if (expression.node().type == Type::set) {
      expression.source->fail(expression.node().span,
                              "a set depends on the labelling; survey its len(), or a comparison");
    }
    settings[setting_of("expression", row)] = expression.source->text;
  }
  const auto examine = [expressions](Piece& piece) {
    std::vector<Counter> counters(expressions.size());
    piece.for_each([&](const SmallTournament& t) {
      for (std::size_t row = 0; row < counters.size(); ++row) {
        counters[row].add(piece, row, t, piece.evaluator().value_of(expressions[row]));
      }
    });
  };
  return {settings, expressions.size(), {{scope, examine, expressions}}};
}

Survey survey_of(const RunState& state) {
  Survey survey{extent_of_row(state)};
  for (std::size_t row = 0; row < state.tally.rows.size(); ++row) {
    const Census& census = state.tally.rows[row].census;
    std::vector<Distribution>& by_order = survey.distributions.emplace_back();
    for (const std::size_t order : orders_in(survey.extent, census)) {
      Distribution distribution{order, state.settings.at(setting_of("expression", row))};
      distribution.finished = survey.extent.finished || order < survey.extent.next_order;
      std::map<Rational, Distribution::Entry> rising;
      for (const auto& [key, seen] : census.values) {
        if (key.first != order) continue;
        rising[rank_of(key.second)] = {key.second, seen.count, seen.first.digraph6};
        distribution.tournaments += seen.count;
      }
      for (auto& [rank, entry] : rising) distribution.entries.push_back(std::move(entry));
      by_order.push_back(std::move(distribution));
    }
  }
  return survey;
}

}  // namespace tfvs
