// Goes through all tournaments of an order, or all with the prescribed symmetry. The pieces come in
// a scattered order, so that the first few tell what all of them will cost. With an objective,
// a witness is a counterexample to the statement that the objective is no better than the best
// value so far. The sieve can often show that for all descendants of a tournament at once.

#include <fmt/format.h>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/verify/search/ancestor_sieve.hpp"
#include "tfvs/verify/search/methods/order_search.hpp"

namespace tfvs::verify {
namespace {

class ByEnumeration : public OrderSearch {
 public:
  ByEnumeration(const SearchContext& context, std::size_t order, OrderRecord& record,
                enumerate::RootLevels& levels)
      : context_(context),
        question_(context.question),
        order_(order),
        record_(record),
        levels_(levels) {
    if (!question_.refutes) return;
    // What the negated statement prunes is never generated, though it meets the conditions.
    record.has_uncounted = record.has_uncounted == true ||
                           context.pruning_plan.pruning_rules() >
                               question_.pruning_plan_for(question_.where).pruning_rules();
  }

  TurnResult take_turn(const Turn& turn) override {
    TurnResult result;
    aim_to_beat(turn.best);
    if (turn.budget < least_budget_) return result;
    if (!has_pieces()) {
      WorkBudget budget(turn.budget, context_.run.stop);
      if (!budget.suffices_for([&](const Stop& stop) { cut_into_pieces(stop); }))
        least_budget_ = 2 * turn.budget;
      result.spent = budget.spent();
    }
    while (has_pieces()) {
      work_on_pieces(turn, result);
      // A better value ends the pieces that are running, and the turn goes on with the new bound.
      const bool has_improved = result.found && aim_to_beat(result.found->value);
      if (!has_improved || result.ending == Ending::answered || result.spent >= turn.budget) break;
    }
    spent_ += result.spent;
    if (has_pieces() && record_.pieces_done == pieces_) {
      result.ending = Ending::exhausted;
      record_.rule_out(context_.run.shard, SearchMethod::enumerate,
                       name_of(SearchMethod::enumerate));
    }
    return result;
  }

  std::optional<double> estimated_work() const override {
    if (!has_pieces())
      return spent_ < tuning.work_of_setting_out ? std::optional(0.0) : std::nullopt;
    const auto work_of_piece = static_cast<double>(spent_on_pieces_) /
                               static_cast<double>(std::max<std::size_t>(pieces_met_, 1));
    return work_of_piece * static_cast<double>(pieces_ - record_.pieces_done);
  }

 private:
  struct Outcome : StepResult {
    std::uint64_t passed = 0;
    bool has_uncounted = false;
  };

  bool has_pieces() const { return all_ || symmetric_; }

  // Returns whether `value` is a new best value. Pieces may then be far cheaper, so what the
  // earlier pieces cost is forgotten.
  bool aim_to_beat(const std::optional<Number>& value) {
    if (!value || !question_.objective || !question_.objective->improves(*value, best_))
      return false;
    best_ = value;
    question_.refutes = question_.objective->no_better_than(*value);
    if (has_pieces()) least_budget_ = spent_on_pieces_ = pieces_met_ = 0;
    return true;
  }

  void cut_into_pieces(const Stop& stop) {
    const statement::PruningPlan& pruning_plan = context_.pruning_plan;
    if (question_.symmetry) {
      all_pieces_ =
          symmetric_.emplace(question_.cycles_on(order_), pruning_plan.test_of_parts(order_), stop)
              .pieces();
    } else {
      // The roots are built here, where their work counts towards this turn.
      levels_.roots_for(order_, stop);
      all_pieces_ = all_.emplace(levels_, order_, pruning_plan.pruning_at(order_, stop)).pieces();
    }
    pieces_ = context_.run.shard.share_of(all_pieces_);
    least_budget_ = 0;
  }

  void work_on_pieces(const Turn& turn, TurnResult& result) {
    const std::size_t first = record_.pieces_done;
    const auto work = [&](std::size_t nth, const Stop& stop) {
      return work_on(enumerate::scattered(context_.run.shard.piece(first + nth), all_pieces_), turn,
                     stop);
    };
    run_steps(pieces_ - first, context_, work, [&](const Outcome& outcome) {
      return take(outcome, turn, result) && result.spent < turn.budget;
    });
  }

  Outcome work_on(std::size_t piece, const Turn& turn, const Stop& shared) const {
    WorkBudget budget(turn.budget, shared);
    auto examiner = std::make_optional<Examiner>(question_, context_.filters, best_, budget.stop());
    Outcome outcome;
    outcome.ending = ending_within(budget, [&](const Stop& stop) {
      stop.throw_if_requested();
      return examiner->examine_each([&](const auto& examine) {
        if (symmetric_) return symmetric_->visit_piece(piece, examine, stop);
        AncestorSieve sieve = sieve_for(*all_, stop);
        sieve.visit_piece(piece, examiner->evaluator(),
                          [&](const SmallTournament& t, bool) { examine(t); });
        outcome.passed = sieve.counted();
        outcome.has_uncounted = sieve.has_uncounted();
      });
    });
    outcome.found = examiner->found();
    outcome.passed += examiner->passed();
    // A counter charges the last of its work when it ends.
    examiner.reset();
    outcome.spent = budget.spent() + tuning.work_of_a_piece;
    return outcome;
  }

  AncestorSieve sieve_for(const enumerate::Enumeration& all, const Stop& stop) const {
    using enumerate::Descendants;
    if (!question_.refutes) return {context_.filters, {}, Descendants::visit, all, stop};
    // An optimum needs no count, and a formula gives the number of all tournaments.
    const bool needs_no_count = question_.objective || (question_.where.empty() &&
                                                        context_.pruning_plan.pruning_rules() == 0);
    const Descendants when_settled = needs_no_count ? Descendants::skip : Descendants::count;
    return {context_.filters, {*question_.refutes}, when_settled, all, stop};
  }

  // Returns whether the next piece may follow.
  bool take(const Outcome& outcome, const Turn& turn, TurnResult& result) {
    result.take(outcome, question_, SearchMethod::enumerate, question_.cycles_on(order_));
    spent_on_pieces_ += outcome.spent;
    if (outcome.ending != Ending::exhausted) {
      least_budget_ = 2 * turn.budget;
      return false;
    }
    ++pieces_met_;
    ++record_.pieces_done;
    record_.tournaments += outcome.passed;
    if (outcome.has_uncounted) record_.has_uncounted = true;
    // The record must not be stored ahead of a witness that is not yet in it.
    if (!result.found)
      context_.report(
          fmt::format("order {}, enumerated to {}%", order_, 100 * record_.pieces_done / pieces_));
    return !outcome.found;
  }

  const SearchContext& context_;
  // With an objective, this copy refutes that the objective is no better than `best_`.
  Question question_;
  std::optional<Number> best_;
  std::size_t order_;
  OrderRecord& record_;
  enumerate::RootLevels& levels_;

  // Of all shards, and of this one.
  std::size_t all_pieces_ = 0;
  std::size_t pieces_ = 0;
  std::optional<enumerate::Enumeration> all_;
  std::optional<enumerate::SymmetricEnumeration> symmetric_;
  // A step that was cut short starts again, so it waits for a larger budget.
  std::uint64_t least_budget_ = 0;
  std::uint64_t spent_ = 0;
  std::uint64_t spent_on_pieces_ = 0;
  std::size_t pieces_met_ = 0;
};

}  // namespace

std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels) {
  return std::make_unique<ByEnumeration>(context, order, record, levels);
}

}  // namespace tfvs::verify
