#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/verify/judge/proof/steps.hpp"

namespace tfvs::judge {

/// What a proof shows: bound ≤ optimum ≤ weight.
struct Proved {
  Weight weight = 0;
  Weight bound = 0;
};

/// Checks the steps of a proof, its set and its bound, by the rules of docs/proof-format.md. Throws
/// FalseProof, or Stopped.
Proved check_proof(const Digraph& digraph, const Weights& weights, ProofText text,
                   const Stop& stop = {});

}  // namespace tfvs::judge
