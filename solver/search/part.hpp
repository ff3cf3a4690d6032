#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tfvs/solver/exact/sparse_reduction.hpp"
#include "tfvs/solver/search/component.hpp"

namespace tfvs::solver {

/// One strong component of the solver's input. If the component is sparse, reduction rules shrink
/// it, and the solver searches the strong components of what remains, called *pieces*. The
/// unreduced component is kept too, because a lower-bound certificate for a piece is not valid for
/// the input.
class Part {
 public:
  explicit Part(Component whole) : whole_(std::move(whole)) {}

  /// If this strong component is sparse, shrinks it by reduction rules, and splits what remains
  /// into strong components again. Each of those gets a quick first feedback vertex set, within the
  /// time limit `first_stop`. If `keeps_steps` is true, the reductions are recorded for a proof.
  void reduce(const Params& params, const Stop& first_stop, bool keeps_steps);
  bool is_reduced() const { return reduction_.has_value(); }
  std::span<Component> pieces() { return reduction_ ? std::span(pieces_) : std::span(&whole_, 1); }
  /// Makes a feedback vertex set and a lower bound for this whole component from those of its
  /// pieces, the strong components that reduce() left. Does nothing if the component was not
  /// reduced.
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
