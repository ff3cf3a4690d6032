#pragma once

// What a search looks for, and the code that recognises such a digraph. A digraph with the wanted
// properties is called a *witness*.

#include "tfvs/enumerate/breakable_loop.hpp"
#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/runs/census.hpp"
#include "tfvs/verify/runs/cycle_type.hpp"
#include "tfvs/verify/search/part_search.hpp"

namespace tfvs::verify {

using statement::Number;
using statement::Statement;

struct Objective {
  Statement expression;
  bool maximizes = true;
  /// The search ends as soon as it finds a digraph whose value is at least as good as this target.
  std::optional<Number> target{};

  bool improves(const Number& value, const std::optional<Number>& best) const {
    return !best || (maximizes ? value > *best : value < *best);
  }
  bool reaches_target(const Number& value) const { return target && !improves(*target, value); }
  /// Returns the statement that a digraph does not improve on the value `best`: `expression <=
  /// best` when maximising, and `expression >= best` when minimising. A counterexample to it is a
  /// better digraph.
  Statement no_better_than(const Number& best) const;
};

/// The further settings of a search that is to list all digraphs that meet its conditions.
struct Listing {
  /// The expressions whose values are kept with each digraph of the list.
  std::vector<Statement> columns{};
  /// If set, a digraph is left out if a proper subdigraph satisfies this statement.
  std::optional<Statement> minimal_for{};
};

struct Question {
  /// The conditions that the wanted digraph must meet.
  std::vector<Statement> where{};
  /// If set, the wanted digraph must be a counterexample to this statement.
  std::optional<Statement> refutes{};
  std::optional<Objective> objective{};
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  /// If set, only tournaments that have an automorphism with these cycle lengths are searched.
  std::optional<CycleType> symmetry{};
  /// Digraphs from which simulated annealing begins. They may have any number of vertices.
  std::vector<SmallDigraph> starts{};
  /// If set, the search is for all digraphs that meet `where`, and not just for one.
  std::optional<Listing> lists{};
  /// The class in which to search.
  DigraphClass kind = DigraphClass::tournament;

  std::optional<Statement> minimal_for() const { return lists ? lists->minimal_for : std::nullopt; }
  /// Returns every statement that must be true of the digraph that is searched for. When a
  /// counterexample to a conjecture is wanted, the last of them is the negation of that conjecture.
  std::vector<Statement> conditions() const;
  /// Returns conditions(), followed by the expression to maximise or minimise if there is one.
  std::vector<Statement> expressions() const;
  /// Decides how to generate the digraphs that meet the conditions `some`: which conditions can cut
  /// the generation short, and which must be tested on each finished digraph.
  statement::PruningPlan pruning_plan_for(const std::vector<Statement>& some) const;
  /// Whether some condition is known to hold on all subdigraphs of the wanted digraph, so that
  /// gluing has fewer neighbourhoods to try.
  bool has_hereditary_part() const;
  /// Checks whether this search can be given to a SAT solver for digraphs on `order` vertices.
  /// Returns the first subexpression of its conditions or objective that has no SAT encoding, or
  /// nothing if all have one.
  std::optional<Statement> part_without_encoding(std::size_t order) const;
  /// A search can be restricted to tournaments that have an automorphism of a given cycle type.
  /// Returns the lengths of that automorphism's cycles on `order` vertices. They are all 1 if there
  /// is no restriction, and the list is empty if the cycle type does not fit `order`.
  enumerate::CycleLengths cycles_on(std::size_t order) const {
    return symmetry ? symmetry->lengths_on(order) : enumerate::without_symmetry(order);
  }
};

/// A digraph that a search method reports as an answer, before confirmed() has checked it
/// independently. `value` is its value of the expression that is being optimised, if any.
struct UnconfirmedWitness {
  SmallDigraph digraph;
  std::optional<Number> value{};
};

/// Why a method that searches for a digraph, such as SAT solving or annealing, has returned.
enum class Ending {
  /// The budget is used up, or the search was told to stop. The method can go on later.
  cut_short,
  /// The method has found a digraph that ends the search.
  answered,
  /// The search method has tried everything that it can.
  exhausted,
  /// The search method would need too much memory to go on.
  too_large,
};

/// Tests candidate digraphs against what a search looks for, and keeps the best that qualifies.
/// Each thread uses its own Examiner.
class Examiner {
 public:
  /// Prepares to test candidate digraphs for the search `question`. `filters` are those conditions
  /// of `question.where` that the candidates do not already meet by construction. If the search
  /// maximises or minimises a value, a candidate has to improve on `best`.
  Examiner(const Question& question, const std::vector<Statement>& filters,
           std::optional<Number> best, const Stop& stop)
      : question_(question),
        filters_(filters),
        best_(std::move(best)),
        stop_(stop),
        evaluator_(stop) {}

  /// Tests whether `digraph` meets the search's conditions, and stores it if it does and is the
  /// best so far. Returns whether the search can end. A search that maximises or minimises a value
  /// can end only when the value reaches the user's target. A search for a list never ends early.
  /// It adds each digraph that qualifies to members().
  bool examine(const SmallDigraph& digraph);

  /// Tests a series of candidate digraphs with examine(), until one of them ends the search.
  /// `generate` produces the series: it is called once, with a callback to which it passes each
  /// digraph. Returns Ending::answered if a candidate ended the search, else Ending::exhausted.
  template <class Generate>
  Ending examine_each(const Generate& generate) {
    const bool is_answered = enumerate::run_breakable([&] {
      generate([&](const SmallDigraph& digraph) {
        if (examine(digraph)) enumerate::break_loop();
      });
    });
    return is_answered ? Ending::answered : Ending::exhausted;
  }

  const std::optional<UnconfirmedWitness>& found() const { return found_; }
  /// The digraphs found for a list. Each was confirmed as by confirmed().
  const MemberList& members() const { return members_; }
  /// If the search lists the digraphs that are minimal for a statement, returns a proper subset of
  /// the vertices of `digraph` that satisfies the statement. Otherwise, or if there is no such
  /// subset, returns the empty set.
  Mask part_against_minimality(const SmallDigraph& digraph);
  const std::optional<Number>& best() const { return best_; }
  statement::Evaluator& evaluator() { return evaluator_; }
  /// Returns how many of the examined digraphs met the conditions `filters` given to the
  /// constructor.
  std::uint64_t passed() const { return passed_; }

 private:
  void add_member(const SmallDigraph& digraph);

  const Question& question_;
  const std::vector<Statement>& filters_;
  std::optional<Number> best_;
  Stop stop_;
  statement::Evaluator evaluator_;
  std::optional<PartSearch> parts_;
  MemberList members_;
  std::optional<UnconfirmedWitness> found_;
  std::uint64_t passed_ = 0;
};

/// Confirms that `candidate` answers `question`, and returns it in printable form. The digraph is
/// read back from its digraph6 text, and evaluated by a fresh evaluator that takes no short cuts.
/// Throws std::logic_error if the digraph does not qualify, or if its value is not
/// `candidate.value`.
Witness confirmed(const Question& question, const UnconfirmedWitness& candidate, const Stop& stop);

}  // namespace tfvs::verify
