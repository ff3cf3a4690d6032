#pragma once

// The state of a run as it is stored: what was asked, and how far the work has come. The answer is
// derived from this state alone, so the same code reports a fresh, a resumed and a merged run.

#include <algorithm>
#include <array>
#include <string>
#include <variant>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/census.hpp"
#include "tfvs/verify/runs/certify_run.hpp"

namespace tfvs::verify {

enum class Status { holds, refuted, undecided };

inline const char* name_of(Status status) {
  return std::array{"holds", "refuted", "undecided"}.at(static_cast<std::size_t>(status));
}

/// The description of a claim that a report shows beside the verdict.
struct ClaimHeading {
  std::string name{};
  /// The name of the claim's group, which selects all claims of that group on the command line.
  /// Claims from a user's file keep the default.
  std::string group = "claims";
  /// Where the claim is stated in the literature, such as "Theorem 4.1". A built-in claim refers to
  /// the paper by Mnich, Vassilevska Williams and Végh.
  std::string place{};
  /// The text of the claim: in words for a built-in claim, and otherwise as the user wrote it. For
  /// `tfvs survey`, this is the surveyed expression.
  std::string statement{};
  /// The claim is checked on tournaments with up to this many vertices.
  std::size_t order = 0;
  Status expected = Status::holds;
};

/// The range of orders (numbers of vertices) whose tournaments are generated to check one claim or
/// expression.
struct GeneratedOrders {
  std::size_t min = 0;
  std::size_t max = 0;
  /// Used to tell from a run's progress which orders are finished. All tournaments on `min` + i
  /// vertices have been checked once the run's first `ends[i]` units of work are done.
  std::vector<std::size_t> ends{};
  /// A number of vertices from which on no tournament meets the user's conditions. It is set only
  /// if generating the small tournaments, before the run began, revealed such a number.
  std::optional<std::size_t> dies_at{};
  /// Whether the user's conditions on scores (out-degrees) were used to skip tournaments during
  /// generation. Deleting a vertex can break such a condition. So even if no tournament on n
  /// vertices meets the conditions, a larger one may.
  bool is_pruned_by_scores = false;
};

/// The range of orders on which a run searches, and the method of that search. The search is for
/// one tournament, such as a counterexample, or else for all members of a list.
struct SearchDescription {
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  SearchMethod method = SearchMethod::automatic;
  /// The text of the expression that the search maximises, if any. Not set together with
  /// `minimize`.
  std::optional<std::string> maximize{};
  /// The text of the expression that the search minimises, if any.
  std::optional<std::string> minimize{};
  /// A number, as text. The search may stop once the expression that it optimises is this good.
  std::optional<std::string> target{};
  /// For a list: whether every subtournament of a member meets the conditions too. An order without
  /// a member then shows that no larger order has one.
  bool is_hereditary = false;

  bool is_on_target(const statement::Number& value) const {
    if (!target) return false;
    const statement::Number wanted{Rational(*target)};
    return maximize ? value >= wanted : value <= wanted;
  }
};

struct RowDescription {
  ClaimHeading claim{};
  /// The conditions that select the tournaments, as the user wrote them. Absent for built-in claims
  /// and for tests of solvers.
  std::optional<std::string> where{};
  /// The range of orders (numbers of vertices) whose tournaments are generated. Absent for built-in
  /// claims, for tests of solvers, and for tournaments from a file.
  std::optional<GeneratedOrders> orders{};
  /// A text that is compared when a saved run is resumed, to detect that the user's question has
  /// changed. It covers the statements to check, the conditions on the tournaments, and a hash of
  /// each file that they name. If several statements are checked together, the text is stored only
  /// with the first.
  std::optional<std::string> identity{};
  /// Set if the run looks for a tournament, such as a counterexample, with a search method such as
  /// SAT. It gives the method, and the numbers of vertices to search. Any smaller tournaments that
  /// the run covers are generated and checked one by one.
  std::optional<SearchDescription> search{};
  /// The class of digraphs that the statement is about. A test of a solver has its class in
  /// CertifyRun.
  DigraphClass kind = DigraphClass::tournament;

