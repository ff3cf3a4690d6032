#include <set>

#include "support.hpp"
#include "tfvs/enumerate/orbit_walk.hpp"
#include "tfvs/enumerate/pair_walk.hpp"

namespace tfvs {
namespace {

// The proper sets of two or more vertices that no other vertex tells apart.
std::set<Mask> modules_of(const SmallTournament& t) {
  std::set<Mask> modules;
  for (Mask set = 1; set < t.vertices(); ++set) {
    bool is_module = size_of(set) > 1;
    for (const Vertex v : Members(t.vertices() & ~set))
      is_module = is_module && ((t.out(v) & set) == 0 || (t.out(v) & set) == set);
    if (is_module) modules.insert(set);
  }
  return modules;
}

}  // namespace

TEST_CASE("a walk among substitutions keeps its parts, and reaches a triangle of triangles") {
  const Tournament triangle = paley_tournament(3);
  const SmallTournament wanted =
      canonical_form(SmallTournament(substituted(triangle, {&triangle, &triangle, &triangle})));
  Random random(3);
  bool is_reached = false;
  for (int round = 0; round < 40; ++round) {
    OrbitWalk walk = OrbitWalk::among_substitutions(9, random);
    std::set<Mask> lasting = modules_of(walk.current());
    for (int step = 0; step < 50; ++step) {
      walk.step();
      const std::set<Mask> now = modules_of(walk.current());
      std::erase_if(lasting, [&](Mask part) { return !now.contains(part); });
      is_reached = is_reached || canonical_form(walk.current()) == wanted;
    }
    CHECK_FALSE(lasting.empty());
  }
  CHECK(is_reached);
}

TEST_CASE("a walk from a tournament begins with a part of it, or with more than it") {
  const SmallTournament start(paley_tournament(7));
  Random random(4);
  CHECK(OrbitWalk::from(start, 7, random).current() == start);
  CHECK(OrbitWalk::from(start, 9, random).current().induced(start.vertices()) == start);
  const SmallTournament smaller = OrbitWalk::from(start, 6, random).current();
  CHECK(canonical_form(smaller) == canonical_form(start.induced(lowest_bits<Mask>(6))));
}

TEST_CASE("a walk in another class stays in the class, and reaches each of its members") {
  Random random(4);
  for (const DigraphClass kind : other_classes) {
    const std::size_t order = kind == DigraphClass::bipartite ? 5 : quick_test_order(kind) - 1;
    // The start is too small or too large in turns.
    for (const std::size_t order_of_start : {std::size_t{0}, std::size_t{2}, order + 2}) {
      PairWalk walk(kind, random_member(kind, order_of_start, random), order, random);
      std::set<std::string> met;
      for (int step = 0; step < 20'000; ++step) {
        const SmallDigraph before = walk.current();
        met.insert(to_digraph6(canonical_form(before)));
        walk.step();
        if (step % 500 != 0) continue;
        CHECK(walk.current() != before);
        walk.take_back();
        CHECK(walk.current() == before);
      }
      std::set<std::string> all;
      for (const SmallDigraph& one : all_members(kind, order))
        all.insert(to_digraph6(canonical_form(one)));
      CHECK(met == all);
    }
  }
}

}  // namespace tfvs
