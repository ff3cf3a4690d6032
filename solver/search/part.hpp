#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tfvs/solver/exact/kernel.hpp"
#include "tfvs/solver/search/component.hpp"

namespace tfvs::solver {

/// A strong component of the input. A sparse one is reduced first, and the components of what is
/// left are searched in its place. Their packings are not about the input, so it keeps its own.
class Part {
 public:
  explicit Part(Component whole) : whole_(std::move(whole)) {}

  /// `first_stop` is for the first answers of the pieces.
  void reduce(const Params& params, const Stop& first_stop, bool keeps_steps);
  bool is_reduced() const { return kernel_.has_value(); }
  std::span<Component> pieces() { return kernel_ ? std::span(pieces_) : std::span(&whole_, 1); }
  /// Brings what the pieces have found into the whole.
  void gather();
  void prove(StepWriter& out, ProofTime& time);

  Component& whole() { return whole_; }
  const Component& whole() const { return whole_; }

 private:
  Weight bound_of_pieces() const;

  Component whole_;
  std::optional<Kernel> kernel_;
  std::string steps_to_kernel_;
  std::vector<Component> pieces_;
};

}  // namespace tfvs::solver
