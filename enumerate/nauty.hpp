#pragma once

// The wrapper through which tfvs calls nauty, the library for canonical labellings and
// automorphisms.

#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_budget.hpp"

namespace tfvs::enumerate {

using Permutation = std::array<std::uint8_t, SmallTournament::max_order>;

struct Symmetry {
  /// Generators of the automorphism group. The list is empty if the group is trivial.
  std::vector<Permutation> generators;
  /// The order of the group is the product of the first `factor_count` of these numbers.
  std::array<std::uint8_t, SmallDigraph::max_order> factors{};
  std::size_t factor_count = 0;
  /// For each vertex, the least vertex in its orbit under the automorphism group.
  Permutation orbit{};
  /// The vertices in a canonical order.
  Permutation canonical_order{};

  /// The number of automorphisms, which can be as large as 64!.
  mpz_class group_order() const;
};

/// Computes the automorphism group and a canonical labelling of `digraph`. The work of nauty is
/// added to `budget`, unless `budget` is null.
Symmetry symmetry_of(const SmallDigraph& digraph, WorkBudget* budget = nullptr);

/// Returns `digraph` under a canonical labelling. For a tournament, and for any digraph on up to 9
/// vertices, nauty's program labelg gives the same. The work of nauty is added to `budget`, unless
/// `budget` is null.
SmallDigraph canonical_form(const SmallDigraph& digraph, WorkBudget* budget = nullptr);
SmallTournament canonical_form(const SmallTournament& t, WorkBudget* budget = nullptr);

/// Breaks the last tie of canonical augmentation. Returns whether an automorphism of `digraph`
/// takes its last vertex to that member of `tied` which comes first in the canonical labelling. The
/// work of nauty is added to `budget`, unless `budget` is null.
[[gnu::noinline]] bool is_last_vertex_canonical(const SmallDigraph& digraph, Mask tied,
                                                WorkBudget* budget);

/// Returns the adjacency matrix `rows`, of any digraph on `order` vertices, under a canonical
/// labelling. The vertices 0 to `first` - 1 are permuted only among themselves, which keeps the two
/// sides of a bipartite digraph apart.
SmallTournament::Rows canonical_rows(const SmallTournament::Rows& rows, std::size_t order,
                                     std::size_t first);

std::string nauty_version();

}  // namespace tfvs::enumerate
