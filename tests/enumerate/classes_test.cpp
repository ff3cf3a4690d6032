#include "support.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/enumerate/digraph_classes.hpp"

namespace tfvs {

TEST_CASE("the classes of digraphs have their known sizes") {
  const auto sizes = [](DigraphClass kind, std::size_t max_order) {
    std::vector<std::size_t> counts;
    for (std::size_t order = 1; order <= max_order; ++order) {
      const SmallMembers members(kind, order, 0);
      counts.push_back(members.size());
      CHECK_FALSE(why_not_in(kind, members[members.size() - 1]));
    }
    return counts;
  };
  CHECK(sizes(DigraphClass::oriented, 6) == std::vector<std::size_t>{1, 2, 7, 42, 582, 21'480});
  CHECK(sizes(DigraphClass::digraph, 4) == std::vector<std::size_t>{2, 10, 104, 3044});
  for (const auto& [side, count] : {std::pair(3U, 36U), {4, 317}, {5, 5624}})
    CHECK(SmallMembers(DigraphClass::bipartite, std::size_t{2} * side, side).size() == count);
  CHECK_THROWS_WITH(SmallMembers(DigraphClass::digraph, 6, 0), Contains("up to 5 vertices"));
}

TEST_CASE("seeded members are in their class, and have the shapes that trip solvers") {
  Random random(32);
  for (const DigraphClass kind :
       {DigraphClass::bipartite, DigraphClass::oriented, DigraphClass::digraph}) {
    std::size_t loops = 0;
    std::size_t two_cycles = 0;
    std::size_t most_components = 0;
    std::size_t longest_shortest_cycle = 0;
    bool has_lone_vertex = false;
    for (std::size_t round = 0; round < 30 * seeded_shapes; ++round) {
      const Digraph one =
          seeded_member(kind, 1 + round / seeded_shapes, round % seeded_shapes, random);
      REQUIRE_FALSE(why_not_in(kind, one));
      loops += one.loops();
      two_cycles += one.two_cycles();
      most_components = std::max(most_components, cyclic_components(one, one.vertices()).size());
      longest_shortest_cycle =
          std::max(longest_shortest_cycle, shortest_cycle(one, 0, one.vertices()).size());
      has_lone_vertex |= one.order() > 9 && (one.out(0) | one.in(0)).empty();
    }
    CHECK((loops > 0 && two_cycles > 0) == (kind == DigraphClass::digraph));
    CHECK(most_components >= 3);
    CHECK((longest_shortest_cycle >= 12 && has_lone_vertex) == (kind != DigraphClass::bipartite));
  }
}

TEST_CASE("a digraph outside a class is told why") {
  const auto why = [](DigraphClass kind, const Digraph& digraph) {
    return why_not_in(kind, digraph).value_or("");
  };
  CHECK_THAT(why(DigraphClass::bipartite, paley_tournament(3)), Contains("are on one side"));
  CHECK_THAT(why(DigraphClass::bipartite, digraph_of(3, {{0, 1}})), Contains("have no arc"));
  CHECK_THAT(why(DigraphClass::bipartite, parse_digraph6("&AW", true)),
             Contains("beat each other"));
  CHECK_THAT(why(DigraphClass::oriented, parse_digraph6("&AW", true)), Contains("2-cycles"));
  CHECK_THAT(why(DigraphClass::tournament, Digraph(2)), Contains("open pairs"));
}

}  // namespace tfvs
