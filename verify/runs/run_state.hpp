#pragma once

// A run as it is stored: what was asked, and how far the work has come. The answer is read off the
// state alone, so a fresh, a resumed and a merged run are all reported by the same code.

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

/// What a report says about a claim, apart from the verdict.
struct ClaimHeading {
  std::string name{};
  /// A name that selects several claims on the command line. A file's claims keep the default.
  std::string group = "claims";
  /// Where the claim stands in the paper.
  std::string place{};
  /// The claim in words, or as the user wrote it. For a survey, the expression.
  std::string statement{};
  /// The largest order to check.
  std::size_t order = 0;
  Status expected = Status::holds;
};

/// The orders that were generated for a row.
struct GeneratedOrders {
  std::size_t min = 0;
  std::size_t max = 0;
  /// For each order, the number of pieces of the run up to the end of that order.
  std::vector<std::size_t> ends{};
  /// The order at which the class has no member, if that was seen before the run began.
  std::optional<std::size_t> dies_at{};
  /// Whether tournaments were left out for their scores. An order may then be empty and a larger
  /// one not.
  bool is_pruned_by_scores = false;
};

/// The orders that are searched for a row, and how.
struct SearchDescription {
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  SearchMethod method = SearchMethod::automatic;
  // The expression of an objective, and its target, as text. At most one of the first two is set.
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
  /// The conditions, as they were written. Absent for native checks.
  std::optional<std::string> where{};
  /// The generated orders. Absent for native checks, and for tournaments from a file.
  std::optional<GeneratedOrders> orders{};
  /// In the first row of each stage: the stage's statements, with a hash of each family file.
  std::optional<std::string> identity{};
  /// The orders above the generated ones, which are searched.
  std::optional<SearchDescription> search{};

  bool is_searched(std::size_t order) const { return search && order >= search->min_order; }
  bool maximizes() const { return search && search->maximize; }
};

/// The weightings that each tournament meets beside unit weights.
struct Sampling {
  std::size_t weightings = 4;
  std::uint64_t seed = 0;
};

// The kinds of run. Each has the command that starts it, and the settings that only it has.

struct PaperRun {
  static constexpr const char* command = "verify";
  Sampling sampling{};
};

/// The solver of a certification, and the orders on which it is tested.
struct CertifyRun {
  static constexpr const char* command = "certify";
  // The values of --algorithm, --solver, --time-limit and --sigterm-after, as they were typed.
  std::optional<std::string> algorithm{};
  std::optional<std::string> solver{};
  std::optional<std::string> time_limit{};
  std::optional<std::string> sigterm_after{};
  /// The result of solver_files() for the command.
  std::optional<std::string> files{};
  Rational ratio = 1;
  /// The solver meets every tournament from 1 to this many vertices.
  std::size_t max_order = 0;
  /// It then meets seeded tournaments of each larger order up to this one.
  std::size_t large_order = 0;
  /// With another class, its members take the place of the tournaments.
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
struct CatalogueRun { static constexpr const char* command = "catalogue"; };
struct FindRun { static constexpr const char* command = "find"; };
// clang-format on

/// Everything that the results of a run depend on. Only runs that agree on it can be joined.
struct RunDescription {
  std::variant<PaperRun, CertifyRun, ListingRun, ClaimsRun, ConjectureRun, SurveyRun, CatalogueRun,
               FindRun>
      kind{};
  std::vector<RowDescription> rows{};
  /// For tournaments from a file: a hash of them, which is empty unless the run is stored.
  std::optional<std::string> input{};
  /// The cycle type, if only tournaments with such an automorphism are generated.
  std::optional<std::string> symmetry{};
  /// False with --no-plan.
  bool planned = true;

  template <class Kind>
  bool is() const {
    return std::holds_alternative<Kind>(kind);
  }
  std::string command() const;
  /// The paper's claims and solvers are checked by C++ code. All other runs evaluate statements.
  bool has_native_checks() const { return is<PaperRun>() || is<CertifyRun>(); }
  bool has_search() const {
    return std::ranges::any_of(rows,
                               [](const RowDescription& row) { return row.search.has_value(); });
  }
};

/// What has been found out about one row of a run.
using RowRecord = std::variant<Evidence, Census>;
/// The records of all rows of a run, and of only those rows that one piece is about.
using Tally = std::vector<RowRecord>;
using PieceRows = std::map<std::size_t, RowRecord>;

Tally empty_tally(const RunDescription& run);
/// Adds to `sum` a record of the same kind.
void add_to(RowRecord& sum, const RowRecord& more, bool maximizes = false);
/// The first counterexample, or null.
const Witness* witness_in(const RowRecord& record);

/// What a run would take, judging by a sample of its pieces.
struct Estimate {
  double tournaments = 0;
  /// On one core.
  double seconds = 0;
  std::size_t pieces = 0;
  /// Whether some piece took too long to be timed.
  bool is_lower_bound = false;
  /// Whether the sample met what ends a part of the run, such as a counterexample.
  bool may_end_early = false;
  /// Whether the sample is large and even enough for the figures to be within a factor of 3.
  bool is_reliable = false;
  /// The counterexamples that the sample met, each with the name of its claim if that has one.
  std::vector<std::pair<std::string, Witness>> counterexamples{};
};

/// What came of running a solver's failure again, and of making it smaller.
struct Shrinking {
  /// Whether the solver failed again when it ran alone. Absent if that could not be tried.
  std::optional<bool> repeats{};
  /// Whether no single step leads to a smaller input that fails too.
  bool is_complete = false;
};

/// How far one shard of a run has come.
struct RunState {
  RunDescription description;
  enumerate::Shard shard{};
  /// The number of pieces in this shard. The first `done` of them are in the tally.
  std::size_t pieces = 1;
  std::size_t done = 0;
  Tally tally = empty_tally(description);
  std::size_t pieces_of_all_shards = 0;
  /// The version of nauty, for the record only.
  std::string nauty{};
  /// The generator_fingerprint() of the program that made the run. Empty unless the run is stored.
  std::string generator{};

  // The members from here on are not stored.
  /// The number of tournaments in the input file.
  std::uint64_t input_size = 0;
  /// For a solver: how many of its instances come from the hunt, and what came of shrinking.
  std::uint64_t hunted = 0;
  std::optional<Shrinking> shrinking{};
  /// All that a sample gives.
  std::optional<Estimate> estimate{};

  bool finished() const { return done == pieces; }
  /// Whether this is the run as a whole, and not one shard of several.
  bool is_whole() const { return shard.count == 1; }
  Evidence& evidence(std::size_t row = 0) { return std::get<Evidence>(tally.at(row)); }
  const Evidence& evidence(std::size_t row = 0) const { return std::get<Evidence>(tally.at(row)); }
  Census& census(std::size_t row = 0) { return std::get<Census>(tally.at(row)); }
  const Census& census(std::size_t row = 0) const { return std::get<Census>(tally.at(row)); }

  /// Whether the row speaks of any tournament of this order. Under a symmetry it may not.
  bool has_order(std::size_t order) const;
  /// Writes into the records that enumeration has ruled out each order whose pieces are all done,
  /// up to the first order with a witness. The pieces after that may have been passed over.
  void rule_out_swept_orders();
};

}  // namespace tfvs::verify
