// Gives the order to CaDiCaL once for each way to break symmetry. No one way is best, and the
// others may be hopeless, so all take turns and keep what they have learned in between. A small
// share of the work tries the ways on smaller orders, and the one that wins there gets more.

#include <algorithm>

#include "tfvs/verify/search/methods/order_search.hpp"
#include "tfvs/verify/search/methods/sat_attempt.hpp"

namespace tfvs::verify {
namespace {

using statement::Break;

// The solvers of one order.
class Lanes {
 public:
  /// The lanes work on this shard's part of `question`. They leave out the ways by which `record`
  /// says that this part is ruled out, and add to `record` the members that they find for a list.
  Lanes(const Question& question, const RunOptions& run, enumerate::CycleLengths cycles,
        const enumerate::Shard& shard, OrderRecord& record)
      : question_(question),
        jobs_(run.jobs),
        cycles_(std::move(cycles)),
        shard_(shard),
        record_(record) {
    // Shards of a list that do not hear of each other have to agree on one way.
    const bool takes_lex_only = cycles_.front() > 1 || (question.lists && shard.count > 1);
    for (const Break way : statement::sound_breaks(question.kind)) {
      if ((way == Break::lex || !takes_lex_only) &&
          !record.share_ruled_out_by.contains(name_of(way)))
        lanes_.push_back(std::make_unique<Lane>(way, run.stop));
    }
  }

  bool is_empty() const { return lanes_.empty(); }

  struct Lane {
    Lane(Break chosen, const Stop& shared) : way(chosen), budget(0, {.outer = &shared}) {}

    Break way;
    /// The attempt keeps this budget's Stop, so the budget is renewed for each turn.
    WorkBudget budget;
    std::unique_ptr<SatAttempt> attempt{};
    std::uint64_t spent = 0;
  };

  /// The turn is exhausted once a lane has won.
  TurnResult take_turn(const Turn& turn, std::optional<Break> favourite) {
    TurnResult result;
    // Each labelling of a member is a model of its own, and lex leaves by far the fewest.
    if (record_.has_members())
      std::erase_if(lanes_, [](const auto& lane) { return lane->way != Break::lex; });
    const std::uint64_t share =
        turn.budget / (lanes_.size() + (favourite ? tuning.weight_of_favourite - 1 : 0));
    if (share < least_share_) return result;
    std::stable_partition(lanes_.begin(), lanes_.end(),
                          [&](const auto& lane) { return lane->way == favourite; });
    run_in_order(lanes_.size(), jobs_, [&](std::size_t i, const AwaitTurn&) {
      const std::uint64_t budget =
          share * (lanes_[i]->way == favourite ? tuning.weight_of_favourite : 1);
      return [&, i, outcome = work_on(*lanes_[i], budget, turn.best)] {
        result.take(outcome, question_, SearchMethod::sat, cycles_);
        if (question_.lists && lanes_[i]->attempt)
          record_.add_members(lanes_[i]->attempt->members());
        result.ending = outcome.ending;
        least_share_ = lanes_[i]->attempt ? 0 : 3 * share;
        if (outcome.ending == Ending::exhausted) winner_ = std::move(lanes_[i]);
        return result.ending == Ending::cut_short;
      };
    });
    // The other solvers make room for the judge.
    if (winner_) lanes_.clear();
    return result;
  }

  /// The lane that sees no witness, or none better than the best.
  Lane* winner() const { return winner_.get(); }

 private:
  StepResult work_on(Lane& lane, std::uint64_t limit, const std::optional<Number>& best) const {
    StepResult outcome;
    lane.budget.renew(limit);
    outcome.ending = ending_within(lane.budget, [&](const Stop& stop) {
      if (!lane.attempt)
        lane.attempt = std::make_unique<SatAttempt>(question_, cycles_, lane.way, stop, shard_);
      return lane.attempt->solve(best, outcome.found);
    });
    lane.spent += outcome.spent = lane.budget.spent();
    return outcome;
  }

