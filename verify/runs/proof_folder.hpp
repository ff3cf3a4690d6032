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
  /// Returns a copy of these settings for saving the proofs of one claim, the one with the index
  /// `row`. If `run` checks a file of claims, the copy's file names get a prefix such as
  /// "claim-2-". Otherwise the copy is unchanged.
  ProofFolder for_row(const RunDescription& run, std::size_t row) const;
  /// Returns the file name, without its extension, of the SAT proof for `order` vertices, such as
  /// "order-9". If the run is split across machines, each proves only its part, `shard`. The name
  /// then also gives that part, and `way`, the name of the symmetry breaking that was used.
  std::string name_for(std::size_t order, const std::string& way = "",
                       const enumerate::Shard& shard = {}) const;
  /// Returns whether the folder holds a complete SAT proof for `order` vertices. That is usually
  /// one file. A run that is split across machines needs one file for each part, all made with the
  /// same symmetry breaking.
  bool has_proof_of(std::size_t order) const;
};

}  // namespace tfvs::verify
