#pragma once

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"

namespace tfvs::statement::invariants {

/// Returns vertices that would close a cycle with the acyclic set of `members` and `v`. Of the
/// vertices outside that set, the result has all that close a cycle through `v`.
inline Mask closing_a_cycle(const Adjacency& digraph, Mask members, Vertex v) {
  return digraph.out_neighbours(digraph.reached_from(v, members)) &
         digraph.in_neighbours(digraph.reaching(v, members));
}

/// The same for a tournament, in which it is enough to look at triangles.
inline Mask closing_a_cycle(const SmallTournament& t, Mask members, Vertex v) {
  Mask closing = 0;
  // A third vertex closes a triangle if it beats just the winner of the two.
  for (const Vertex u : Members(members))
    closing |= (t.out(u) ^ t.out(v)) & t.out(t.has_arc(u, v) ? v : u);
  return closing;
}

/// Searches for a colouring in which no cycle has only one colour. Each colour keeps the vertices
/// that would close a cycle in it, and a vertex with few colours left goes first. `Graph` is
/// SmallTournament or Adjacency.
template <class Graph>
class Colouring {
 public:
  /// `unlike` has for each vertex those that may not share its colour.
  Colouring(const Graph& graph, std::size_t colours, WorkCounter& counter,
            const SmallDigraph::Rows* unlike = nullptr)
      : graph_(graph), colours_(colours), counter_(counter), unlike_(unlike) {
    for (std::size_t c = 0; c < colours; ++c) members_[c] = barred_[c] = 0;
  }

  Mask members(std::size_t colour) const { return members_[colour]; }

  /// Counts the colourings, up to the order of the colours, until there are `enough`.
  std::uint64_t count(std::uint64_t enough) {
    wanted_ = enough;
    completes(graph_.vertices());
    return enough - wanted_;
  }

  /// Colours the vertices `rest`, and returns whether that is possible.
  [[gnu::noinline]] bool completes(Mask rest) {
    return rest == 0 ? --wanted_ == 0 : with_best_instructions([&] { return branches(rest); });
  }

 private:
  bool branches(Mask rest) {
    counter_.tick(40);
    Mask with_one = 0;
    Mask with_two = 0;
    for (std::size_t c = 0; c < colours_; ++c) {
      with_two |= with_one & ~barred_[c];
      with_one |= ~barred_[c];
    }
    if ((rest & ~with_one) != 0) return false;
    const Vertex v = lowest((rest & ~with_two) != 0 ? rest & ~with_two : rest);
    for (std::size_t c = 0; c < colours_; ++c) {
      const Mask barred = barred_[c];
      if ((barred & only(v)) != 0) continue;
      barred_[c] |= closing_a_cycle(graph_, members_[c], v);
      if (unlike_ != nullptr) barred_[c] |= (*unlike_)[v];
      members_[c] |= only(v);
      if (completes(rest & ~only(v))) return true;
      members_[c] &= ~only(v);
      barred_[c] = barred;
      // The unused colours are all alike.
      if (members_[c] == 0) break;
    }
    return false;
  }

  const Graph& graph_;
  std::size_t colours_;
  WorkCounter& counter_;
  const SmallDigraph::Rows* unlike_;
  std::uint64_t wanted_ = 1;
  SmallDigraph::Rows members_;
  SmallDigraph::Rows barred_;
};

}  // namespace tfvs::statement::invariants
