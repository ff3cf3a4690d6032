#pragma once

// The two ways to prove a lower bound for one digraph: by an engine, and by a packing. Each writes
// the steps of a derivation up to its closing line.

#include <optional>
#include <utility>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/proof/step_writer.hpp"
#include "tfvs/solver/time_budget.hpp"

namespace tfvs::solver {

/// The time limits for writing one whole proof.
struct ProofTime {
  /// When to end a search that is run again, and when to give up writing what it found.
  Stop searching{};
  Stop writing{};
  Stop all{};
  /// Receives the reason if a proof ends early for lack of memory.
  std::function<void(const std::string&)> note{};
  bool is_extended = false;

  /// The limit for proving a packing. Packings are the fallback, so they always get a little time.
  const Stop& for_packing() {
    if (all.requested() && !std::exchange(is_extended, true)) all = with_min_run_time(all);
    return all;
  }
};

/// Runs `engine` again with an observer, until it reaches `found.lower_bound`. No engine is
/// observed the first time, because most engines of a portfolio lose. Returns the bound that was
/// proved. If that is not above `floor`, writes nothing and returns nothing.
std::optional<Weight> prove_by_engine(Engine engine, const Digraph& digraph, const Weights& weights,
                                      const Answer& found, Weight floor, StepWriter& out,
                                      const ProofTime& time);

/// Rounds the multipliers down if a proof has no room for their common denominator.
void round_for_proof(Packing& packing, const Weights& weights);

/// Proves a packing that went through round_for_proof(), and drops the blocks for which there was
/// no time. `digraph` may be null if each block lists a cycle in order.
void prove_packing(const Digraph* digraph, const Weights& weights, Packing& packing,
                   StepWriter& out, const Stop& stop);

}  // namespace tfvs::solver
