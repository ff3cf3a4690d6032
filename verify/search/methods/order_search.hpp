#pragma once

// The methods that search the tournaments of one order: enumeration, SAT, and search under a
// prescribed automorphism. The methods take turns, and a turn is limited by counted work, not by
// time. Within a turn, results are combined in a fixed sequence, so the outcome is the same for any
// number of threads.

#include <memory>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/methods/question.hpp"
#include "tfvs/verify/search/methods/tuning.hpp"

namespace tfvs::verify {

/// The settings that all search methods share, on every order, while they work on one question.
struct SearchContext {
  const Question& question;
  SearchMethod method;
  /// The options of the run. If the run is divided among machines, `run.shard` selects this
  /// machine's share of each order: of the enumeration, of the SAT subproblems and of the
  /// automorphism types.
  const RunOptions& run;
  /// `pruning_plan` says how all conditions on the wanted tournament prune the generator. `filters`
  /// are the conditions of `question.where` that pruning does not enforce, and that must still be
  /// tested.
  statement::PruningPlan pruning_plan;
  std::vector<Statement> filters;
  /// A method calls this with a short progress message. The results may be saved during the call,
  /// so they must be consistent at that moment.
  std::function<void(const std::string&)> report;
};

struct Turn {
  /// The work that the method may do in this turn, in the units of WorkCounter (about a
  /// nanosecond). A method may overrun the budget, or do nothing until the budget suffices for a
  /// large step.
  std::uint64_t budget;
  /// The best value so far of the expression that is being optimised. A new tournament has to
  /// improve on this value.
  std::optional<Number> best;
  /// Whether the SAT method is also working on this order. If not, the search under symmetry may
  /// try SAT on all tournaments of the order itself.
  bool has_own_sat = false;
};

/// The result of one step of a search, which one thread does in one go. A step enumerates a batch
/// of tournaments, makes one attempt under an automorphism, or runs one SAT solver for a while.
struct StepResult {
  Ending ending = Ending::cut_short;
  std::uint64_t spent = 0;
  /// The best tournament that this step found with the wanted properties, if any.
  std::optional<UnconfirmedWitness> found{};
};

/// Calls `work` with a Stop that triggers when `budget` is used up, and returns the result of
/// `work`. Returns Ending::cut_short if the work was stopped, and Ending::too_large if it threw
/// TooLarge.
template <class Work>
Ending ending_within(WorkBudget& budget, const Work& work) {
  Ending ending = Ending::too_large;
  const bool is_whole = budget.suffices_for([&](const Stop& stop) {
    try {
      ending = work(stop);
    } catch (const TooLarge&) {
      // `ending` already has the value too_large.
    }
  });
  return is_whole ? ending : Ending::cut_short;
}

/// The combined result of the steps that a search method took in one turn. Ending::exhausted alone
/// proves nothing. A method that has proved an order to be without an answer also calls
/// OrderRecord::rule_out().
struct TurnResult : StepResult {
  /// The method that found the tournament in `found`. `symmetry` has the cycle lengths of the
  /// automorphism that was prescribed.
  SearchMethod found_by{};
  enumerate::CycleLengths symmetry{};

  /// Adds the work of `step` to this result, and keeps the step's tournament if that is the best so
  /// far. The step used the method `by`, and prescribed an automorphism with the cycle lengths
  /// `under`.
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

/// Calls work(nth, stop) for each nth below `count`, on several threads, and passes the results to
/// `take` by rising nth. Once `take` returns false, the calls that are still running are stopped
/// and their results are dropped.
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
  /// Continues the search for about `turn.budget` units of work. If the run is stopped, returns
  /// early with the results so far.
  virtual TurnResult take_turn(const Turn& turn) = 0;
  /// Estimates the work that the method still needs to finish its order, in the units of
  /// WorkCounter. Returns nothing if the method cannot tell.
  virtual std::optional<double> estimated_work() const { return std::nullopt; }
};

/// Returns a method that searches by generating every tournament on `order` vertices, and that
/// notes its progress in `record`. `levels` caches the small tournaments from which the generator
/// starts, and is shared by all orders.
std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels);
std::unique_ptr<OrderSearch> by_sat(const SearchContext& context, std::size_t order,
                                    OrderRecord& record);
std::unique_ptr<OrderSearch> by_symmetry(const SearchContext& context, std::size_t order,
                                         OrderRecord& record);

}  // namespace tfvs::verify