  bool is_searched(std::size_t order) const { return search && order >= search->min_order; }
  bool maximizes() const { return search && search->maximize; }
};

// Each struct whose name ends in Run, from here on, stands for one tfvs command, as CertifyRun
// does. It holds the command's name, and any settings that only this command has.

struct PaperRun {
  static constexpr const char* command = "verify";
  Sampling sampling{};
};

enum class ListingOutput { lines, upper, count };

/// A run that lists or counts tournaments. Its command is `enumerate` if they are generated, and
/// `pick` if they are read from a file.
struct ListingRun {
  static constexpr const char* command = "enumerate";
  ListingOutput output{};
  enumerate::Numbering numbering = enumerate::Numbering::second;
};

// clang-format off
struct ClaimsRun { static constexpr const char* command = "verify --claims"; };
struct ConjectureRun { static constexpr const char* command = "conjecture"; };
struct SurveyRun { static constexpr const char* command = "survey"; };
struct SurveyEachRun { static constexpr const char* command = "survey --each"; };
struct CatalogueRun { static constexpr const char* command = "catalogue"; };
struct FamilyRun { static constexpr const char* command = "catalogue FAMILY"; };
struct FindRun { static constexpr const char* command = "find"; };
// clang-format on

/// Everything that the results of a run depend on. Stored results can be resumed or merged only if
/// their descriptions are equal.
struct RunDescription {
  std::variant<PaperRun, CertifyRun, ListingRun, ClaimsRun, ConjectureRun, SurveyRun, CatalogueRun,
               FindRun, SurveyEachRun, FamilyRun>
      kind{};
  std::vector<RowDescription> rows{};
  /// A hash of the tournaments in the run's input file. Absent if the run generates its
  /// tournaments. The string is empty if no hash is needed, because the run's progress is not
  /// stored.
  std::optional<std::string> input{};
  /// The cycle lengths of a prescribed automorphism, as text. If set, only tournaments with such an
  /// automorphism are generated.
  std::optional<std::string> symmetry{};
  /// Whether the user's conditions (--where) may be used to skip tournaments while they are being
  /// generated. If false (--no-plan), every tournament is generated and then tested.
  bool planned = true;

