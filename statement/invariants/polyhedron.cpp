// The double description method of Motzkin, Raiffa, Thompson and Thrall. It keeps the vertices and
// the extreme directions of the polyhedron while inequalities are added one by one. An inequality
// drops those that violate it, and makes a new one wherever it cuts an edge.
//
// The integers are minors of a matrix of at most 11 columns whose entries are 0 or 1, apart from
// one column with entries up to 3. By Hadamard's bound they stay below 2^14, so a product of four,
// as a comparison of ratios needs, does not overflow.

#include "tfvs/statement/invariants/polyhedron.hpp"

#include <algorithm>
#include <bitset>
#include <numeric>

#include "tfvs/core/cpu.hpp"

namespace tfvs::statement::invariants {
namespace {

// Bit i is x(i) ≥ 0, the next bit is that the denominator is not negative, and the later bits are
// the inequalities in their order.
using TightSet = std::bitset<256>;

struct Extreme {
  RationalPoint point;
  TightSet tight;
};

std::int64_t slack_of(const RationalPoint& point, const Inequality& inequality) {
  std::int64_t slack = -inequality.least * point.denominator;
  for (const std::size_t i : Members(inequality.set)) slack += point.numerators[i];
  return slack;
}

// Where the edge from `inside` to `outside` meets the inequality's hyperplane.
RationalPoint crossing(const RationalPoint& inside, const RationalPoint& outside,
                       const Inequality& inequality) {
  const std::int64_t of_inside = -slack_of(outside, inequality);
  const std::int64_t of_outside = slack_of(inside, inequality);
  RationalPoint point{{}, of_inside * inside.denominator + of_outside * outside.denominator};
  std::int64_t divisor = point.denominator;
  for (std::size_t i = 0; i < max_dimension; ++i) {
    point.numerators[i] = of_inside * inside.numerators[i] + of_outside * outside.numerators[i];
    divisor = std::gcd(divisor, point.numerators[i]);
  }
  for (std::int64_t& numerator : point.numerators) numerator /= divisor;
  point.denominator /= divisor;
  return point;
}

// Two extremes form an edge if no third one is tight wherever both of them are.
bool is_edge(const std::vector<TightSet>& all, const TightSet& common) {
  std::size_t holders = 0;
  return std::ranges::none_of(
      all, [&](const TightSet& one) { return (common & ~one).none() && ++holders > 2; });
}

std::vector<Extreme> cut(const std::vector<Extreme>& extremes, std::size_t dimension,
                         const Inequality& inequality, std::size_t bit, WorkCounter& counter) {
  std::vector<Extreme> kept;
  std::vector<const Extreme*> insides;
  std::vector<const Extreme*> outsides;
  std::vector<TightSet> tight_sets;
  for (const Extreme& one : extremes) {
    const std::int64_t slack = slack_of(one.point, inequality);
    if (slack >= 0) kept.emplace_back(one).tight[bit] = slack == 0;
    if (slack != 0) (slack > 0 ? insides : outsides).push_back(&one);
    tight_sets.push_back(one.tight);
  }
  for (const Extreme* outside : outsides) {
    counter.tick(10 * extremes.size());
    for (const Extreme* inside : insides) {
      TightSet common = inside->tight & outside->tight;
      if (common.count() + 1 < dimension || !is_edge(tight_sets, common)) continue;
      kept.push_back({crossing(inside->point, outside->point, inequality), common.set(bit)});
    }
  }
  return kept;
}

}  // namespace

std::vector<RationalPoint> polyhedron_vertices(std::size_t dimension,
                                               const std::vector<Inequality>& inequalities,
                                               WorkCounter& counter) {
  // Without inequalities, there are the directions of the axes and the origin.
  std::vector<Extreme> extremes(dimension + 1);
  for (std::size_t i = 0; i <= dimension; ++i) {
    (i < dimension ? extremes[i].point.numerators.at(i) : extremes[i].point.denominator) = 1;
    extremes[i].tight = lowest_bits<Mask>(dimension + 1) & ~only(i);
  }
  std::size_t bit = dimension;
  for (const Inequality& inequality : inequalities)
    extremes = with_best_instructions(
        [&] { return cut(extremes, dimension, inequality, ++bit, counter); });
  std::vector<RationalPoint> vertices;
  for (const Extreme& one : extremes) {
    if (one.point.denominator != 0) vertices.push_back(one.point);
  }
  return vertices;
}

}  // namespace tfvs::statement::invariants
