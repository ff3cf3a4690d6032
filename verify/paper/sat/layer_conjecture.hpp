#pragma once

#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {

/// "In every tournament with no member of `free_of`, the statement holds."
struct LayerConjecture {
  Family free_of;
  LayerStatement statement;
  std::size_t max_order = usual_max_order;

  static constexpr std::size_t usual_max_order = 14;
  static constexpr std::size_t largest_max_order = 32;
};

/// Searches by SAT, order by order, and checks the proof of each refutation. A counterexample is a
/// smallest one, and has been confirmed without SAT.
Verdict search_layers(const LayerConjecture& conjecture, const RunOptions& options);

}  // namespace tfvs::verify
