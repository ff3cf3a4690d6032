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
  /// When to end an exact search that is being repeated to record its steps for the proof.
  Stop searching{};
  /// When to give up writing out the steps that a repeated search has recorded.
  Stop writing{};
  /// The time limit for the whole proof.
  Stop all{};
  /// An optional callback. It receives a message for the user if the proof is cut short because it
  /// would need too much memory.
  std::function<void(const std::string&)> note{};
  bool is_extended = false;

  /// Returns the time limit for writing a proof from a Packing. Such a proof is the fallback when
  /// there is no time to repeat a search. So if time is already up, the limit is extended once by a
  /// short while.
  const Stop& for_packing() {
    if (all.requested() && !std::exchange(is_extended, true)) all = with_min_run_time(all);
    return all;
  }
};

/// Writes a proof to `out` by repeating the exact search `engine` with its steps recorded, until it
/// reaches `found.lower_bound` or runs out of time or memory. Returns the bound that was proved. If
/// that bound is not above `floor`, writes nothing and returns nothing.
///
/// The steps are not recorded in the first run, because several searches compete there and only one
/// wins.
std::optional<Weight> prove_by_engine(Engine engine, const Digraph& digraph, const Weights& weights,
                                      const Answer& found, Weight floor, StepWriter& out,
                                      const ProofTime& time);

/// Prepares `packing` for a written proof, which scales all weights by the common denominator of
/// the multipliers. If the scaled weights would overflow, the multipliers are rounded down to a
/// smaller denominator.
void round_for_proof(Packing& packing, const Weights& weights);

/// Writes to `out` a proof of the lower bound that `packing` gives. Call round_for_proof() on
/// `packing` first. Blocks that cannot be proved before `stop` are dropped from `packing`.
/// `digraph` may be null if each block lists the vertices of a cycle in order.
void prove_packing(const Digraph* digraph, const Weights& weights, Packing& packing,
                   StepWriter& out, const Stop& stop);

}  // namespace tfvs::solver
