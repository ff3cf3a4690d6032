#include "tfvs/verify/search/statement_sweeps.hpp"

#include <utility>

#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs::verify {
namespace {

// Counts values in the census of one row. It remembers where the usual values are, which saves the
// search.
class ValueCounter {
 public:
  void add(const Piece& piece, std::size_t row, const SmallDigraph& digraph,
           const statement::Value& value) {
    if (std::exchange(order_, digraph.order()) != digraph.order()) usual_ = {};
    const auto* number = std::get_if<statement::Number>(&value);
    const auto index = static_cast<std::size_t>(number == nullptr ? (std::get<bool>(value) ? 1 : 0)
                                                                  : number->whole().value_or(-1));
    ValueCount* unusual = nullptr;
    ValueCount*& entry = index < usual_.size() ? usual_[index] : unusual;
    if (entry == nullptr) entry = &piece.census(row).orders[order_].values[value];
    if (entry->count++ == 0)
      entry->first = {.digraph6 = io::to_digraph6(digraph), .piece = piece.assignment().number};
  }

 private:
  std::size_t order_ = 0;
  std::array<ValueCount*, 128> usual_{};
};

}  // namespace

Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope) {
  RunDescription description{SurveyRun()};
  for (const Statement& expression : expressions) {
    if (expression.node().type == statement::Type::set) {
      expression.source->fail(expression.node().span,
                              "a set depends on the labelling; survey its len() or a comparison. "
                              "The command `tfvs survey --each` can list sets");
    }
    description.rows.push_back({.claim = {.statement = expression.source->text}});
  }
  const auto check = [expressions](Piece& piece) {
    std::vector<ValueCounter> counters(expressions.size());
    piece.for_each([&](const SmallDigraph& digraph) {
      for (std::size_t row = 0; row < counters.size(); ++row) {
        counters[row].add(piece, row, digraph, piece.evaluator().value_of(expressions[row]));
      }
    });
  };
  return {{description},
          {{.source = scope, .check = check, .statements = expressions, .rows = {0}}}};
}

}  // namespace tfvs::verify
