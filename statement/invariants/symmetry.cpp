// nauty, after the cheap reasons to say no.

#include <algorithm>

#include "tfvs/enumerate/colours.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/statement/invariants/scores.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

Number automorphisms_by_nauty(const SmallDigraph& digraph, Workspace& work) {
  const enumerate::Symmetry symmetry = enumerate::symmetry_of(digraph, work.counter.budget());
  SmallDigraph::Rows orbits{};
  for (Vertex v = 0; v < digraph.order(); ++v) orbits[symmetry.orbit[v]] |= only(v);
  for (const Mask orbit : orbits) {
    if (orbit != 0) work.show(orbit);
  }
  return Number(Rational(symmetry.group_order()));
}

Number automorphisms(const SmallTournament& t, Workspace& work) {
  return enumerate::is_plainly_rigid(t) ? 1 : automorphisms_by_nauty(t, work);
}

bool self_converse(const SmallTournament& t, Workspace& work) {
  const auto hash_of = [](const SmallTournament& one) {
    const enumerate::Colours colours = enumerate::colours_by_score(one);
    std::uint64_t hash = 0;
    for (Vertex v = 0; v < one.order(); ++v) hash += enumerate::refined_colour(one, colours, v);
    return hash;
  };
  SmallTournament::Rows rows{};
  for (Vertex v = 0; v < t.order(); ++v) rows[v] = t.in(v);
  const SmallTournament converse(rows, t.order());
  return hash_of(t) == hash_of(converse) &&
         enumerate::canonical_form(t, work.counter.budget()) ==
             enumerate::canonical_form(converse, work.counter.budget());
}

bool vertex_transitive(const SmallTournament& t, Workspace& work) {
  if (t.order() <= 1) return true;
  if (!has_equal_scores(t) || enumerate::is_plainly_rigid(t)) return false;
  return std::ranges::max(enumerate::symmetry_of(t, work.counter.budget()).orbit) == 0;
}

}  // namespace

Invariant automorphisms_row() {
  return computed_by<automorphisms>({.name = "automorphisms",
                                     .meaning = "order of the automorphism group",
                                     .cost = 200,
                                     .witness = "orbits",
                                     .on_digraphs = {as_value<automorphisms_by_nauty>}});
}

Invariant self_converse_row() {
  return computed_by<self_converse>({.name = "self_converse",
                                     .meaning = "isomorphic to itself with all arcs reversed",
                                     .cost = 300});
}

Invariant vertex_transitive_row() {
  return computed_by<vertex_transitive>({.name = "vertex_transitive",
                                         .meaning = "automorphisms take each vertex to each other",
                                         .cost = 20});
}

}  // namespace tfvs::statement::invariants
