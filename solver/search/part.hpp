#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tfvs/solver/exact/sparse_reduction.hpp"
#include "tfvs/solver/search/component.hpp"

namespace tfvs::solver {

/// A strong component of the input. A sparse one is reduced first, and the components of what is
/// left, its *pieces*, are searched in its place. The pieces' packings are not about the input, so
/// a Part keeps a packing of its own.
class Part {
 public:
  explicit Part(Component whole) : whole_(std::move(whole)) {}

  /// Reduces the part and cuts it into pieces. `first_stop` limits the pieces' first answers.
  void reduce(const Params& params, const Stop& first_stop, bool keeps_steps);
  bool is_reduced() const { return reduction_.has_value(); }
  std::span<Component> pieces() { return reduction_ ? std::span(pieces_) : std::span(&whole_, 1); }
  /// Combines the pieces' answers into the answer for the part.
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
