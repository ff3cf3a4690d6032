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

/// The ways in which a solver fails. Each message begins with its kind and a colon.
class SolverFailure : public std::runtime_error {
 public:
  SolverFailure(const std::string& kind, const std::string& detail)
      : std::runtime_error(kind + ": " + detail) {}
};

/// The kind at the front of a SolverFailure's message.
std::string failure_kind(const std::string& reason);

/// A solver under test, and what it promises.
struct SolverUnderTest {
  /// Solves one instance. Called from several threads. May throw SolverFailure, or Stopped.
  std::function<Answer(const Digraph&, const Weights&, const Stop&)> solve;
  Rational ratio = 1;
  /// Whether the promise is that of Layers: a share of the total weight, on T7-free input only.
  bool against_total_weight = false;
  /// What the solver calls vertex 0 in messages.
  std::size_t first_vertex = 0;
  /// Whether the solver comes from outside. It may then depend on the labelling, so it meets each
  /// instance relabelled too.
  bool is_external = true;
};

/// One of tfvs's algorithms, with its own guarantee as the ratio.
SolverUnderTest built_in_solver(Algorithm algorithm);

struct InstanceResult {
  /// How the solver failed, if it did. The text begins with the kind of failure.
  std::optional<std::string> fault;
  /// The answer's weight over the optimum. Absent if the answer is no FVS, or the ratio is
  /// unbounded.
  std::optional<Rational> ratio{};
};

/// Runs the solver once and holds its answer against Boost.Graph, the checker and the optimum.
InstanceResult test_on_instance(const SolverUnderTest& solver, const Digraph& digraph,
                                const Weights& weights, Weight optimum, const Stop& stop);

}  // namespace tfvs::verify
