#pragma once

// A *sweep* runs a check on every digraph of some orders, or of a file. Sweeps check built-in
// claims and users' statements, and test solvers. This file cuts a sweep into *pieces*, the units
// of work for one thread. runs/run.hpp runs the pieces and stores the progress.

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/runs/cycle_type.hpp"
#include "tfvs/verify/search/piece.hpp"

namespace tfvs::verify {

/// A set of digraphs to look at: those that meet the conditions `where`, either generated or read
/// from a file.
struct Scope {
  std::vector<Statement> where{};
  std::size_t min_order = 1;
  /// The largest number of vertices of a digraph to look at. By default, generation ends after the
  /// first order that gives more than 100,000 digraphs, or none.
  std::optional<std::size_t> max_order{};
  /// The file from which the digraphs are read. Empty if they are generated.
  std::string input{};
  /// If set, this path is opened in place of the file `input`. This lets a worker on a cluster read
  /// its own copy of the user's file.
  std::optional<std::string> copy_of_input{};
  /// Whether the conditions `where` may be used to skip digraphs while they are being generated. If
  /// false (--no-plan), every digraph is generated and then tested against each condition.
  bool planned = true;
  /// If set, only tournaments that have an automorphism with these cycle lengths are generated.
  std::optional<CycleType> symmetry{};
  /// The class of the digraphs. A digraph in `input` that is outside the class is an error.
  io::WantedClass members{};

  /// Returns the largest number of vertices that the user asked for, if any. That is `max_order`,
  /// or else the sum of the cycle lengths of the prescribed automorphism `symmetry`.
  std::optional<std::size_t> given_order() const {
    return max_order || !symmetry ? max_order : symmetry->order();
  }
  statement::PruningPlan pruning_plan() const;
};

/// A list of digraphs of any kind and size, such as random ones. The list is divided into `pieces`
/// units of work, and `members_of` returns the digraphs of one unit. If `members_of` is null, the
/// check that takes the list makes its own instances from the index of the unit.
struct DigraphList {
  std::size_t pieces = 0;
  std::function<std::vector<Digraph>(std::size_t piece)> members_of{};
};

/// A function that builds a list of digraphs. Building can take long, so the function is not called
/// until the run begins. It may throw Stopped and InputError.
using ListedSource = std::function<DigraphList(const Stop&)>;

/// Lists every digraph of the class `kind` with up to `max_order` vertices, smallest first. `kind`
/// must be a class that SmallMembers takes. Bipartite tournaments are listed with the smaller side
/// first. Throws InputError and Stopped.
DigraphList every_member(DigraphClass kind, std::size_t max_order, const Stop& stop);

/// One pass of a run: a source of digraphs, and the check to apply to them.
struct Stage {
  std::variant<Scope, ListedSource> source;
  /// Checks one batch of the digraphs of `source`. Several threads call this function at once, each
  /// with its own batch.
  std::function<void(Piece&)> check;
  /// Given the run's results so far, returns whether the remaining digraphs of `source` need no
  /// check, as after a counterexample.
  std::function<bool(const Tally&)> is_settled{};
  /// The statements in the tfvs language that `check` evaluates, if any.
  std::vector<Statement> statements{};
  /// A run keeps a list of results (a Tally), with an entry for each statement that it checks.
  /// These are the indices of the entries that belong to `statements`.
  std::vector<std::size_t> rows{};
  /// The generator builds each digraph by adding a vertex to a smaller one. A digraph that fails
  /// this test is still checked, but the generator adds no vertex to it.
  enumerate::HereditaryClass::MakeTest parent_test{};
  /// The small digraphs from which the generator grows this stage's digraphs, if some were built
  /// before the run began. Sharing them spares the run that work.
  std::shared_ptr<enumerate::RootLevels> levels{};
};

/// The specification of a run that checks digraphs one by one: which checks to apply to which
/// digraphs. plan_of() turns it into units of work that threads can run.
struct Sweep : Plan {
  /// The checks of this run, each with the digraphs to apply it to, in the order in which they run.
  /// If one of them reads its digraphs from a file, all must read that same file.
  std::vector<Stage> stages{};
};

/// Cuts the digraphs that a stage generates into units of work, one order at a time.
class StageGenerator {
 public:
  /// `stage` must take its digraphs from a Scope without an input file or a symmetry, and has to
  /// outlive this object and the parts that it returns. `run` describes the run of the stage.
  StageGenerator(const Stage& stage, const RunDescription& run, const Stop& stop);

  const statement::PruningPlan& pruning_plan() const { return pruning_plan_; }
  /// The small digraphs from which the generator grows the larger ones.
  const std::shared_ptr<enumerate::RootLevels>& levels() const { return levels_; }
  /// Returns the work of checking the digraphs on `order` vertices. Throws Stopped, and InputError
  /// if the order is too large to enumerate.
  Plan::Part part_for(std::size_t order, const RunOptions& options, const Stop& stop);

 private:
  const Stage& stage_;
  statement::PruningPlan pruning_plan_;
  std::shared_ptr<enumerate::RootLevels> levels_;
};

/// Fills in `run`, the description that is saved with a run's results, to say that `statements` are
/// checked on the digraphs that `scope` selects. `run.rows` has an entry for each statement of the
/// run, and `rows` gives the indices of the entries for `statements`.
void describe_rows(RunDescription& run, const std::vector<std::size_t>& rows, const Scope& scope,
                   const std::vector<Statement>& statements);

/// Returns a copy of `sweep.description`, with details filled in from `sweep.stages`: the
/// conditions on the digraphs, their range of orders, and whether they come from a file.
RunDescription description_of(const Sweep& sweep);

/// Turns the checks in `sweep` into units of work that threads can run. Both arguments must outlive
/// the result. Throws Stopped and InputError.
Plan plan_of(const Sweep& sweep, const RunOptions& options);

}  // namespace tfvs::verify
