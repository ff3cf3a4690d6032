#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/verify/judge/proof/steps.hpp"

namespace tfvs::judge {

/// What an accepted proof shows: a feedback vertex set of weight `weight` exists, and none weighs
/// less than `bound`.
struct Proved {
  Weight weight = 0;
  Weight bound = 0;
};

/// Checks a proof file by the rules of docs/proof-format.md. The file's vertex set must leave no
/// cycle, and its steps must justify its lower bound. Throws FalseProof if the proof is wrong, and
/// Stopped if `stop` ends the check.
Proved check_proof(const Digraph& digraph, const Weights& weights, ProofText text,
                   const Stop& stop = {});

}  // namespace tfvs::judge
