#pragma once

// A *sweep* runs checks on every tournament of some orders, or of a file. The same mechanism checks
// the paper's claims, checks users' statements and tests solvers. Only the source of the
// tournaments and the check differ. This file cuts each source into *pieces*, the units of work for
// one thread. runs/run.hpp runs the pieces and stores the progress.

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/runs/cycle_type.hpp"
#include "tfvs/verify/search/piece.hpp"

namespace tfvs::verify {

/// A set of tournaments to look at: those that meet the conditions `where`, either generated or
/// read from a file.
struct Scope {
  std::vector<Statement> where{};
  std::size_t min_order = 1;
  /// The largest number of vertices. The default is the first order at which more than 100,000
  /// tournaments are generated.
  std::optional<std::size_t> max_order{};
  /// The file from which the tournaments are read. Empty if they are generated.
  std::string input{};
  /// The path that is really opened for `input`, if set. A worker on a cluster reads a copy of the
  /// user's file.
  std::optional<std::string> copy_of_input{};
  /// Whether the conditions may prune the generator. If false (--no-plan), every tournament is
  /// generated and then tested against each condition.
  bool planned = true;
  /// If set, only tournaments that have an automorphism with these cycle lengths are generated.
  std::optional<CycleType> symmetry{};

  /// Returns `max_order` if it is set. Otherwise returns the sum of the cycle lengths of
  /// `symmetry`, if such lengths are given.
  std::optional<std::size_t> given_order() const {
    return max_order || !symmetry ? max_order : symmetry->order();
  }
  statement::PruningPlan pruning_plan() const;
};

/// A list of digraphs of any kind and size, such as random ones. The list is divided into `pieces`
/// units of work, and `members_of` returns the digraphs of one unit.
struct DigraphList {
  std::size_t pieces = 0;
  std::function<std::vector<Digraph>(std::size_t piece)> members_of;
};

/// A function that builds a list of digraphs. Building can take long, so the function is not called
/// until the run begins. It may throw Stopped and InputError.
using ListedSource = std::function<DigraphList(const Stop&)>;

/// Lists every digraph of the class `kind` with up to `max_order` vertices, smallest first. `kind`
/// must not be the class of tournaments. In a bipartite tournament, the first side is no larger
/// than the second. Throws InputError and Stopped.
DigraphList every_member(enumerate::DigraphClass kind, std::size_t max_order, const Stop& stop);

/// One pass of a run: a source of tournaments or digraphs, and the check to apply to them.
struct Stage {
  std::variant<Scope, ListedSource> source;
  /// Checks the tournaments of one unit of work. This function is called from several threads at
  /// once.
  std::function<void(Piece&)> check;
  /// Given the results so far, returns whether the rest of this pass over the tournaments can be
  /// skipped, as it can after a counterexample.
  std::function<bool(const Tally&)> is_settled{};
  /// The statements that `check` evaluates, if any. `rows` gives the indices under which the run
  /// stores their results.
  std::vector<Statement> statements{};
  std::vector<std::size_t> rows{};
  /// A generated tournament that fails this test is still checked, but no larger tournaments are
  /// grown from it.
  enumerate::TournamentClass::MakeTest parent_test{};
};

/// The work of a run before it is cut into units for threads. `stages` lists the passes over
/// tournaments, from which plan_of() makes the Plan's `parts`.
struct Sweep : Plan {
  /// The passes over tournaments, in the order in which they run. If one pass reads a file, all
  /// must read that same file.
  std::vector<Stage> stages{};
};

/// Records in `run` that the results with the indices `rows` are about `statements`, checked on the
/// tournaments of `scope`.
void describe_rows(RunDescription& run, const std::vector<std::size_t>& rows, const Scope& scope,
                   const std::vector<Statement>& statements);

/// Returns `sweep.description`, completed with the conditions, orders and input file of each of the
/// sweep's passes over tournaments.
RunDescription description_of(const Sweep& sweep);

/// Cuts the work of `sweep` into units for threads. Both arguments must outlive the result. Throws
/// Stopped and InputError.
Plan plan_of(const Sweep& sweep, const RunOptions& options);

}  // namespace tfvs::verify
