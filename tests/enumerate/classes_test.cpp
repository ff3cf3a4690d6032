#include <set>

#include "support.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/enumerate/hard_members.hpp"
#include "tfvs/enumerate/small_members.hpp"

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
  CHECK(sizes(DigraphClass::loopless, 5) == std::vector<std::size_t>{1, 3, 16, 218, 9608});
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

TEST_CASE("hard members are in their class at every order") {
  Random random(33);
  for (const DigraphClass kind :
       {DigraphClass::oriented, DigraphClass::loopless, DigraphClass::digraph}) {
    std::size_t loops = 0;
    for (std::size_t order = 1; order <= 30; ++order) {
      for (std::size_t shape = 0; shape < hard_shapes(kind); ++shape) {
        const Digraph one = hard_member(kind, order, shape, random);
        REQUIRE(one.order() == order);
        REQUIRE_FALSE(why_not_in(kind, one));
        loops += one.loops();
      }
    }
    CHECK((loops > 0) == (kind == DigraphClass::digraph));
  }
}

TEST_CASE("hard members survive the trivial reductions, and have what stronger ones act on") {
  Random random(34);
  std::set<std::size_t> tenths_in_two_cycles;
  std::size_t twins = 0;
  std::size_t dominated = 0;
  std::size_t in_cliques_of_four = 0;
  std::size_t most_components = 0;
  const std::size_t shapes = hard_shapes(DigraphClass::loopless);
  for (std::size_t round = 0; round < 20 * shapes; ++round) {
    const Digraph one = hard_member(DigraphClass::loopless, 24, round % shapes, random);
    tenths_in_two_cycles.insert(20 * one.two_cycles() / one.arc_count());
    most_components = std::max(most_components, cyclic_components(one, one.vertices()).size());
    const auto both_ways = [&](Vertex v) { return one.out(v) & one.in(v); };
    for (const Vertex v : one.vertices()) {
      REQUIRE(std::min(one.out(v).size(), one.in(v).size()) >= 2);
      for (Vertex u = 0; u < v; ++u)
        twins += one.out(u) == one.out(v) && one.in(u) == one.in(v) ? 1U : 0U;
      for (const Vertex u : both_ways(v)) {
        const VertexSet shared = both_ways(u) & both_ways(v);
        dominated += ((one.out(v) | one.in(v)) - both_ways(u)).size() == 1 ? 1U : 0U;
        for (const Vertex w : shared) in_cliques_of_four += both_ways(w).count_common(shared);
      }
    }
  }
  CHECK(tenths_in_two_cycles.size() == 11);
  CHECK(std::min({twins, dominated, in_cliques_of_four}) >= 20);
  CHECK(most_components >= 3);
}

TEST_CASE("a digraph outside a class is told why") {
  const auto why = [](DigraphClass kind, const Digraph& digraph) {
    return why_not_in(kind, digraph).value_or("");
  };
  CHECK_THAT(why(DigraphClass::bipartite, paley_tournament(3)), Contains("are on one side"));
  CHECK_THAT(why(DigraphClass::bipartite, digraph_of(3, {{0, 1}})), Contains("have no arc"));
  const Digraph two_cycle = parse_digraph6("&AW", true);
  for (const DigraphClass kind :
       {DigraphClass::tournament, DigraphClass::bipartite, DigraphClass::oriented})
    CHECK(why(kind, two_cycle) ==
          "it has loops or 2-cycles, such as a 2-cycle between vertex 0 and vertex 1");
  CHECK(why(DigraphClass::semicomplete, two_cycle).empty());
  CHECK(why(DigraphClass::loopless, two_cycle).empty());
  CHECK(why(DigraphClass::loopless, parse_digraph6("&@_", true)) ==
        "it has loops, such as a loop at vertex 0");
  CHECK(why(DigraphClass::tournament, digraph_of(3, {{0, 1}})) ==
        "it has 2 open pairs, with no arc between vertex 0 and vertex 2");
  CHECK(why(DigraphClass::semicomplete, digraph_of(3, {{0, 1}, {2, 0}})) ==
        "it has an open pair, with no arc between vertex 1 and vertex 2");
}

}  // namespace tfvs