  template <class Kind>
  bool is() const {
    return std::holds_alternative<Kind>(kind);
  }
  std::string command() const;
  /// Returns whether the run's checks are written in C++, as they are for the built-in claims and
  /// for tests of solvers. All other runs evaluate statements in the tfvs language.
  bool has_native_checks() const { return is<PaperRun>() || is<CertifyRun>(); }
  /// Returns whether the run wants all tournaments that meet its conditions, to list, count or
  /// survey them.
  bool lists() const {
    return is<ListingRun>() || is<SurveyRun>() || is<SurveyEachRun>() || is<CatalogueRun>() ||
           is<FamilyRun>();
  }
  bool has_search() const {
    return std::ranges::any_of(rows,
                               [](const RowDescription& row) { return row.search.has_value(); });
  }
};

/// The results for one claim, expression or solver that a run checks. They are stored as Evidence
/// if the check is written in C++, and as a Census if it is a statement in the tfvs language.
using RowRecord = std::variant<Evidence, Census>;
/// The results of a run, with one entry for each claim, expression or solver that it checks.
using Tally = std::vector<RowRecord>;
/// The results of one unit of work, keyed by the index of the claim, expression or solver that they
/// are about. Indices that the unit has not touched are left out.
using PieceRows = std::map<std::size_t, RowRecord>;

Tally empty_tally(const RunDescription& run);
/// Adds the results `more` to `sum`. Both must hold the same alternative of the variant. If both
/// hold a best tournament from an optimisation, `maximizes` says whether the one with the larger or
/// the smaller value is kept.
void add_to(RowRecord& sum, const RowRecord& more, bool maximizes = false);
/// Returns the first counterexample or other wanted tournament in `record`, or null if there is
/// none.
const Witness* witness_in(const RowRecord& record);

/// An estimate of the size and duration of a run, extrapolated from a sample of its work.
struct Estimate {
  double tournaments = 0;
  /// The estimated running time on one processor core.
  double seconds = 0;
  std::size_t pieces = 0;
  /// Whether the estimate is only a lower bound, because some sampled work took too long to be
  /// timed to its end.
  bool is_lower_bound = false;
  /// Whether the run may end sooner than estimated. This is set if the sample of work that was
  /// timed found something that makes further work needless, such as a counterexample.
  bool may_end_early = false;
  /// Whether the sample is large and uniform enough for the estimate to be within a factor of 3.
  bool is_reliable = false;
  /// Any counterexamples in the sample of work that was timed for this estimate. Each comes with
  /// the name of the claim that it refutes, if the claim has a name.
  std::vector<std::pair<std::string, Witness>> counterexamples{};
};

/// The outcome of running a solver again on an instance on which it failed, and of making that
/// instance smaller.
struct Shrinking {
  /// Whether the solver under test failed again on the same input when only one copy of the solver
  /// was running. Absent if that could not be tried.
  std::optional<bool> repeats{};
  /// Whether the simplification of a solver's failing input ran to its end. If so, no single
  /// further simplification makes the solver fail in the same way.
  bool is_complete = false;
};

/// The progress and the results of a run, or of one shard (share) of a run that is divided among
/// machines.
struct RunState {
  RunDescription description;
  enumerate::Shard shard{};
  /// The number of units of work in the run, or in this machine's part of a divided run.
  std::size_t pieces = 1;
  /// How many of the run's units of work are finished. They are always the first ones, and `tally`
  /// holds their results.
  std::size_t done = 0;
  Tally tally = empty_tally(description);
  std::size_t pieces_of_all_shards = 0;
  /// The version of nauty that the run used. It is shown in messages. To decide whether saved
  /// results can be resumed or merged, the fingerprint in `generator` is compared instead.
  std::string nauty{};
  /// A hash that identifies the sequence in which this build of tfvs generates tournaments, from
  /// generator_fingerprint(). Saved results can be resumed or merged only if their hashes are
  /// equal. Empty unless the run's progress is saved.
  std::string generator{};

  /// The number of tournaments in the run's input file. This field and the fields below it are not
  /// saved to disk with the run's progress.
  std::uint64_t input_size = 0;
  /// In a test of a solver, the number of instances that were tried in the search for the solver's
  /// worst case (--hunt).
  std::uint64_t hunted = 0;
  /// In a test of a solver, the outcome of making an instance on which it failed smaller.
  std::optional<Shrinking> shrinking{};
  /// The estimate of the run's cost. It is set only if the run was sampled (--estimate), and is
  /// then the only result.
  std::optional<Estimate> estimate{};

  bool finished() const { return done == pieces; }
  /// Returns whether this state covers the whole run. It does not if the run is divided among
  /// machines with --shard.
  bool is_whole() const { return shard.count == 1; }
  Evidence& evidence(std::size_t row = 0) { return std::get<Evidence>(tally.at(row)); }
  const Evidence& evidence(std::size_t row = 0) const { return std::get<Evidence>(tally.at(row)); }
  Census& census(std::size_t row = 0) { return std::get<Census>(tally.at(row)); }
  const Census& census(std::size_t row = 0) const { return std::get<Census>(tally.at(row)); }

  /// Returns whether the run covers tournaments on `order` vertices at all. This is false only if
  /// the cycle lengths of a prescribed automorphism do not fit that order.
  bool has_order(std::size_t order) const;
  /// Updates the run's results: marks each number of vertices whose tournaments have all been
  /// checked as free of counterexamples. The marking stops at a statement's first counterexample,
  /// because larger tournaments may have been skipped.
  void rule_out_swept_orders();
};

}  // namespace tfvs::verify
