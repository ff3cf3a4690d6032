// Gives the order to CaDiCaL once for each way to break symmetry. No one way is best, and the
// others may be hopeless, so all get equal turns and keep what they have learned in between.

#include "tfvs/core/parallel.hpp"
#include "tfvs/verify/search/methods/order_search.hpp"
#include "tfvs/verify/search/methods/sat_attempt.hpp"

namespace tfvs::verify {
namespace {

class BySat : public OrderSearch {
 public:
  BySat(const SearchContext& context, std::size_t order, OrderRecord& record)
      : context_(context),
        order_(order),
        record_(record),
        cycles_(context.question.cycles_on(order)) {
    for (const statement::Break way : statement::all_breaks) {
      if (way == statement::Break::lex || cycles_.size() == order) lanes_.push_back({way});
    }
  }

  TurnResult take_turn(const Turn& turn) override {
    TurnResult result;
    const std::uint64_t share = turn.budget / lanes_.size();
    if (share < least_share_) return result;
    context_.report("order " + std::to_string(order_) + " by SAT");
    Lane* refuting = nullptr;
    run_in_order(lanes_.size(), context_.jobs, [&](std::size_t i, const AwaitTurn&) {
      return [&, &lane = lanes_[i], outcome = work_on(lanes_[i], share, turn.best)] {
        result.spent += outcome.spent;
        least_share_ = lane.attempt ? 0 : 3 * share;
        if (outcome.is_too_large) record_.is_formula_too_large = result.is_over = true;
        if (outcome.is_refuted) refuting = &lane;
        return result.take(context_.question, outcome.found, SearchMethod::sat, cycles_) &&
               refuting == nullptr && !result.is_over;
      };
    });
    if (refuting == nullptr) return result;
    confirm(std::move(refuting->attempt));
    result.is_over = true;
    return result;
  }

 private:
  struct Lane {
    statement::Break way;
    std::unique_ptr<SatAttempt> attempt{};
  };

  struct Outcome {
    std::uint64_t spent = 0;
    std::optional<Candidate> found{};
    // No witness, or none better than the one found.
    bool is_refuted = false;
    bool is_too_large = false;
  };

  Outcome work_on(Lane& lane, std::uint64_t share, const std::optional<Number>& best) const {
    Outcome outcome;
    WorkBudget budget(share);
    budget.suffices_for([&] {
      try {
        if (!lane.attempt)
          lane.attempt =
              std::make_unique<SatAttempt>(context_.question, cycles_, lane.way, context_.stop);
        outcome.is_refuted = lane.attempt->solve(best, outcome.found);
      } catch (const TooLarge&) {
        outcome.is_too_large = true;
      }
    });
    outcome.spent = budget.spent();
    return outcome;
  }

  void confirm(std::unique_ptr<SatAttempt> attempt) {
    // The other solvers make room for the judge.
    lanes_.clear();
    context_.report("order " + std::to_string(order_) + ", checking the proof");
    if (WorkBudget(WorkBudget::unlimited).suffices_for([&] {
          attempt->confirm(context_.proof_name + std::to_string(order_), context_.proof_directory);
        }))
      record_.ruled_out_by = SearchMethod::sat;
  }

  const SearchContext& context_;
  std::size_t order_;
  OrderRecord& record_;
  enumerate::CycleLengths cycles_;
  std::vector<Lane> lanes_;
  // Building a formula starts again if it was cut short, so it waits for a larger budget.
  std::uint64_t least_share_ = 0;
};

}  // namespace

std::unique_ptr<OrderSearch> by_sat(const SearchContext& context, std::size_t order,
                                    OrderRecord& record) {
  return std::make_unique<BySat>(context, order, record);
}

}  // namespace tfvs::verify
