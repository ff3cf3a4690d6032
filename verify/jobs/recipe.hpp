#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/verify/runs/fields.hpp"

namespace tfvs::verify {

inline constexpr std::array recipe_kinds{"uniform",   "noisy",      "local",
                                         "paley",     "t7-free",    "vertex-cover",
                                         "circulant", "transitive", "substitute"};

/// Which tournament `tfvs generate`, or Python's tfvs.generate, is to make. Each optional field is
/// the flag of the same name.
struct Recipe {
  /// One of `recipe_kinds`.
  std::string kind{};
  std::size_t order = 0;
  std::optional<double> noise{};
  std::optional<std::size_t> window{};
  std::optional<double> density{};
  std::optional<std::vector<std::size_t>> steps{};
  TFVS_FIELDS(kind, order, noise, window, density, steps)

  /// The inputs for the kind "substitute", which replaces each vertex of the first tournament here
  /// by a whole tournament. The other entries are the replacements: one for each vertex, or a
  /// single one for all vertices.
  std::vector<Tournament> ingredients{};
};

/// A generated tournament. `optimum` is the size of its smallest feedback vertex set, if that size
/// is known from the construction.
struct Generated {
  Tournament tournament;
  std::optional<std::size_t> optimum{};
};

/// Makes the tournament that `recipe` describes. Throws InputError if there is no such tournament,
/// or if a field does not apply to the recipe's kind.
Generated generated(const Recipe& recipe, Random& random);

}  // namespace tfvs::verify
