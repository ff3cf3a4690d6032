#pragma once

// A job is what the user asked for, as plain data. The command line and the Python package each
// build a job, and a worker on a cluster reads a job from JSON. Each struct here lists its fields
// once, in TFVS_FIELDS, under the names of their flags and Python keywords. That list serves all
// three uses.

#include "tfvs/io/input_files.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::verify {

using OrderRange = std::pair<std::size_t, std::size_t>;

/// The settings of `tfvs enumerate`, which lists generated tournaments, and of `tfvs pick`, which
/// lists tournaments from an input file.
struct ListingJob {
  static constexpr const char* command = "enumerate";
  ListingOutput output{};
  TFVS_FIELDS(output)
};

struct SurveyJob {
  static constexpr const char* command = "survey";
  std::vector<std::string> expressions{};
  /// Whether to list each tournament with its values, instead of counting the values.
  bool each = false;
  TFVS_FIELDS(expressions, each)
};

struct CatalogueJob {
  static constexpr const char* command = "catalogue";
  std::optional<std::string> minimal{};
  TFVS_FIELDS(minimal)
};

struct ConjectureJob {
  static constexpr const char* command = "conjecture";
  std::string statement{};
  SearchMethod method{};
  TFVS_FIELDS(statement, method)
};

struct FindJob {
  static constexpr const char* command = "find";
  std::optional<std::string> statement{};
  std::optional<std::string> maximize{};
  std::optional<std::string> minimize{};
  std::optional<std::string> target{};
  SearchMethod method{};
  TFVS_FIELDS(statement, maximize, minimize, target, method)
};

/// The settings of `tfvs verify`. The command checks the claims in the file `claims`, or the
/// built-in claims of the paper if `claims` is empty.
struct VerifyJob {
  static constexpr const char* command = "verify";
  std::vector<std::string> names{};
  std::string claims{};
  SearchMethod method{};
  std::size_t weightings = Sampling().weightings;
  std::uint64_t seed = 0;
  TFVS_FIELDS(names, claims, method, weightings, seed)
};

/// The settings of `tfvs certify`, which tests a solver. An absent field gets a default that
/// depends on the solver and on the class of digraphs.
struct CertifyJob {
  static constexpr const char* command = "certify";
  std::optional<std::string> algorithm{};
  std::optional<std::string> solver{};
  std::optional<enumerate::DigraphClass> class_{};
  std::optional<std::size_t> large_order{};
  std::optional<std::size_t> weightings{};
  std::uint64_t seed = 0;
  // These five options are kept as the user typed them. `ratio` is a fraction, and the other four
  // are numbers of seconds.
  std::optional<std::string> ratio{};
  std::optional<std::string> time_limit{};
  std::optional<std::string> sigterm_after{};
  std::optional<std::string> hunt{};
  std::optional<std::string> shrink_time{};
  TFVS_FIELDS(algorithm, solver, class_, large_order, weightings, seed, ratio, time_limit,
              sigterm_after, hunt, shrink_time)

  /// A solver that is a function in this process, such as a Python function. If set, it is tested
  /// instead of `algorithm` or `solver`. A function cannot be sent to a worker on a cluster.
  decltype(SolverUnderTest::solve) function{};
  bool function_takes_weights = false;
};

/// What the user asked for, as plain data. `kind` holds the settings of the particular command. The
/// other fields are common to all commands, and mostly select the tournaments to look at.
struct Job {
  using Kind = std::variant<ListingJob, SurveyJob, CatalogueJob, ConjectureJob, FindJob, VerifyJob,
                            CertifyJob>;
  Kind kind{};
  std::vector<std::string> define{};
  std::optional<std::string> where{};
  std::optional<std::string> free{};
  bool strong = false;
  std::optional<std::string> symmetry{};
  // At most one of `order`, `orders`, `max_order` and `input` is given.
  std::optional<std::size_t> order{};
  std::optional<OrderRange> orders{};
  std::optional<std::size_t> max_order{};
  std::string input{};
  bool no_plan = false;
  std::string proof_dir{};
  /// The words of the command line that asks for this job. They are quoted in a comment in each SAT
  /// formula that is saved.
  std::vector<std::string> asked_as{};
  /// The number of threads that each worker process on a cluster uses, from --jobs.
  std::size_t jobs = 1;
  TFVS_FIELDS(define, where, free, strong, symmetry, order, orders, max_order, input, no_plan,
              proof_dir, asked_as, jobs)

  /// The input files that the job has read. On a cluster's worker, the names lead to copies of
  /// those files.
  io::InputFiles files{};

  /// Returns the largest number of vertices that the job may ask for. The limit is higher if the
  /// job can search for a tournament, or prescribes an automorphism, than if it has to generate
  /// every tournament.
  std::size_t order_limit() const;
};

/// Parses the job's statements, and decides which tournaments are checked one by one and which
/// orders are left to search methods such as SAT. Records in `job.files` each file that the run
/// reads. Throws InputError.
Outline outline_of(Job& job, const RunOptions& options);

/// Returns the job as JSON, including the names of its input files.
std::string format_job(const Job& job);

/// Reads a job from the JSON that format_job() writes. A field that is missing keeps its default.
/// Throws the exceptions of the JSON library.
Job parse_job(std::string_view text);

}  // namespace tfvs::verify
