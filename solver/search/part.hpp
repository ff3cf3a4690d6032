#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tfvs/solver/exact/sparse_reduction.hpp"
#include "tfvs/solver/search/component.hpp"

namespace tfvs::solver {

/// One strong component of the input digraph. If it is sparse, reduction rules shrink it first, and
/// the strong components of the reduced digraph, its *pieces*, are searched instead. A lower-bound
/// certificate for a piece is not valid for the input, so a Part keeps a separate certificate for
/// the unreduced component.
class Part {
 public:
  explicit Part(Component whole) : whole_(std::move(whole)) {}

  /// Applies the reduction rules if this component is sparse, and splits the result into strong
  /// components. `first_stop` limits the time for finding a first answer for each of them. If
  /// `keeps_steps` is true, the reductions are recorded for a proof.
  void reduce(const Params& params, const Stop& first_stop, bool keeps_steps);
  bool is_reduced() const { return reduction_.has_value(); }
  std::span<Component> pieces() { return reduction_ ? std::span(pieces_) : std::span(&whole_, 1); }
  /// Combines the answers for the strong components of the reduced digraph into an answer for the
  /// unreduced component. Does nothing if no reduction was made.
  void gather();
  void prove(StepWriter& out, ProofTime& time);

  Component& whole() { return whole_; }
  const Component& whole() const { return whole_; }

 private:
  Weight bound_of_pieces() const;

  Component whole_;
  std::optional<SparseReduction> reduction_;
  std::string reduction_steps_;
  std::vector<Component> pieces_;
};

}  // namespace tfvs::solver
