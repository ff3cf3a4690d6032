// What the scores of vertices and of pairs decide.

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {
namespace {

// The scores that occur, as a set.
Mask scores_in(const SmallTournament& t) {
  return with_best_instructions([&] {
    Mask scores = 0;
    for (Vertex v = 0; v < t.order(); ++v) scores |= only(size_of(t.out(v)));
    return scores;
  });
}

Mask some_scores_in(const SmallTournament& t) {
  if (t.order() == 0) throw NoValue("the empty set has no scores");
  return scores_in(t);
}

}  // namespace

Number order(const SmallTournament& t, Workspace& /*work*/) {
  return t.order();
}

Number min_score(const SmallTournament& t, Workspace& /*work*/) {
  return lowest(some_scores_in(t));
}

Number max_score(const SmallTournament& t, Workspace& /*work*/) {
  return std::bit_width(some_scores_in(t)) - 1;
}

// Every other triple has one vertex that beats the other two.
Number triangles(const SmallTournament& t, Workspace& /*work*/) {
  return with_best_instructions([&] {
    const std::size_t n = t.order();
    std::size_t twice_transitive = 0;
    for (Vertex v = 0; v < n; ++v) twice_transitive += size_of(t.out(v)) * (size_of(t.out(v)) - 1);
    return n * (n - 1) * (n - 2) / 6 - twice_transitive / 2;
  });
}

bool regular(const SmallTournament& t, Workspace& /*work*/) {
  const Mask scores = scores_in(t);
  return (scores & (scores - 1)) == 0;
}

bool doubly_regular(const SmallTournament& t, Workspace& work) {
  return regular(t, work) && may_grow_doubly_regular(t, t.order());
}

// In a doubly regular tournament on 4k + 3 vertices, an arc u→v sorts the other vertices into four
// classes. k + 1 of them close a triangle with it, and each other class has k.
bool may_grow_doubly_regular(const SmallTournament& t, std::size_t final_order) {
  if (final_order % 4 != 3) return final_order <= 1;
  const std::size_t k = final_order / 4;
  return with_best_instructions([&] {
    for (Vertex u = t.order(); u-- > 0;) {
      for (const Vertex v : Members(t.out(u))) {
        if (size_of(t.out(u) & t.out(v)) > k || size_of(t.in(u)&t.in(v)) > k ||
            size_of(t.out(u) & t.in(v)) > k || size_of(t.in(u)&t.out(v)) > k + 1)
          return false;
      }
    }
    return true;
  });
}

Mask copeland(const SmallTournament& t, Workspace& /*work*/) {
  const Mask highest = std::bit_floor(scores_in(t));
  Mask winners = 0;
  for (Vertex v = 0; v < t.order(); ++v) {
    if (only(size_of(t.out(v))) == highest) winners |= only(v);
  }
  return winners;
}

}  // namespace tfvs::statement::invariants
