#pragma once

// The two ways to prove a bound on one digraph. Each writes steps up to their closing line.

#include <optional>
#include <utility>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/proof/step_writer.hpp"
#include "tfvs/solver/time_budget.hpp"

namespace tfvs::solver {

/// The time for one whole proof.
struct ProofTime {
  /// When to end a search that is run again, and when to give up writing what it found.
  Stop searching{};
  Stop writing{};
  Stop all{};
  /// Is told if a proof ends for lack of memory instead.
  std::function<void(const std::string&)> note{};
  bool is_extended = false;

  /// Packings are the fallback, so they get a little time even at the end.
  const Stop& for_packing() {
    if (all.requested() && !std::exchange(is_extended, true)) all = with_min_run_time(all);
    return all;
  }
};

/// Runs `engine` again, observed, until it has reached `found.lower_bound`. Most engines of a race
/// lose, so none is observed the first time. Returns the bound that it proved; if that would not be
/// above `floor`, it writes nothing and returns nothing.
std::optional<Weight> prove_by_engine(Engine engine, const Digraph& digraph, const Weights& weights,
                                      const Answer& found, Weight floor, StepWriter& out,
                                      const ProofTime& time);

/// Rounds the multipliers down if a proof has no room for their common denominator.
void round_for_proof(Packing& packing, const Weights& weights);

/// For a packing so rounded. Takes out the blocks for which there was no time. It needs no
/// digraph if each block is a cycle in its order.
void prove_packing(const Digraph* digraph, const Weights& weights, Packing& packing,
                   StepWriter& out, const Stop& stop);

}  // namespace tfvs::solver
