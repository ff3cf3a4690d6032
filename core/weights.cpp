#include "tfvs/core/weights.hpp"

#include "tfvs/core/error.hpp"

namespace tfvs {

Weights unit_weights(std::size_t order) {
  Weights weights(order, 1);
  return weights;
}

void require_valid(const Weights& weights, std::size_t order) {
  if (weights.size() != order) {
    throw InputError(std::to_string(weights.size()) + " weights for " + std::to_string(order) +
                     " vertices");
  }
  Weight room = max_total_weight;
  for (const Weight weight : weights) {
    if (weight < 0) throw InputError("a weight is negative");
    if (weight > room) throw InputError("the weights overflow: their sum must be below 2^62");
    room -= weight;
  }
}

Weight weight_of(const VertexSet& set, const Weights& weights) {
  Weight sum = 0;
  for (const Vertex v : set) sum += weights[v];
  return sum;
}

Weights induced_weights(const Weights& weights, const std::vector<Vertex>& vertices) {
  Weights induced;
  induced.reserve(vertices.size());
  for (const Vertex v : vertices) induced.push_back(weights[v]);
  return induced;
}

std::string to_decimal(Weight units, unsigned places) {
  std::string digits = std::to_string(units);
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  while (digits.back() == '0') digits.pop_back();
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

Rational fraction(const mpz_class& numerator, const mpz_class& denominator) {
  Rational value(numerator, denominator);
  value.canonicalize();
  return value;
}

}  // namespace tfvs
