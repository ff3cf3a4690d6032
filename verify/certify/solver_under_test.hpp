#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::verify {

struct WeightedDigraph {
  Digraph digraph;
  Weights weights;

  std::size_t order() const { return digraph.order(); }
  bool is_weighted() const { return weights != unit_weights(order()); }
  /// Vertex i of the result is `vertices[i]`, so a list of all vertices gives a relabelled copy.
  WeightedDigraph induced(const std::vector<Vertex>& vertices) const {
    return {digraph.induced(vertices), induced_weights(weights, vertices)};
  }
};

/// Thrown when a solver under test misbehaves. The message begins with the kind of failure, such as
/// "crash" or "hang", and a colon.
class SolverFailure : public std::runtime_error {
 public:
  SolverFailure(const std::string& kind, const std::string& detail)
      : std::runtime_error(kind + ": " + detail) {}

  /// If one process solves many instances: the instance that the failing process answered last. A
  /// process that dies just after an answer is noticed only at the next instance.
  std::shared_ptr<const WeightedDigraph> earlier_instance;
};

/// Returns the kind of a solver's failure, such as "crash", which is the part of the message
/// `reason` before the first colon.
std::string failure_kind(const std::string& reason);

/// Says when a solver that takes long is only too slow for an instance, and has not failed.
struct Patience {
  /// A solver can be too slow only for an instance with more vertices than this. If it reaches its
  /// time limit on a smaller instance, it has failed with a hang.
  std::size_t above_order = 0;
  /// The time that the solver gets, on top of its StartUp time.
  double seconds = 0;
};

/// The time that a solver's process takes to start. It is measured once, on a single vertex, before
/// the first instance.
struct StartUp {
  std::mutex mutex;
  std::optional<double> seconds;
};

/// A feedback vertex set solver that is to be tested, with the approximation ratio that it
/// promises.
struct SolverUnderTest {
  using Solve = std::function<Answer(const Digraph&, const Weights&, const Stop&)>;

  /// Solves one instance. This function is called from several threads at once, and may throw
  /// SolverFailure or Stopped.
  Solve solve;
  /// Absent if the solver promises only that its set leaves no cycle.
  std::optional<Rational> ratio = Rational(1);
  /// If true, the solver promises an answer that weighs at most `ratio` times the total weight of
  /// all vertices, instead of `ratio` times the optimum. Such a promise covers only tournaments in
  /// which every 7 vertices contain a transitive subtournament on 5 vertices.
  bool against_total_weight = false;
  /// The number that the solver gives to the first vertex, 0 or 1. Messages number the vertices in
  /// the same way.
  std::size_t first_vertex = 0;
  /// Whether the solver is the user's own and not part of tfvs. The answer of such a solver may
  /// depend on the vertex labels, so most tests also give it each digraph with its vertices
  /// permuted.
  bool is_external = true;
  /// Whether `solve` heeds its Stop. A Python function does not, so once it is slow on some inputs
  /// it gets no larger ones of any kind.
  bool can_be_stopped = true;
  /// Whether `ratio` is only a default, which the user may have overlooked.
  bool is_ratio_assumed = false;
  std::optional<Patience> patience{};
  /// Null unless `patience` is so short that the time to start a process matters.
  std::shared_ptr<StartUp> start_up{};
  /// The time in which tfvs must find the optimum of a large instance that comes from a file.
  double seconds_for_optimum = 20;
  /// Set if `solve` keeps processes that each solve many instances. It returns a function that
  /// solves with a new process of its own.
  std::function<Solve()> start_afresh{};
  /// Ends the processes that `solve` keeps, apart from those that are busy.
  std::function<void()> end_idle_processes = [] {};
};

/// Wraps a built-in algorithm as a solver to be tested against the ratio that the algorithm
/// guarantees.
SolverUnderTest built_in_solver(Algorithm algorithm);

/// Returns a copy of `solver` that starts a new process for each instance, so that no earlier
/// instance can affect an answer. Most solvers work like that anyway, and are returned unchanged.
SolverUnderTest without_memory(SolverUnderTest solver);

}  // namespace tfvs::verify
