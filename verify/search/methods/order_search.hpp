#pragma once

// The methods that search one order. They take turns, each with a budget of work and not of time.
// Within a turn, results are taken in a fixed order, so the outcome is the same for any number of
// threads.

#include <memory>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/methods/question.hpp"
#include "tfvs/verify/search/methods/tuning.hpp"

namespace tfvs::verify {

/// What the searches of all orders share.
struct SearchContext {
  const Question& question;
  SearchMethod method;
  /// Its shard has a share of each order's pieces, cubes and cycle types.
  const RunOptions& run;
  /// The plan for all conditions, and what it leaves to be tested of `where`.
  statement::PruningPlan pruning_plan;
  std::vector<Statement> filters;
  /// Called between steps, with all records in order and with a few words on the work.
  std::function<void(const std::string&)> report;
};

struct Turn {
  /// In the units of WorkCounter. A method may overrun it, or save up for a large step.
  std::uint64_t budget;
  /// The value that a witness has to improve on.
  std::optional<Number> best;
  /// Whether SAT has turns of its own on this order.
  bool has_own_sat = false;
};

/// What one thread has done in one go: a piece, an attempt, or the share of one SAT solver.
struct StepResult {
  Ending ending = Ending::cut_short;
  std::uint64_t spent = 0;
  /// The best witness.
  std::optional<UnconfirmedWitness> found{};
};

/// Calls `work` with the budget's Stop, and returns the Ending that it returns, unless it is cut
/// short or too large.
template <class Work>
Ending ending_within(WorkBudget& budget, const Work& work) {
  Ending ending = Ending::too_large;
  const bool is_whole = budget.suffices_for([&](const Stop& stop) {
    try {
      ending = work(stop);
    } catch (const TooLarge&) {
      // The ending says so already.
    }
  });
  return is_whole ? ending : Ending::cut_short;
}

/// The sum of a turn's steps. A method that is exhausted has proved something only if it has also
/// called OrderRecord::rule_out.
struct TurnResult : StepResult {
  /// How the witness was found.
  SearchMethod found_by{};
  enumerate::CycleLengths symmetry{};

  /// Adds the step's work, and keeps its witness if that is the best so far.
  void take(const StepResult& step, const Question& question, SearchMethod by,
            const enumerate::CycleLengths& under) {
    spent += step.spent;
    if (step.ending == Ending::answered) ending = Ending::answered;
    if (!step.found) return;
    const std::optional<Objective>& objective = question.objective;
    if (found && !(objective && objective->improves(step.found->value.value_or(0), found->value)))
      return;
    found = step.found;
    found_by = by;
    symmetry = under;
  }
};

/// Runs `work` on up to `count` steps side by side, and gives their results to `take` in order.
/// Once `take` returns false, the steps that are still running are stopped and dropped.
template <class Work, class Take>
void run_steps(std::size_t count, const SearchContext& context, const Work& work,
               const Take& take) {
  std::atomic<bool> has_ended = false;
  const Stop stop{.flag = &has_ended, .outer = &context.run.stop};
  run_in_order(count, context.run.jobs, [&](std::size_t nth, const AwaitTurn&) {
    return [&, outcome = work(nth, stop)] {
      has_ended = !take(outcome);
      return !has_ended;
    };
  });
}

class OrderSearch {
 public:
  virtual ~OrderSearch() = default;
  /// A turn that is stopped ends early, with what it has.
  virtual TurnResult take_turn(const Turn& turn) = 0;
  /// The work that is left, for a method that can tell.
  virtual std::optional<double> estimated_work() const { return std::nullopt; }
};

/// `levels` are the roots for the plan's class, which all orders share.
std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels);
std::unique_ptr<OrderSearch> by_sat(const SearchContext& context, std::size_t order,
                                    OrderRecord& record);
std::unique_ptr<OrderSearch> by_symmetry(const SearchContext& context, std::size_t order,
                                         OrderRecord& record);

}  // namespace tfvs::verify
