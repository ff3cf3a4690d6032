#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

inline constexpr std::size_t default_optima_limit = 100;

/// A list of the feedback vertex sets of minimum weight, and what they have in common. The sets
/// need not be inclusion-minimal: a set may contain a vertex of weight 0 that it does not need.
struct Optima {
  /// The optimal feedback vertex sets that were found, in sorted order. The list is empty if the
  /// solver did not prove the minimum weight.
  std::vector<VertexSet> sets;
  bool is_complete = false;
  /// Vertices that are in every optimal feedback vertex set. This is proved for all optimal sets,
  /// even if only some are listed.
  VertexSet always_removed;
  /// Vertices that are in no optimal feedback vertex set. This is proved for all optimal sets, even
  /// if only some are listed.
  VertexSet never_removed;
  /// The vertices for which it is still unknown whether they are in all, some or none of the
  /// optimal feedback vertex sets. This set is empty unless the search was stopped early.
  VertexSet undecided;
};

/// Lists up to `limit` feedback vertex sets of minimum weight, or fewer if `params.stop` ends the
/// work. `found` must be the result of solve() for the same digraph and weights.
Optima all_optima(const Digraph& digraph, const Weights& weights, const Result& found,
                  const Params& params, std::size_t limit);

}  // namespace tfvs::solver
