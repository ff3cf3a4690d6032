#pragma once

// The state of a run as it is stored: what was asked, and how far the work has come. The answer is
// derived from this state alone, so the same code reports a fresh, a resumed and a merged run.

#include <algorithm>
#include <array>
#include <string>
#include <variant>

#include "tfvs/enumerate/digraph_classes.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/census.hpp"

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
  /// Where the claim is stated in the paper, such as "Theorem 4.1".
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
  /// Entry i is the number of the run's units of work up to the end of order `min` + i. That order
  /// is finished once so many units are done.
  std::vector<std::size_t> ends{};
  /// The first order at which the generated class of tournaments has no member, if that was
  /// discovered before the run began.
  std::optional<std::size_t> dies_at{};
  /// Whether the generator left out tournaments because of their scores (out-degrees). If so, an
  /// order without tournaments does not show that all larger orders have none.
  bool is_pruned_by_scores = false;
};

/// The range of orders on which a run searches for one tournament, such as a counterexample, and
/// the method of that search.
struct SearchDescription {
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  SearchMethod method = SearchMethod::automatic;
  // The expression to maximise or to minimise, and the value at which the search may stop, as text.
  // At most one of `maximize` and `minimize` is set.
  std::optional<std::string> maximize{};
  std::optional<std::string> minimize{};
  std::optional<std::string> target{};

  bool is_on_target(const statement::Number& value) const {
    if (!target) return false;
    const statement::Number wanted{Rational(*target)};
    return maximize ? value >= wanted : value <= wanted;
  }
};

struct RowDescription {
  ClaimHeading claim{};
  /// The conditions that select the tournaments, as the user wrote them. Absent for the paper's
  /// claims and for tests of solvers.
  std::optional<std::string> where{};
  /// The orders whose tournaments are generated. Absent for the paper's claims, for tests of
  /// solvers, and for tournaments from a file.
  std::optional<GeneratedOrders> orders{};
  /// A text that identifies the conditions and statements, with a hash of each family file that
  /// they name. It keeps a stored run from being resumed with a different question. If several
  /// statements share a pass over the tournaments, only the first has this text.
  std::optional<std::string> identity{};
  /// The orders that are searched with methods such as SAT, if any. They lie above the orders whose
  /// tournaments are all generated.
  std::optional<SearchDescription> search{};

  bool is_searched(std::size_t order) const { return search && order >= search->min_order; }
  bool maximizes() const { return search && search->maximize; }
};

/// Says how many random choices of vertex weights each tournament is tested with, in addition to
/// unit weights, and gives their seed.
struct Sampling {
  std::size_t weightings = 4;
  std::uint64_t seed = 0;
};

// There is one struct for each kind of run. Each names the command that starts such a run, and
// holds the settings that only this kind has.

struct PaperRun {
  static constexpr const char* command = "verify";
  Sampling sampling{};
};

/// The settings of a run of `tfvs certify`: the solver under test, and the instances on which it is
/// tested.
struct CertifyRun {
  static constexpr const char* command = "certify";
  // The values of --algorithm, --solver, --time-limit and --sigterm-after, as they were typed.
  std::optional<std::string> algorithm{};
  std::optional<std::string> solver{};
  std::optional<std::string> time_limit{};
  std::optional<std::string> sigterm_after{};
  /// The names and hashes of the files that the shell command `solver` uses, as solver_files()
  /// returns them.
  std::optional<std::string> files{};
  Rational ratio = 1;
  /// The solver is tested on every tournament with 1 to this many vertices.
  std::size_t max_order = 0;
  /// The solver is also tested on random tournaments of each order above `max_order`, up to this
  /// order.
  std::size_t large_order = 0;
  /// The class of digraphs on which the solver is tested.
  enumerate::DigraphClass takes = enumerate::DigraphClass::tournament;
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
struct FindRun { static constexpr const char* command = "find"; };
// clang-format on

/// Everything that the results of a run depend on. Stored results can be resumed or merged only if
/// their descriptions are equal.
struct RunDescription {
  std::variant<PaperRun, CertifyRun, ListingRun, ClaimsRun, ConjectureRun, SurveyRun, CatalogueRun,
               FindRun, SurveyEachRun>
      kind{};
  std::vector<RowDescription> rows{};
  /// A hash of the input file's tournaments. Absent if the tournaments are generated. The text is
  /// empty if the file is read as a stream, as in a run that is not stored.
  std::optional<std::string> input{};
  /// The cycle lengths of a prescribed automorphism, as text. If set, only tournaments with such an
  /// automorphism are generated.
  std::optional<std::string> symmetry{};
  /// Whether the conditions may prune the generator. The option --no-plan makes this false.
  bool planned = true;

