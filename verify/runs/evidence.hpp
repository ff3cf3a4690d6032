#pragma once

// What a check in C++ gathers, for one of the paper's claims or for a solver. Each witness knows
// the piece that it came from, and the earliest piece comes first. So threads, shards and resumed
// runs all add up to the same evidence.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/weights.hpp"
#include "tfvs/verify/runs/fields.hpp"

namespace tfvs::verify {

/// An input that shows something, such as a counterexample, in a form that tfvs can read again.
struct Witness {
  std::string digraph6{};
  std::string reason{};
  std::optional<Vertex> root{};
  /// The weights. Empty if weights play no part.
  Weights weights{};
  /// For a statement: the parts that made it fail, each with its value.
  std::vector<std::pair<std::string, std::string>> values{};
  std::uint64_t piece = 0;
  TFVS_FIELDS(digraph6, reason, root, weights, values, piece)
};

struct Evidence {
  std::uint64_t tournaments = 0;
  /// The number of cases. A case is a tournament with a root or with weights, or one SAT instance.
  std::uint64_t checked = 0;
  /// The number of cases in which the claim could have failed.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample{};
  /// For a solver: the first instance with the highest ratio.
  std::optional<Witness> worst{};
  Rational worst_ratio = 0;
  TFVS_FIELDS(tournaments, checked, non_vacuous, counterexample, worst, worst_ratio)

  /// Counts one case. `witness` is called for the first case that fails.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }

  /// Marks every witness as coming from `piece`.
  void set_piece(std::uint64_t piece);
  void add(const Evidence& other);
};

}  // namespace tfvs::verify
