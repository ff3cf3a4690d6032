#pragma once

// Some invariants need quite different code for tournaments and for other digraphs. That code is in
// separate files, and this header has what those files need from each other.

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {

OnDigraphs triangles_on_digraphs();
OnDigraphs fvs_on_digraphs();
OnDigraphs dichromatic_on_digraphs();

/// Returns a minimum feedback vertex set from the exact solver, which pays off on large digraphs.
/// Throws Stopped.
Mask fvs_by_solver(const SmallDigraph& digraph, const Stop& stop);

/// On a tournament, `acyclic` is `transitive` and `cycle_packing` is `triangle_packing`. So the
/// first of each pair starts from the row of the second.
Invariant transitive_row();
Invariant triangle_packing_row();

}  // namespace tfvs::statement::invariants
