#pragma once

// The two ways to write the proof of a lower bound for one digraph: by repeating an exact search
// and recording its steps, or by spelling out a Packing. Either way writes one derivation, as
// defined in docs/proof-format.md, including its closing line.

#include <optional>
#include <utility>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/proof/step_writer.hpp"
#include "tfvs/solver/time_budget.hpp"

namespace tfvs::solver {

/// The time limits for writing one whole proof.
struct ProofTime {
  /// To write a proof, the solver runs its exact search a second time and records the steps. This
  /// is the time limit for that second search.
  Stop searching{};
  /// The time limit for writing the recorded steps of an exact search out as the text of a proof.
  Stop writing{};
  /// The overall time limit for producing a proof of a lower bound.
  Stop all{};
  /// An optional callback. It receives a message for the user if the proof is cut short because it
  /// would need too much memory.
  std::function<void(const std::string&)> note{};
  bool is_extended = false;

  /// Returns the time limit for the fallback proof of a lower bound, which is quick to write
  /// because it only lists a Packing, such as a set of disjoint cycles. The limit is `all`. If
  /// `all` has already expired, it is extended by a short while, but only once.
  const Stop& for_packing() {
    if (all.requested() && !std::exchange(is_extended, true)) all = with_min_run_time(all);
    return all;
  }
};

/// Writes to `out` a proof of a lower bound on the weight of a feedback vertex set. The answer
/// `found` was computed without recording any steps, so this function runs the exact search
/// `engine` again and records them. The search ends when it reaches `found.lower_bound`, or runs
/// out of time or memory.
///
/// Returns the proved bound. If that is not above `floor`, writes nothing and returns nothing.
std::optional<Weight> prove_by_engine(Engine engine, const Digraph& digraph, const Weights& weights,
                                      const Answer& found, Weight floor, StepWriter& out,
                                      const ProofTime& time);

/// Prepares `packing`, a lower bound made of vertex sets with fractional multipliers, for a written
/// proof. Proofs use whole numbers, so they scale `weights` by the multipliers' common denominator.
/// If that would overflow, this function rounds the multipliers down to a smaller denominator.
void round_for_proof(Packing& packing, const Weights& weights);

/// Writes to `out` a proof of the lower bound that `packing` gives. A packing lists vertex sets,
/// such as cycles, that every feedback vertex set must meet. Call round_for_proof() on it first.
/// Entries that cannot be proved before `stop` are dropped from `packing`. `digraph` may be null if
/// each entry lists the vertices of a cycle in order.
void prove_packing(const Digraph* digraph, const Weights& weights, Packing& packing,
                   StepWriter& out, const Stop& stop);

}  // namespace tfvs::solver
