#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

inline constexpr std::size_t default_optima_limit = 100;

/// The feedback vertex sets of least weight. A vertex of weight 0 may be in one without need.
struct Optima {
  /// Sorted. There are none if the optimum is not proved.
  std::vector<VertexSet> sets;
  bool is_complete = false;
  /// These are proved, and do not depend on how many sets are listed.
  VertexSet always_removed;
  VertexSet never_removed;
  /// Might belong to one of those two. Empty unless it was stopped.
  VertexSet undecided;
};

/// `found` is what solve() gave. It lists at most `limit`, and ends at `params.stop`.
Optima all_optima(const Digraph& digraph, const Weights& weights, const Result& found,
                  const Params& params, std::size_t limit);

}  // namespace tfvs::solver
