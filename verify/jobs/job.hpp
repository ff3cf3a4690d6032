#pragma once

// A job is what the user asked, as plain data. The command line and Python build one, and a
// cluster's worker reads one. Each part lists its fields once, under the names of their flags and
// keywords, and that list serves all three.

#include "tfvs/io/input_files.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::verify {

using OrderRange = std::pair<std::size_t, std::size_t>;

/// `enumerate`, or `pick` if the job has an input.
struct ListingJob {
  static constexpr const char* command = "enumerate";
  ListingOutput output{};
  TFVS_FIELDS(output)
};

struct SurveyJob {
  static constexpr const char* command = "survey";
  std::vector<std::string> expressions{};
  TFVS_FIELDS(expressions)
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

/// `verify`, of the claims in the file `claims` or else of the paper's.
struct VerifyJob {
  static constexpr const char* command = "verify";
  std::vector<std::string> names{};
  std::string claims{};
  SearchMethod method{};
  std::size_t weightings = Sampling().weightings;
  std::uint64_t seed = 0;
  TFVS_FIELDS(names, claims, method, weightings, seed)
};

/// The defaults of the absent fields depend on the solver and the class.
struct CertifyJob {
  static constexpr const char* command = "certify";
  std::optional<std::string> algorithm{};
  std::optional<std::string> solver{};
  std::optional<enumerate::DigraphClass> class_{};
  std::optional<std::size_t> large_order{};
  std::optional<std::size_t> weightings{};
  std::uint64_t seed = 0;
  // A fraction and four numbers of seconds, as they were typed.
  std::optional<std::string> ratio{};
  std::optional<std::string> time_limit{};
  std::optional<std::string> sigterm_after{};
  std::optional<std::string> hunt{};
  std::optional<std::string> shrink_time{};
  TFVS_FIELDS(algorithm, solver, class_, large_order, weightings, seed, ratio, time_limit,
              sigterm_after, hunt, shrink_time)

  /// A solver in this process, in the place of `algorithm` and `solver`. It cannot go to a worker.
  decltype(SolverUnderTest::solve) function{};
  bool function_takes_weights = false;
};

/// What all kinds of job share is mostly the tournaments that they are about.
struct Job {
  using Kind = std::variant<ListingJob, SurveyJob, CatalogueJob, ConjectureJob, FindJob, VerifyJob,
                            CertifyJob>;
  Kind kind{};
  std::vector<std::string> define{};
  std::optional<std::string> where{};
  std::optional<std::string> free{};
  bool strong = false;
  std::optional<std::string> symmetry{};
  // At most one of these four is given.
  std::optional<std::size_t> order{};
  std::optional<OrderRange> orders{};
  std::optional<std::size_t> max_order{};
  std::string input{};
  bool no_plan = false;
  std::string proof_dir{};
  /// The words of the command that asks this, for the comments in formulas.
  std::vector<std::string> asked_as{};
  /// The threads of a task on a cluster, from --jobs.
  std::size_t jobs = 1;
  TFVS_FIELDS(define, where, free, strong, symmetry, order, orders, max_order, input, no_plan,
              proof_dir, asked_as, jobs)

  /// The files that the job has read, or the copies that it is to read.
  io::InputFiles files{};

  /// The largest order that the job may ask for. Searches and symmetries reach beyond the
  /// generator.
  std::size_t order_limit() const;
};

/// Parses the job's statements, and says what is to be swept and what searched. It notes in the job
/// each file that the run reads. Throws InputError.
Outline outline_of(Job& job, const RunOptions& options);

/// The job as JSON, with the names of its files.
std::string format_job(const Job& job);

/// A field that is missing keeps its default. Throws the exceptions of the JSON library.
Job parse_job(std::string_view text);

}  // namespace tfvs::verify
