#pragma once

// A sweep runs checks over tournaments. It is the one mechanism behind the paper's claims, users'
// statements and the certification of solvers, which differ only in their sources and their checks.
// The sweep cuts each source into pieces, and runs/run.hpp gives those threads, shards and state.

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/runs/cycle_type.hpp"
#include "tfvs/verify/search/piece.hpp"

namespace tfvs::verify {

/// The tournaments that meet some conditions, generated or taken from a file.
struct Scope {
  std::vector<Statement> where{};
  std::size_t min_order = 1;
  /// The largest order. By default, the first at which over 100,000 tournaments are generated.
  std::optional<std::size_t> max_order{};
  /// The file, or empty for generated tournaments.
  std::string input{};
  /// The copy that is read in the place of that file, if there is one.
  std::optional<std::string> copy_of_input{};
  /// Without a plan, every tournament is generated and meets each condition in turn.
  bool planned = true;
  /// Keeps to the generated tournaments with such an automorphism.
  std::optional<CycleType> symmetry{};

  /// The largest order that was asked for, or else the only order that the symmetry has.
  std::optional<std::size_t> given_order() const {
    return max_order || !symmetry ? max_order : symmetry->order();
  }
  statement::PruningPlan pruning_plan() const;
};

/// Digraphs of any kind and order, such as seeded ones.
struct DigraphList {
  std::size_t pieces = 0;
  std::function<std::vector<Digraph>(std::size_t piece)> members_of;
};

/// Makes a list when the run begins, since that can take long. Throws Stopped and InputError.
using ListedSource = std::function<DigraphList(const Stop&)>;

/// Every member of a class other than tournaments, by rising order up to `max_order`. A bipartite
/// tournament's first side is no larger than its second. Throws InputError and Stopped.
DigraphList every_member(enumerate::DigraphClass kind, std::size_t max_order, const Stop& stop);

/// One check over one source.
struct Stage {
  std::variant<Scope, ListedSource> source;
  /// Checks one piece. It runs on several threads at once.
  std::function<void(Piece&)> check;
  /// Whether the evidence so far makes the rest of the stage needless.
  std::function<bool(const Tally&)> is_settled{};
  /// For a check that evaluates statements: those statements, and the rows that it reports on.
  std::vector<Statement> statements{};
  std::vector<std::size_t> rows{};
  /// Generated tournaments that fail this test are checked, but not extended.
  enumerate::TournamentClass::MakeTest parent_test{};
};

/// A plan that has stages in the place of its parts.
struct Sweep : Plan {
  /// The stages, in the order in which they run. If one reads a file, all read that same file.
  std::vector<Stage> stages{};
};

/// Adds to the description of a run that some rows are about these statements, in this scope.
void describe_rows(RunDescription& run, const std::vector<std::size_t>& rows, const Scope& scope,
                   const std::vector<Statement>& statements);

/// The sweep's description, with what its scopes say.
RunDescription description_of(const Sweep& sweep);

/// Cuts the stages into pieces. The plan refers to both arguments. Throws Stopped and InputError.
Plan plan_of(const Sweep& sweep, const RunOptions& options);

}  // namespace tfvs::verify
