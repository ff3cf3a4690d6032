// Each level adds a vertex in every way to each member of the level before, and keeps the first
// digraph that it meets of each canonical form.

#include "tfvs/enumerate/small_members.hpp"

#include <set>
#include <utility>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {
namespace {

// Calls `visit` with the vertices that a new vertex beats, and those that beat it.
template <class Visit>
void for_each_new_vertex(DigraphClass kind, Vertex newest, std::size_t first_side,
                         const Visit& visit) {
  const Mask others = lowest_bits<Mask>(kind == DigraphClass::bipartite ? first_side : newest);
  for (Mask beaten = 0; beaten <= others; ++beaten) {
    if (kind == DigraphClass::bipartite) visit(beaten, others & ~beaten);
    for (Mask beating = 0; beating <= others && kind != DigraphClass::bipartite; ++beating) {
      if (has_two_cycles(kind) || (beaten & beating) == 0) visit(beaten, beating);
      if (kind == DigraphClass::digraph) visit(beaten | only(newest), beating);
    }
  }
}

}  // namespace

// One order more has over 90 million members, or for bipartite tournaments does not fit in Rows.
std::size_t SmallMembers::max_order(DigraphClass kind) {
  if (kind == DigraphClass::bipartite) return Rows().size();
  return kind == DigraphClass::oriented ? 7 : kind == DigraphClass::loopless ? 6 : 5;
}

SmallMembers::SmallMembers(DigraphClass kind, std::size_t order, std::size_t first_side,
                           const Stop& stop)
    : order_(order), members_(1) {
  if (order > max_order(kind)) {
    throw InputError("every " + member_noun(kind) + " can be listed on up to " +
                     std::to_string(max_order(kind)) + " vertices");
  }
  const auto narrowed = [](const SmallTournament::Rows& wide) {
    Rows rows{};
    for (Vertex v = 0; v < rows.size(); ++v) rows[v] = static_cast<std::uint16_t>(wide[v]);
    return rows;
  };
  for (Vertex newest = first_side; newest < order; ++newest) {
    std::set<Rows> forms;
    for (const Rows& parent : std::exchange(members_, {})) {
      stop.throw_if_requested();
      for_each_new_vertex(kind, newest, first_side, [&](Mask beaten, Mask beating) {
        SmallTournament::Rows rows{};
        for (Vertex v = 0; v < newest; ++v) {
          rows[v] = parent[v] | ((beating >> v) & 1U) << newest;
          // Every member comes from deleting a vertex of greatest out-degree.
          if (v >= first_side && size_of(rows[v]) > size_of(beaten)) return;
        }
        rows[newest] = beaten;
        if (forms.insert(narrowed(canonical_rows(rows, newest + 1, first_side))).second)
          members_.push_back(narrowed(rows));
      });
    }
  }
}

Digraph SmallMembers::operator[](std::size_t index) const {
  std::vector<VertexSet> rows(order_, VertexSet(order_));
  for (Vertex v = 0; v < order_; ++v) rows[v].words()[0] = members_[index][v];
  return Digraph::with_short_cycles(std::move(rows));
}

}  // namespace tfvs::enumerate
