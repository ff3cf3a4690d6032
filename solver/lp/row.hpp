#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/answer.hpp"

namespace tfvs::solver {

/// One constraint of a covering linear program: the variables x[v] of `vertices` must sum to at
/// least `needs`. Such a program minimises the weighted sum of x over x ≥ 0.
struct Row {
  std::vector<Vertex> vertices;
  std::size_t needs = 0;
};

/// A simplex basis of a covering linear program. `tight_rows` has the indices of the constraints
/// that hold with equality, and `support` has the variables that may be positive. The two are of
/// equal size.
struct Basis {
  std::vector<std::size_t> tight_rows;
  VertexSet support;
};

/// An exact optimum of a linear program, with x[v] = numerators[v] / denominator. `dual` is a dual
/// solution of the same value, which proves that x is optimal.
struct ExactOptimum {
  std::vector<mpz_class> numerators;
  mpz_class denominator;
  Packing dual;
};

}  // namespace tfvs::solver
