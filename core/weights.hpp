#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/core/vertex_set.hpp"

namespace tfvs {

/// The weight of a vertex, as a whole number so that sums are exact. Decimal weights are scaled by
/// a power of ten: with two decimal places, 1.25 is stored as 125. The type is long and not
/// int64_t, because int64_t may be long long, which the GMP library does not accept.
using Weight = long;
static_assert(sizeof(Weight) == 8, "tfvs needs a 64-bit system");
/// The weights of the vertices of a digraph, indexed by vertex.
using Weights = std::vector<Weight>;
/// An exact fraction of any size, from the GMP library.
using Rational = mpq_class;

/// The largest allowed sum of all vertex weights. The limit lets a search add two sums of weights
/// without overflow.
inline constexpr Weight max_total_weight = (Weight{1} << 62) - 1;

/// Returns the weight 1 for each of `order` vertices.
Weights unit_weights(std::size_t order);

/// Throws InputError unless `weights` has `order` entries, none is negative, and their sum is at
/// most max_total_weight.
void require_valid(const Weights& weights, std::size_t order);

/// Returns the total weight of the vertices in `set`.
Weight weight_of(const VertexSet& set, const Weights& weights);

/// Returns the weights for the subdigraph Digraph::induced(vertices): entry i is the weight of
/// `vertices[i]`.
Weights induced_weights(const Weights& weights, const std::vector<Vertex>& vertices);

/// Returns `units` × 10^-places as exact decimal text, without trailing zeros. For example,
/// to_decimal(1250, 3) is "1.25".
std::string to_decimal(Weight units, unsigned places);

/// Returns numerator / denominator in lowest terms. GMP's arithmetic requires lowest terms, but its
/// own constructor does not reduce a fraction.
Rational fraction(const mpz_class& numerator, const mpz_class& denominator);

}  // namespace tfvs
