#pragma once

// The folder, given by --proof-dir, in which each unsatisfiable SAT formula is saved with its DRAT
// proof.

#include <string>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

struct ProofFolder {
  /// The path of the folder for SAT proofs. Empty if no proofs are to be saved.
  std::string path{};
  /// The command line that asked for the proofs. Each saved formula quotes it in a comment.
  std::string command{};
  /// The beginning of the name of each proof file that a search saves. The number of vertices
  /// follows this prefix.
  std::string prefix = "order-";

  bool is_wanted() const { return !path.empty(); }
  /// Returns a copy of this ProofFolder for the SAT proofs of claim number `row`, counted from 0.
  /// If `run` checks a file of claims, the copy puts a prefix such as "claim-2-" (for `row` 1)
  /// before its file names. Otherwise the copy is unchanged.
  ProofFolder for_row(const RunDescription& run, std::size_t row) const;
  /// Returns the name, without extension, of the file for a SAT proof about tournaments on `order`
  /// vertices, such as "order-9". If the proof is split across machines, the name also includes
  /// `way`, which names the method of symmetry breaking, and `shard`, this machine's part.
  std::string name_for(std::size_t order, const std::string& way = "",
                       const enumerate::Shard& shard = {}) const;
  /// Returns whether this folder holds all files of a SAT proof about tournaments on `order`
  /// vertices. A proof that was split across machines has one file for each part, and all parts
  /// must use the same symmetry breaking.
  bool has_proof_of(std::size_t order) const;
};

}  // namespace tfvs::verify
