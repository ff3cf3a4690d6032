#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

inline constexpr std::size_t default_optima_limit = 100;

/// The feedback vertex sets of least weight. A vertex of weight 0 may be in one without need.
struct Optima {
  /// The sets, sorted. There are none if the optimum is not proved.
  std::vector<VertexSet> sets;
  bool is_complete = false;
  /// The vertices that every optimum removes, and those that none does. Both sets are proved,
  /// however few optima are listed.
  VertexSet always_removed;
  VertexSet never_removed;
  /// The vertices that might still be always or never removed. Empty unless the work was stopped.
  VertexSet undecided;
};

/// Lists at most `limit` optima, until `params.stop`. `found` is the result of solve().
Optima all_optima(const Digraph& digraph, const Weights& weights, const Result& found,
                  const Params& params, std::size_t limit);

}  // namespace tfvs::solver
