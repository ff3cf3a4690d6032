#pragma once

// A job is what the user asked for, as plain data. It is built from the command line, from a Python
// call, or from JSON on a cluster's worker. All three find a struct's fields through its
// TFVS_FIELDS list, so each field is named like its flag and its Python keyword.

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
  /// Whether `tfvs survey` lists each tournament with the values of the user's expressions on it.
  /// By default the command counts how many tournaments have each value.
  bool each = false;
  TFVS_FIELDS(expressions, each)
};

struct CatalogueJob {
  static constexpr const char* command = "catalogue";
  /// A family that is given by a rule, such as "T7" or "24:6". Either this or `minimal` is set.
  std::optional<std::string> family{};
  std::optional<std::string> minimal{};
  TFVS_FIELDS(family, minimal)
};

struct ConjectureJob {
  static constexpr const char* command = "conjecture";
  std::string statement{};
  TFVS_FIELDS(statement)
};

struct FindJob {
  static constexpr const char* command = "find";
  std::optional<std::string> statement{};
  std::optional<std::string> maximize{};
  std::optional<std::string> minimize{};
  std::optional<std::string> target{};
  /// The file with the tournaments from which the search begins. Empty if there is none.
  std::string start{};
  TFVS_FIELDS(statement, maximize, minimize, target, start)
};

/// The settings of `tfvs verify`, which checks the claims in the file `claims`. If `claims` is
/// empty, it checks built-in claims from the paper of Mnich, Vassilevska Williams and Végh.
struct VerifyJob {
  static constexpr const char* command = "verify";
  std::vector<std::string> names{};
  std::string claims{};
  std::size_t weightings = Sampling().weightings;
  std::uint64_t seed = 0;
  TFVS_FIELDS(names, claims, weightings, seed)
};

/// The settings of `tfvs certify`, which tests a solver. An absent field gets a default that
/// depends on the solver and on the class of digraphs.
struct CertifyJob {
  static constexpr const char* command = "certify";
  std::optional<std::string> algorithm{};
  std::optional<std::string> solver{};
  std::optional<DigraphClass> class_{};
  std::optional<std::size_t> large_order{};
  std::optional<std::size_t> weightings{};
  std::uint64_t seed = 0;
  /// The approximation ratio that the solver promises, as the user typed it, such as "7/3" or
  /// "any".
  std::optional<std::string> ratio{};
  /// The time limit for each run of the solver's shell command, in seconds, as the user typed it.
  std::optional<std::string> time_limit{};
  /// The seconds after which the solver's process is sent SIGTERM, as the user typed them.
  std::optional<std::string> sigterm_after{};
  /// The seconds to spend looking for inputs on which the solver has a worse approximation ratio,
  /// as the user typed them.
  std::optional<std::string> hunt{};
  /// The seconds to spend shrinking an input on which the solver failed, as the user typed them.
  std::optional<std::string> shrink_time{};
  /// Whether one process of `solver` answers many graphs.
  bool batch = false;
  bool thorough = false;
  /// A folder of graphs on which the solver is tested first. Empty if there is none.
  std::string corpus{};
  TFVS_FIELDS(algorithm, solver, class_, large_order, weightings, seed, ratio, time_limit,
              sigterm_after, hunt, shrink_time, batch, thorough, corpus)

  /// A solver that is a function in this process, such as a Python function. If set, it is tested
  /// instead of `algorithm` or `solver`. A function cannot be sent to a worker on a cluster.
  SolverUnderTest::Solve function{};
  bool function_takes_weights = false;
  /// Whether a note says that a failure is being shrunk. In Python a note would be a warning.
  bool announces_shrinking = true;
};

/// What the user asked for, as plain data. `kind` holds the settings of the particular command. The
/// other fields are common to all commands, and mostly select the tournaments to look at.
struct Job {
  using Kind = std::variant<ListingJob, SurveyJob, CatalogueJob, ConjectureJob, FindJob, VerifyJob,
                            CertifyJob>;
  Kind kind{};
  /// The class of digraphs that the job is about. A CertifyJob has a field of its own for that, and
  /// a claim has its class in its file.
  DigraphClass class_ = DigraphClass::tournament;
  std::vector<std::string> define{};
  std::optional<std::string> where{};
  std::optional<std::string> free{};
  bool strong = false;
  std::optional<std::string> symmetry{};
  /// Restricts the job to tournaments with exactly this many vertices. At most one of `order`,
  /// `orders`, `max_order` and `input` may be set.
  std::optional<std::size_t> order{};
  std::optional<OrderRange> orders{};
  std::optional<std::size_t> max_order{};
  std::string input{};
  bool no_plan = false;
  SearchMethod method{};
  std::string proof_dir{};
  /// The words of the command line that asks for this job. They are quoted in a comment in each SAT
  /// formula that is saved.
  std::vector<std::string> asked_as{};
  /// The number of threads that each worker process on a cluster uses, from --jobs.
  std::size_t jobs = 1;
  TFVS_FIELDS(class_, define, where, free, strong, symmetry, order, orders, max_order, input,
              no_plan, method, proof_dir, asked_as, jobs)

  /// Maps the name of each input file that the job has read to the path that is opened. On a
  /// cluster's worker, the paths are those of copies of the files.
  io::InputFiles files{};

  /// Returns the largest number of vertices that the user may ask for in this job. The limit is
  /// lower for the built-in claims and for tests of solvers, which have to generate every
  /// tournament.
  std::size_t order_limit() const;
};

/// Prepares `job` for running. Parses its statements, and decides which tournaments are checked one
/// by one and which orders are left to search methods such as SAT. Records in `job.files` each file
/// that the run reads. Throws InputError.
Outline outline_of(Job& job, const RunOptions& options);

/// Returns the job as JSON, including the names of its input files.
std::string format_job(const Job& job);

/// Reads a job from the JSON that format_job() writes. A field that is missing keeps its default.
/// Throws the exceptions of the JSON library.
Job parse_job(std::string_view text);

}  // namespace tfvs::verify
