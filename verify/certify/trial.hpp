#pragma once

// A *trial* gives a solver one instance, and checks its answer.

#include "tfvs/verify/certify/reference.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::verify {

struct TrialResult {
  /// A description of the solver's failure, if it failed. The text begins with the kind of failure,
  /// such as "crash".
  std::optional<std::string> fault{};
  /// Set if `fault` belongs to this earlier instance, and not to the one of the trial.
  std::shared_ptr<const WeightedDigraph> failing_instance{};
  /// The solver's set. Absent if it gave none.
  std::optional<VertexSet> answer{};
  /// If the answer is too heavy: a feedback vertex set that shows this.
  std::optional<VertexSet> lighter_set{};
  /// Absent if the answer is no feedback vertex set, so that the optimum was not needed.
  std::optional<Reference> reference{};
  /// The weight of the solver's answer, divided by the optimum (or by the total weight, if the
  /// solver's promise is about that). Absent if the answer is not a feedback vertex set, if the
  /// optimum is not known, or if the ratio is infinite.
  std::optional<Rational> ratio{};
  /// Whether the solver took longer than its Patience allows.
  bool is_too_slow = false;
  /// Whether too little is known of the optimum to tell if the answer keeps the promised ratio.
  bool is_unsettled = false;
  /// Set if a process that had solved other instances crashed or hung, but a new process then
  /// solved this instance. The text says what happened to the first process.
  std::optional<std::string> restart_reason{};
};

/// Returns the time that the solver takes for a single vertex. Only the first call runs the solver.
double seconds_to_start(const SolverUnderTest& solver, const Stop& stop);

/// Runs the solver once and checks its answer. The answer must leave no cycle, which Boost.Graph
/// decides, and must keep the promised ratio. Any lower bound or certificate in the answer must be
/// correct. `find_reference` is called only if the answer leaves no cycle.
TrialResult run_trial(const SolverUnderTest& solver, const WeightedDigraph& instance,
                      const FindReference& find_reference, const Stop& stop);

/// Says where an instance comes from.
struct Origin {
  enum class Kind { listed, random, hunted, built, corpus };
  Kind kind = Kind::listed;
  /// What reports call the instance's source, such as "random tournaments" or the path of a file.
  /// A Witness keeps the name only if the instance is constructed or from the corpus.
  std::string name{};
};

Witness witness_of(const SolverUnderTest& solver, const WeightedDigraph& instance,
                   const TrialResult& result, const Origin& origin);

/// Returns the digraph and the weights that witness_of() has stored in `witness`.
WeightedDigraph instance_of(const Witness& witness);

/// Adds the result of a trial on `instance` to `evidence`, which accumulates such results.
void record_trial(Evidence& evidence, const SolverUnderTest& solver,
                  const WeightedDigraph& instance, const TrialResult& result, const Origin& origin);

/// Runs a trial on an instance whose optimum has yet to be found, and adds the result to
/// `evidence`.
void certify_instance(const SolverUnderTest& solver, const WeightedDigraph& instance,
                      const Origin& origin, Evidence& evidence, const Stop& stop);

}  // namespace tfvs::verify
