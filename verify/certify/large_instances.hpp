#pragma once

// Large instances that cross the sizes at which programs break, such as the 64 bits of a word or
// the length of a buffer. Their optimum is known from the constructions of known_optima.hpp. A
// *series* is one way of building them, tried at rising orders.

#include <span>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/verify/certify/known_optima.hpp"

namespace tfvs::verify {

/// What one large instance has to be like.
struct LargeRequest {
  DigraphClass kind{};
  /// The number of vertices, which is at least `least_built_order`.
  std::size_t order = 0;
  bool has_weights = false;
  /// Whether every 7 vertices must contain a transitive subtournament on 5. Only the first series
  /// of tournaments heeds this.
  bool is_t7_free = false;
};

inline constexpr std::size_t least_built_order = 10;

struct Series {
  /// A noun phrase for reports, such as "many twins".
  const char* name;
  /// The series ends at this order, beyond which it would have too many arcs or be too hard.
  std::size_t max_order;
  /// Returns an instance as it was constructed. Pass it to shuffled_and_checked() before a solver
  /// sees it.
  Solved (*build)(const LargeRequest&, Random&, const Stop&);
};

/// Returns the series for the class `kind`. The first of them has no largest order.
std::span<const Series> series_of(DigraphClass kind);

/// Returns the rising orders above `above` at which a series is tried, ending with `most`. They lie
/// close together round 32, 64, 128 and 256.
std::vector<std::size_t> built_orders(std::size_t above, std::size_t most);

}  // namespace tfvs::verify
