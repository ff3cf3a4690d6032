#pragma once

// Finds the constraints that a point x violates in the linear programming relaxation of feedback
// vertex set by Mnich, Vassilevska Williams and Végh. There are too many constraints to write down,
// so they are added as needed. x has a value for each vertex. The type Number is double, or
// mpz_class if x holds exact numerators over the common denominator `one`.

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/lp/row.hpp"

namespace tfvs::solver {

/// Finds directed triangles whose three values in `x` sum to less than 1, and returns for each the
/// violated constraint "the sum is at least 1". `x` is scaled so that `one` represents 1. At most
/// `rows_per_vertex` triangles are found from each vertex, but at least one is found if any exists.
template <class Number>
std::vector<Row> violated_triangles(const Tournament& tournament, const std::vector<Number>& x,
                                    const Number& one, std::size_t rows_per_vertex,
                                    WorkCounter& counter) {
  std::vector<Row> rows;
  const std::size_t n = tournament.order();
  Number sum;
  for (Vertex a = 0; a < n; ++a) {
    if (3 * x[a] >= one) continue;
    counter.tick(5 * n);
    const std::size_t enough = rows.size() + rows_per_vertex;
    // To find each triangle only once, search from its vertex with the smallest value in `x`. So
    // collect the vertices whose value is above that of `a`, with ties broken by vertex number.
    VertexSet above(n);
    for (Vertex v = 0; v < n; ++v) {
      if (x[v] < one && (x[v] > x[a] || (x[v] == x[a] && v > a))) above.insert(v);
    }
    const VertexSet winners = tournament.in(a)&above;
    for (const Vertex b : tournament.out(a) & above) {
      if (rows.size() == enough) break;
      counter.tick(n);
      if (!tournament.out(b).intersects(winners)) continue;
      for (const Vertex c : tournament.out(b) & winners) {
        sum = x[a] + x[b] + x[c];
        if (sum < one && rows.size() < enough) rows.push_back({{a, b, c}, 1});
      }
    }
  }
  return rows;
}

/// Finds violated constraints in a linear programming relaxation of feedback vertex set, which has
/// a value x[v] for each vertex. If 7 vertices contain no transitive subtournament on 5 vertices
/// (they form a "T7"), their values must sum to at least 3. At least one violation is found if any
/// exists. The tournament may have at most 64 vertices.
template <class Number>
class ViolatedT7Rows {
 public:
  ViolatedT7Rows(const Tournament& tournament, const std::vector<Number>& x, const Number& one,
                 std::size_t rows_per_pair, WorkCounter& counter)
      : counter_(counter), x_(x), rising_(tournament.order()), rows_per_pair_(rows_per_pair) {
    std::iota(rising_.begin(), rising_.end(), 0);
    std::stable_sort(rising_.begin(), rising_.end(),
                     [&](Vertex u, Vertex v) { return x[u] < x[v]; });
    for (Vertex v = 0; v < tournament.order(); ++v) beats_.push_back(tournament.out(v).words()[0]);
    room_[0] = 3 * one;
  }

  std::vector<Row> find() && {
    grow(0, 0, 0);
    return std::move(rows_);
  }

 private:
  void grow(std::uint64_t chosen, std::size_t count, std::size_t from) {
    counter_.tick(100);
    if (count >= 5 && has_transitive(beats_, chosen, 5)) return;
    if (count == 7) {
      rows_.push_back({{}, 3});
      for (const Vertex v : Members(chosen)) rows_.back().vertices.push_back(v);
      return;
    }
    if (count == 2) enough_ = rows_.size() + rows_per_pair_;
    for (std::size_t i = from; i + 7 - count <= rising_.size(); ++i) {
      const Vertex v = rising_[i];
      room_[count + 1] = x_[v] * static_cast<int>(7 - count);
      if (room_[count + 1] >= room_[count] || (count >= 2 && rows_.size() == enough_)) return;
      room_[count + 1] = room_[count] - x_[v];
      grow(chosen | (std::uint64_t{1} << v), count + 1, i + 1);
    }
  }

  WorkCounter& counter_;
  const std::vector<Number>& x_;
  std::vector<Vertex> rising_;
  std::size_t rows_per_pair_;
  std::vector<std::uint64_t> beats_;
  // To find a violated constraint, 7 vertices are picked whose values in `x_` sum to less than 3.
  // Entry k is 3 minus the sum of the values of the first k vertices picked.
  std::array<Number, 8> room_{};
  std::size_t enough_ = 0;
  std::vector<Row> rows_;
};

}  // namespace tfvs::solver
