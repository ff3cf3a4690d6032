// What the scores alone decide.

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

Mask copeland(const SmallTournament& t, Workspace& /*work*/) {
  const Mask highest = std::bit_floor(scores_in(t));
  Mask winners = 0;
  for (Vertex v = 0; v < t.order(); ++v) {
    if (only(size_of(t.out(v))) == highest) winners |= only(v);
  }
  return winners;
}

}  // namespace tfvs::statement::invariants
