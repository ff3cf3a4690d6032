#pragma once

#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {

/// A conjecture about the vertices at a given distance to a root vertex, which form a *layer*. It
/// says that `statement` holds in every tournament that has no subtournament in the family
/// `free_of`.
struct LayerConjecture {
  Family free_of;
  LayerStatement statement;
  std::size_t max_order = usual_max_order;

  static constexpr std::size_t usual_max_order = 14;
  static constexpr std::size_t largest_max_order = 32;
};

/// Searches by SAT for a counterexample to `conjecture`, by rising number of vertices. The proof of
/// each unsatisfiable formula is checked. A counterexample in the result is a smallest one, and has
/// been confirmed without SAT.
Verdict search_layers(const LayerConjecture& conjecture, const RunOptions& options);

}  // namespace tfvs::verify
