#pragma once

// What a search looks for, and how it tells a tournament that it wants.

#include "tfvs/enumerate/breakable_loop.hpp"
#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/runs/census.hpp"
#include "tfvs/verify/runs/cycle_type.hpp"

namespace tfvs::verify {

using statement::Number;
using statement::Statement;

struct Objective {
  Statement expression;
  bool maximizes = true;
  /// The search ends at a value that is at least this good.
  std::optional<Number> target{};

  bool improves(const Number& value, const std::optional<Number>& best) const {
    return !best || (maximizes ? value > *best : value < *best);
  }
  bool reaches_target(const Number& value) const { return target && !improves(*target, value); }
  /// The statement that the expression is no better than `best`.
  Statement no_better_than(const Number& best) const;
};

struct Question {
  /// A witness meets these conditions.
  std::vector<Statement> where{};
  /// A witness is a counterexample to this statement.
  std::optional<Statement> refutes{};
  std::optional<Objective> objective{};
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  /// Keeps the search to tournaments with such an automorphism.
  std::optional<CycleType> symmetry{};

  /// All that is true of a witness, in the order of evaluation.
  std::vector<Statement> conditions() const;
  /// The conditions and the objective.
  std::vector<Statement> expressions() const;
  /// The plan by which enumeration meets some of the conditions.
  statement::PruningPlan pruning_plan_for(const std::vector<Statement>& some) const;
  /// The first part that keeps SAT out on `order` vertices, if there is one.
  std::optional<Statement> part_without_encoding(std::size_t order) const;
  /// The cycles that every witness of this order has to have. Empty if the order has no witness for
  /// that reason alone.
  enumerate::CycleLengths cycles_on(std::size_t order) const {
    return symmetry ? symmetry->lengths_on(order) : enumerate::without_symmetry(order);
  }
};

/// A tournament that a method takes for a witness.
struct UnconfirmedWitness {
  SmallTournament t;
  std::optional<Number> value{};
};

/// Why a method's turn has ended, or one step of a turn.
enum class Ending {
  /// The budget is used up, or the search was told to stop. The method can go on later.
  cut_short,
  /// The method has a witness that ends the search.
  answered,
  /// The method has nothing left to try.
  exhausted,
  /// Going on would take too much memory.
  too_large,
};

/// Keeps the best witness among the tournaments that one thread shows it.
class Examiner {
 public:
  /// `filters` are the conditions of `where` that the tournaments do not meet by construction. With
  /// an objective, a witness has to improve on `best`.
  Examiner(const Question& question, const std::vector<Statement>& filters,
           std::optional<Number> best, const Stop& stop)
      : question_(question),
        filters_(filters),
        best_(std::move(best)),
        evaluator_(stop),
        budget_(stop.budget) {}

  /// Returns whether `t` is a witness that ends the search.
  bool examine(const SmallTournament& t);

  /// Examines each tournament that `generate` passes to its argument, until one ends the search.
  template <class Generate>
  Ending examine_each(const Generate& generate) {
    const bool is_answered = enumerate::run_breakable([&] {
      generate([&](const SmallTournament& t) {
        if (examine(t)) enumerate::break_loop();
      });
    });
    return is_answered ? Ending::answered : Ending::exhausted;
  }

  const std::optional<UnconfirmedWitness>& found() const { return found_; }
  const std::optional<Number>& best() const { return best_; }
  statement::Evaluator& evaluator() { return evaluator_; }
  /// How many tournaments passed the filters.
  std::uint64_t passed() const { return passed_; }

 private:
  const Question& question_;
  const std::vector<Statement>& filters_;
  std::optional<Number> best_;
  statement::Evaluator evaluator_;
  WorkBudget* budget_;
  std::optional<UnconfirmedWitness> found_;
  std::uint64_t passed_ = 0;
};

/// Evaluates a witness again from its printed text, with an evaluator that has seen nothing else
/// and takes no short cut. Throws std::logic_error if it is none, or has another value.
Witness confirmed(const Question& question, const UnconfirmedWitness& candidate, const Stop& stop);

}  // namespace tfvs::verify