  template <class Kind>
  bool is() const {
    return std::holds_alternative<Kind>(kind);
  }
  std::string command() const;
  /// Returns whether the run's checks are written in C++, as they are for the paper's claims and
  /// for tests of solvers. All other runs evaluate statements in the tfvs language.
  bool has_native_checks() const { return is<PaperRun>() || is<CertifyRun>(); }
  bool has_search() const {
    return std::ranges::any_of(rows,
                               [](const RowDescription& row) { return row.search.has_value(); });
  }
};

/// The results for one claim, expression or solver of a run. A check that is written in C++ gives
/// an Evidence, and a user's statement gives a Census.
using RowRecord = std::variant<Evidence, Census>;
/// A Tally holds the results for every claim, expression or solver of a run, by index. PieceRows
/// holds results only for the indices that one unit of work has touched.
using Tally = std::vector<RowRecord>;
using PieceRows = std::map<std::size_t, RowRecord>;

Tally empty_tally(const RunDescription& run);
/// Adds the results `more` to `sum`. Both must hold the same alternative of the variant.
/// `maximizes` says whether the larger or the smaller value wins if both have found a tournament.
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
  /// Whether the run may end sooner than estimated, because the sample found something that makes
  /// further work needless, such as a counterexample.
  bool may_end_early = false;
  /// Whether the sample is large and uniform enough for the estimate to be within a factor of 3.
  bool is_reliable = false;
  /// The counterexamples that were found while sampling. Each comes with the name of the claim that
  /// it refutes, if the claim has a name.
  std::vector<std::pair<std::string, Witness>> counterexamples{};
};

/// The outcome of running a solver again on an instance on which it failed, and of making that
/// instance smaller.
struct Shrinking {
  /// Whether the solver failed again when it was run with no other copy running. Absent if that
  /// could not be tried.
  std::optional<bool> repeats{};
  /// Whether shrinking ran to its end, so that no single further simplification gives an input on
  /// which the solver fails in the same way.
  bool is_complete = false;
};

/// The progress and the results of a run, or of one shard (share) of a run that is divided among
/// machines.
struct RunState {
  RunDescription description;
  enumerate::Shard shard{};
  /// `pieces` is the number of units of work in this share of the run. The first `done` of them are
  /// finished, and their results are in `tally`.
  std::size_t pieces = 1;
  std::size_t done = 0;
  Tally tally = empty_tally(description);
  std::size_t pieces_of_all_shards = 0;
  /// The version of nauty that the run used, for messages. Whether stored runs fit together is
  /// decided by `generator`, not by this version.
  std::string nauty{};
  /// The generator_fingerprint() of the program that made the run. Stored results fit together only
  /// if their programs generate tournaments in the same sequence. Empty unless the run is stored.
  std::string generator{};

  // The data members from here on are not saved in the state file.
  /// The number of tournaments in the input file.
  std::uint64_t input_size = 0;
  /// When a solver is tested: `hunted` counts the instances that came from the search for its worst
  /// case (--hunt). `shrinking` is the outcome of making a failing instance smaller.
  std::uint64_t hunted = 0;
  std::optional<Shrinking> shrinking{};
  /// The estimate of the run's cost. It is set only if the run was sampled (--estimate), and is
  /// then the only result.
  std::optional<Estimate> estimate{};

  bool finished() const { return done == pieces; }
  /// Returns whether this state covers the whole run, and not just one of several shares.
  bool is_whole() const { return shard.count == 1; }
  Evidence& evidence(std::size_t row = 0) { return std::get<Evidence>(tally.at(row)); }
  const Evidence& evidence(std::size_t row = 0) const { return std::get<Evidence>(tally.at(row)); }
  Census& census(std::size_t row = 0) { return std::get<Census>(tally.at(row)); }
  const Census& census(std::size_t row = 0) const { return std::get<Census>(tally.at(row)); }

  /// Returns whether the run covers tournaments on `order` vertices at all. This is false only if
  /// the cycle lengths of a prescribed automorphism do not fit that order.
  bool has_order(std::size_t order) const;
  /// Marks each order whose enumeration is finished as having no counterexample. For each
  /// statement, the marking stops at the first order that has a counterexample, because the work
  /// after that may have been skipped.
  void rule_out_swept_orders();
};

}  // namespace tfvs::verify
