#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::verify {

/// Thrown when a solver under test misbehaves. The message begins with the kind of failure, such as
/// "crash" or "hang", and a colon.
class SolverFailure : public std::runtime_error {
 public:
  SolverFailure(const std::string& kind, const std::string& detail)
      : std::runtime_error(kind + ": " + detail) {}
};

/// Returns the kind of a solver's failure, such as "crash", which is the part of the message
/// `reason` before the first colon.
std::string failure_kind(const std::string& reason);

/// A feedback vertex set solver that is to be tested, with the approximation ratio that it
/// promises.
struct SolverUnderTest {
  /// Solves one instance. This function is called from several threads at once, and may throw
  /// SolverFailure or Stopped.
  std::function<Answer(const Digraph&, const Weights&, const Stop&)> solve;
  Rational ratio = 1;
  /// If true, the solver promises an answer that weighs at most `ratio` times the total weight of
  /// all vertices, instead of `ratio` times the optimum. Such a promise covers only tournaments in
  /// which every 7 vertices contain a transitive subtournament on 5 vertices.
  bool against_total_weight = false;
  /// The number that the solver gives to the first vertex, 0 or 1. Messages number the vertices in
  /// the same way.
  std::size_t first_vertex = 0;
  /// Whether the solver is the user's own and not part of tfvs. The answer of such a solver may
  /// depend on the vertex labels, so each instance is also tested with its vertices permuted.
  bool is_external = true;
};

/// Wraps a built-in algorithm as a solver to be tested against the ratio that the algorithm
/// guarantees.
SolverUnderTest built_in_solver(Algorithm algorithm);

struct InstanceResult {
  /// A description of the solver's failure, if it failed. The text begins with the kind of failure,
  /// such as "crash".
  std::optional<std::string> fault;
  /// The weight of the solver's answer, divided by the optimum (or by the total weight, if the
  /// solver's promise is about that). Absent if the answer is not a feedback vertex set, or if the
  /// ratio is infinite.
  std::optional<Rational> ratio{};
};

/// Runs the solver once and checks its answer. The answer must leave no cycle, which Boost.Graph
/// decides, and must keep the promised ratio, given `optimum`. Any lower bound or certificate in
/// the answer must be correct.
InstanceResult test_on_instance(const SolverUnderTest& solver, const Digraph& digraph,
                                const Weights& weights, Weight optimum, const Stop& stop);

}  // namespace tfvs::verify
