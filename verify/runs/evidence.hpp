#pragma once

// The results of checking a built-in claim, or of testing a solver. A run is cut into numbered
// units of work, whose results are added up. Of two equally good examples, the one from the unit
// with the lower number is kept. So the total does not depend on how the units are divided among
// threads, machines and resumed runs.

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
  /// Explains why this tournament satisfies or violates a user's statement. Each pair is the text
  /// of a subexpression and of its value, such as ("fvs", "3"). Empty if there is no such
  /// statement.
  std::vector<std::pair<std::string, std::string>> values{};
  /// The positions in `values` at which the value is a vertex. A picture highlights those vertices,
  /// and could not tell them from other numbers by their text.
  std::vector<std::size_t> vertex_values{};
  std::uint64_t piece = 0;
  TFVS_FIELDS(digraph6, reason, root, weights, values, vertex_values, piece)
};

struct Evidence {
  std::uint64_t tournaments = 0;
  /// The number of cases on which a claim or a solver was checked. A case is one SAT instance, or a
  /// tournament together with any root vertex or weights that the check needs.
  std::uint64_t checked = 0;
  /// The number of cases in which the claim being checked could have failed. This leaves out cases
  /// in which it holds trivially, for example because the tournament is too small.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample{};
  /// When a solver is tested: the first instance on which the solver had its worst approximation
  /// ratio.
  std::optional<Witness> worst{};
  Rational worst_ratio = 0;
  TFVS_FIELDS(tournaments, checked, non_vacuous, counterexample, worst, worst_ratio)

  /// Records that a claim was checked on one more case, and whether it `holds` there. `could_fail`
  /// is false if the claim is trivially true in that case. At the first failure, `witness` is
  /// called to build the counterexample.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }

  /// Labels the stored examples with the number `piece` of the unit of work that found them. Of two
  /// equally good examples, add() keeps the one with the lower number, so that the outcome does not
  /// depend on the timing of threads.
  void set_piece(std::uint64_t piece);
  void add(const Evidence& other);
};

}  // namespace tfvs::verify
