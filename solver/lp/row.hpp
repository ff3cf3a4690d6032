#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/answer.hpp"

namespace tfvs::solver {

/// The constraint x(vertices) ≥ needs of a covering LP: minimise w·x over x ≥ 0.
struct Row {
  std::vector<Vertex> vertices;
  std::size_t needs = 0;
};

/// A basis of a covering LP: as many tight rows as variables that may be positive.
struct Basis {
  std::vector<std::size_t> tight_rows;
  VertexSet support;
};

/// x[v] = numerators[v] / denominator, and a dual solution of the same value.
struct ExactOptimum {
  std::vector<mpz_class> numerators;
  mpz_class denominator;
  Packing dual;
};

}  // namespace tfvs::solver
