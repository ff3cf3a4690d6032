#include "tfvs/core/small_tournament.hpp"

#include <stdexcept>

namespace tfvs {

Tournament SmallTournament::to_tournament() const {
  Digraph digraph(order_);
  for (Vertex u = 0; u < order_; ++u) {
    for (const Vertex v : Members(rows_[u])) digraph.add_arc(u, v);
  }
  return Tournament(std::move(digraph));
}

void TournamentView::copy_if_tournament(const SmallDigraph& digraph) {
  if (digraph.is_tournament()) tournament_ = &copy_.emplace(digraph.rows(), digraph.order());
}

void TournamentView::refuse() {
  throw std::logic_error("code for tournaments was given another digraph");
}

std::size_t min_fvs_size(const SmallTournament& t) {
  std::size_t kept = 0;
  while (has_transitive(t.rows(), t.vertices(), kept + 1)) ++kept;
  return t.order() - kept;
}

Mask reaching(const SmallTournament& t, Vertex v, Mask within) {
  Mask reached = only(v);
  for (Mask expanded = 0; expanded != reached;) {
    const Vertex next = lowest(reached & ~expanded);
    expanded |= only(next);
    reached |= t.in(next)&within;
  }
  return reached;
}

}  // namespace tfvs