  const Question& question_;
  std::size_t jobs_;
  enumerate::CycleLengths cycles_;
  enumerate::Shard shard_;
  OrderRecord& record_;
  std::vector<std::unique_ptr<Lane>> lanes_;
  std::unique_ptr<Lane> winner_;
  // Building a formula starts again if it was cut short, so it waits for a larger budget.
  std::uint64_t least_share_ = 0;
};

class BySat : public OrderSearch {
 public:
  BySat(const SearchContext& context, std::size_t order, OrderRecord& record)
      : context_(context),
        order_(order),
        record_(record),
        lanes_(context.question, context.run, context.question.cycles_on(order), context.run.shard,
               record),
        trial_question_(context.question) {
    trial_question_.lists.reset();
    // A missing value on an order that was not asked for would be no error.
    const auto is_partial = [](const Statement& one) { return one.node().partial; };
    const Question& question = context.question;
    if (!question.symmetry && !question.objective &&
        std::ranges::none_of(question.conditions(), is_partial))
      begin_trial(tuning.smallest_trial_order + order % 2);
  }

  TurnResult take_turn(const Turn& turn) override {
    if (lanes_.is_empty()) return {{Ending::exhausted}};
    context_.report("order " + std::to_string(order_) + " by SAT");
    if (record_.has_members()) {
      trial_.reset();
      favourite_.reset();
    }
    const std::uint64_t on_trials =
        trial_ ? go_on_with_trial(turn.budget / tuning.trial_divisor) : 0;
    TurnResult result =
        lanes_.take_turn({turn.budget - std::min(turn.budget, on_trials), turn.best}, favourite_);
    result.spent += on_trials;
    record_.is_formula_too_large = result.ending == Ending::too_large;
    if (Lanes::Lane* const winner = lanes_.winner()) {
      trial_.reset();
      context_.report("order " + std::to_string(order_) + ", checking the proof");
      const std::string way = name_of(winner->way);
      const std::string name = context_.run.proofs.name_for(order_, way, context_.run.shard);
      const auto confirm = [&](const Stop&) {
        winner->attempt->confirm(name, context_.run.proofs);
      };
      if (winner->budget.suffices_for(confirm))
        record_.rule_out(context_.run.shard, SearchMethod::sat, way);
    }
    return result;
  }

 private:
  void begin_trial(std::size_t order) {
    trial_order_ = order;
    trial_ = order < order_ ? std::make_unique<Lanes>(trial_question_, context_.run,
                                                      enumerate::without_symmetry(order),
                                                      enumerate::Shard(), trial_record_)
                            : nullptr;
  }

  // Returns the work. Nothing rests on a trial's answer, so its proof is not checked. The trials go
  // up in steps of two, since some statements depend on the parity of the order.
  std::uint64_t go_on_with_trial(std::uint64_t budget) {
    const TurnResult result = trial_->take_turn({budget, {}}, {});
    const Lanes::Lane* const winner = trial_->winner();
    if (winner != nullptr && winner->spent >= tuning.least_telling_work) favourite_ = winner->way;
    if (result.ending != Ending::cut_short) begin_trial(trial_order_ + 2);
    return result.spent;
  }

  const SearchContext& context_;
  std::size_t order_;
  OrderRecord& record_;
  Lanes lanes_;
  // A trial asks for one tournament, also if the search is for a list. Its record stays empty.
  Question trial_question_;
  OrderRecord trial_record_;
  std::unique_ptr<Lanes> trial_;
  std::size_t trial_order_ = 0;
  std::optional<Break> favourite_;
};

}  // namespace

std::unique_ptr<OrderSearch> by_sat(const SearchContext& context, std::size_t order,
                                    OrderRecord& record) {
  return std::make_unique<BySat>(context, order, record);
}

}  // namespace tfvs::verify
