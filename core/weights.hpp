#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/core/vertex_set.hpp"

namespace tfvs {

/// Weights are whole numbers of one unit. Decimal weights count in 10^-places, so sums are exact.
/// The type is long, and not int64_t, because GMP takes no long long.
using Weight = long;
static_assert(sizeof(Weight) == 8, "tfvs needs a 64-bit system");
/// One weight for each vertex.
using Weights = std::vector<Weight>;
/// An exact fraction, from GMP.
using Rational = mpq_class;

/// The limit on the sum of all weights. It lets a search add two sums without overflow.
inline constexpr Weight max_total_weight = (Weight{1} << 62) - 1;

/// The weight 1 for each of `order` vertices.
Weights unit_weights(std::size_t order);

/// Throws InputError unless there are `order` non-negative weights within max_total_weight.
void require_valid(const Weights& weights, std::size_t order);

/// The sum of the weights of the set's members.
Weight weight_of(const VertexSet& set, const Weights& weights);

/// The weights that go with Digraph::induced(vertices).
Weights induced_weights(const Weights& weights, const std::vector<Vertex>& vertices);

/// The exact decimal of `units` × 10^-places, without trailing zeros.
std::string to_decimal(Weight units, unsigned places);

/// numerator / denominator in lowest terms, which GMP requires and does not see to itself.
Rational fraction(const mpz_class& numerator, const mpz_class& denominator);

}  // namespace tfvs
