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

  /// For the kind "substitute": the outer tournament, and then either one part for each of its
  /// vertices or one part for all.
  std::vector<Tournament> ingredients{};
};

/// A tournament that was made, and the size of its minimum feedback vertex sets if the way of
/// making it gives that away.
struct Generated {
  Tournament tournament;
  std::optional<std::size_t> optimum{};
};

/// Makes the tournament that `recipe` describes. Throws InputError if there is no such tournament,
/// or if a field does not apply to the recipe's kind.
Generated generated(const Recipe& recipe, Random& random);

}  // namespace tfvs::verify
