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
  /// How the names of a search's files begin. The order follows.
  std::string prefix = "order-";

  bool is_wanted() const { return !path.empty(); }
  /// The same folder, with the prefix of one row of a run, such as "claim-2-order-".
  ProofFolder for_row(const RunDescription& run, std::size_t row) const;
  /// The file name of an order's proof, without its ending. A shard proves only its part of the
  /// order, so its name also has the shard's number and `way`, the name of its symmetry break.
  std::string name_for(std::size_t order, const std::string& way = "",
                       const enumerate::Shard& shard = {}) const;
  /// Whether the folder holds a proof for this order, either whole or as the parts of all shards
  /// under one symmetry break.
  bool has_proof_of(std::size_t order) const;
};

}  // namespace tfvs::verify
