#include "tfvs/statement/invariants/fractional_cover.hpp"

#include <algorithm>
#include <cmath>

#include "tfvs/solver/lp/float_lp.hpp"

namespace tfvs::statement::invariants {

FractionalCover::FractionalCover(std::size_t items, const std::vector<Triple>& triples,
                                 const Stop& stop) {
  std::vector<solver::Row> rows;
  rows.reserve(triples.size());
  for (const Triple& triple : triples) rows.push_back({{triple.begin(), triple.end()}, 1});
  solver::FloatLp lp(unit_weights(items), stop);
  lp.add(rows);
  for (const double x : lp.point())
    weights_.push_back(x > 0 ? static_cast<std::uint64_t>(std::ceil(std::min(x, 1.0) * unit)) : 0);
  for (const auto& [a, b, c] : triples)
    weights_[a] += unit - std::min(unit, weights_[a] + weights_[b] + weights_[c]);
}

}  // namespace tfvs::statement::invariants
