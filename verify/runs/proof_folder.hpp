#pragma once

// The folder in which --proof-dir keeps each formula that SAT refutes, beside its proof.

#include <string>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

struct ProofFolder {
  /// Empty if no proof is to be kept.
  std::string path{};
  /// The command that asked for the proofs. Each formula names it in a comment.
  std::string command{};

  bool is_wanted() const { return !path.empty(); }
};

/// How the names of the proofs for one row of a run begin, such as "claim-2-order-".
std::string proof_prefix_of(const RunDescription& run, std::size_t row);

/// The name of the proof for an order, or for one shard's part of it under the symmetry break
/// `way`.
std::string proof_name_of(const std::string& prefix, std::size_t order, const std::string& way = "",
                          const enumerate::Shard& shard = {});

/// Whether the folder holds a proof for this order, whole or in the parts of shards.
bool has_proof_of(const std::string& folder, const std::string& prefix, std::size_t order);

}  // namespace tfvs::verify
