#pragma once

#include <functional>
#include <optional>

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

/// "In every tournament with no member of `free_of`, the statement holds."
struct LayerConjecture {
  Family free_of;
  LayerStatement statement;
};

struct SearchLimits {
  std::size_t max_order = 14;
  std::size_t jobs = 1;
  Stop stop{};
  std::function<void(std::size_t order, std::size_t max_order)> progress{};
  /// Where to keep each formula that is refuted, and its proof.
  std::string proof_directory{};
};

struct Verdict {
  /// Undecided if the search was stopped.
  Status status = Status::undecided;
  /// There is no counterexample on this many vertices or fewer.
  std::size_t holds_up_to = 0;
  /// No core is possible, so there is no counterexample of any order.
  bool holds_for_every_order = false;
  std::size_t instances = 0;
  /// A smallest one, confirmed without SAT.
  std::optional<Witness> counterexample{};
  /// It is undecided because a formula of the next order would not fit in memory.
  bool is_too_large = false;
};

/// Searches by SAT, order by order, and checks the proof of each refutation.
Verdict search_layers(const LayerConjecture& conjecture, const SearchLimits& limits);

}  // namespace tfvs
