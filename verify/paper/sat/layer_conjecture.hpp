#pragma once

#include <functional>

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {

/// "In every tournament with no member of `free_of`, the statement holds."
struct LayerConjecture {
  Family free_of;
  LayerStatement statement;
};

struct SearchLimits {
  static constexpr std::size_t largest_max_order = 32;

  std::size_t max_order = 14;
  std::size_t jobs = 1;
  Stop stop{};
  std::function<void(std::size_t order, std::size_t max_order)> progress{};
  ProofFolder proofs{};
};

/// Searches by SAT, order by order, and checks the proof of each refutation. A counterexample is a
/// smallest one, and has been confirmed without SAT.
Verdict search_layers(const LayerConjecture& conjecture, const SearchLimits& limits);

}  // namespace tfvs::verify
