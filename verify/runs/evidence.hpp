#pragma once

// The results of a check that is written in C++: one of the paper's claims, or the test of a
// solver. Each example carries the number of the unit of work that found it, and the lowest number
// wins when results are added. So the total is the same however the work is divided among threads,
// machines and resumed runs.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/weights.hpp"
#include "tfvs/verify/runs/fields.hpp"

namespace tfvs::verify {

/// A digraph that serves as an example, such as a counterexample or a solver's worst instance. It
/// is kept as digraph6 text, so that tfvs can read it again.
struct Witness {
  std::string digraph6{};
  std::string reason{};
  std::optional<Vertex> root{};
  /// The vertex weights. Empty if weights play no part.
  Weights weights{};
  /// If the tournament was found for a user's statement: the subexpressions that explain the
  /// result, each with its value, as text.
  std::vector<std::pair<std::string, std::string>> values{};
  /// The indices of those `values` that are vertices. As text, a vertex looks like any number.
  std::vector<std::size_t> vertex_values{};
  std::uint64_t piece = 0;
  TFVS_FIELDS(digraph6, reason, root, weights, values, vertex_values, piece)
};

struct Evidence {
  std::uint64_t tournaments = 0;
  /// The number of cases that were checked. A case is a tournament with one root vertex or one
  /// choice of weights, or one SAT instance.
  std::uint64_t checked = 0;
  /// The number of checked cases that were not too small or too simple for the claim to fail.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample{};
  /// When a solver is tested: the first instance on which the solver had its worst approximation
  /// ratio.
  std::optional<Witness> worst{};
  Rational worst_ratio = 0;
  TFVS_FIELDS(tournaments, checked, non_vacuous, counterexample, worst, worst_ratio)

  /// Counts one checked case. `could_fail` is false if the claim holds trivially in that case. For
  /// the first case that does not hold, `witness` is called to build the counterexample.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }

  /// Marks `counterexample` and `worst` as found by the unit of work with the number `piece`. When
  /// results are added, the example with the lower number wins a tie.
  void set_piece(std::uint64_t piece);
  void add(const Evidence& other);
};

}  // namespace tfvs::verify
