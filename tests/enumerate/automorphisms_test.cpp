#include "tfvs/enumerate/automorphisms.hpp"

#include <algorithm>
#include <numeric>

#include "support.hpp"

namespace tfvs {
namespace {

SmallTournament relabelled_at_random(const Tournament& t, Random& random) {
  const std::vector<Vertex> image = random.permutation(t.order());
  return SmallTournament::from(t.order(),
                               [&](Vertex u, Vertex v) { return t.has_arc(image[u], image[v]); });
}

bool is_automorphism(const SmallTournament& t, const Cycles& cycles) {
  std::vector<Vertex> image(t.order());
  for (const std::vector<Vertex>& cycle : cycles) {
    for (std::size_t i = 0; i < cycle.size(); ++i) image[cycle[i]] = cycle[(i + 1) % cycle.size()];
  }
  return t == SmallTournament::from(
                  t.order(), [&](Vertex u, Vertex v) { return t.has_arc(image[u], image[v]); });
}

void check_is_written_as_circulant(const SmallTournament& t) {
  const std::optional<Circulant> circulant = as_circulant(t);
  REQUIRE(circulant);
  const std::vector<Vertex>& at = circulant->vertices;
  CHECK(SmallTournament(circulant_tournament(t.order(), circulant->steps)) ==
        SmallTournament::from(t.order(),
                              [&](Vertex u, Vertex v) { return t.has_arc(at[u], at[v]); }));
}

Tournament with_each_vertex_replaced(const Tournament& outer, const Tournament& part) {
  return substituted(outer, std::vector(outer.order(), &part));
}

}  // namespace

TEST_CASE("the automorphism with few cycles has the fewest of all, on up to 7 vertices") {
  for (std::size_t order = 1; order <= 7; ++order) {
    for (const SmallTournament& t : all_tournaments(order)) {
      const Cycles found = automorphism_with_few_cycles(t);
      CHECK(is_automorphism(t, found));
      Permutation tried{};
      std::iota(tried.begin(), tried.end(), std::uint8_t{0});
      std::size_t fewest = order;
      do {
        const auto keeps_arcs = [&](Vertex u) {
          for (Vertex v = 0; v < order; ++v) {
            if (t.has_arc(u, v) != t.has_arc(tried[u], tried[v])) return false;
          }
          return true;
        };
        Vertex u = 0;
        while (u < order && keeps_arcs(u)) ++u;
        if (u == order) fewest = std::min(fewest, cycles_of(tried, order).size());
      } while (std::next_permutation(tried.begin(), tried.begin() + order));
      CHECK(found.size() == fewest);
      CHECK(as_circulant(t).has_value() == (fewest == 1 && order >= 3));
    }
  }
}

TEST_CASE("a circulant is recognised however its vertices are numbered") {
  Random random(1);
  for (std::size_t order = 3; order <= 63; order += 2) {
    for (int round = 0; round < 5; ++round) {
      std::vector<std::size_t> steps;
      for (std::size_t step = 1; 2 * step < order; ++step)
        steps.push_back(random.chance(0.5) ? step : order - step);
      const Tournament t = circulant_tournament(order, steps);
      check_is_written_as_circulant(relabelled_at_random(t, random));
      std::ranges::sort(steps);
      CHECK(as_circulant(SmallTournament(t)).value().steps == steps);
    }
  }
}

TEST_CASE("a circulant is recognised in a group of billions, and only a circulant is") {
  Random random(2);
  const Tournament triangle = paley_tournament(3);
  const Tournament nine = with_each_vertex_replaced(triangle, triangle);
  for (const Tournament& t : {with_each_vertex_replaced(paley_tournament(7), nine),
                              with_each_vertex_replaced(nine, paley_tournament(7)),
                              with_each_vertex_replaced(nine, triangle)})
    check_is_written_as_circulant(relabelled_at_random(t, random));
  // Its automorphisms take each vertex to each other, but none of them has order 27.
  CHECK_FALSE(as_circulant(SmallTournament(paley_tournament(27))));
}

}  // namespace tfvs
