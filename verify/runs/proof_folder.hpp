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
  /// Returns this folder with the file-name prefix for the claim with the index `row`, such as
  /// "claim-2-order-". The prefix changes only if `run` checks a file of claims.
  ProofFolder for_row(const RunDescription& run, std::size_t row) const;
  /// Returns the file name, without its extension, of the proof for `order` vertices. If the run is
  /// divided into shares, each share proves only a part. The name then also has the number of
  /// `shard`, and `way`, which names the symmetry breaking that was used.
  std::string name_for(std::size_t order, const std::string& way = "",
                       const enumerate::Shard& shard = {}) const;
  /// Returns whether the folder holds a complete proof for `order` vertices. That is either one
  /// file, or one file from each share of a divided run, all with the same symmetry breaking.
  bool has_proof_of(std::size_t order) const;
};

}  // namespace tfvs::verify
