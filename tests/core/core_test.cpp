#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <numeric>
#include <set>

#include "support.hpp"
#include "tfvs/core/answer.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/core/structure.hpp"

namespace tfvs {

TEST_CASE("vertex sets agree with std::set across word boundaries") {
  Random random(1);
  for (const std::size_t universe : {1U, 63U, 64U, 65U, 200U}) {
    VertexSet a(universe);
    VertexSet b(universe);
    std::set<Vertex> only_a;
    for (Vertex v = 0; v < universe; ++v) {
      if (random.chance(0.5)) a.insert(v);
      if (random.chance(0.5)) b.insert(v);
      if (a.contains(v) && !b.contains(v)) only_a.insert(v);
    }
    CHECK((a - b).members() == std::vector<Vertex>(only_a.begin(), only_a.end()));
    CHECK((a | b).size() + a.count_common(b) == a.size() + b.size());
    CHECK(VertexSet::all(universe).size() == universe);
  }
}

TEST_CASE("digraphs refuse loops and 2-cycles, and tournaments open pairs") {
  CHECK_THROWS_WITH(digraph_of(2, {{1, 1}}), Contains("loop"));
  CHECK_THROWS_WITH(digraph_of(2, {{0, 1}, {1, 0}}), Contains("2-cycle"));
  CHECK_THROWS_WITH(Tournament(digraph_of(3, {{0, 1}})), Contains("2 open pairs"));
}

TEST_CASE("only a tournament can be seen as a SmallTournament") {
  const SmallDigraph triangle(digraph_of(3, {{0, 1}, {1, 2}, {2, 0}}));
  CHECK(TournamentView(triangle)->in(0) == only(2));
  for (const char* line : {"&BP?", "&BX_"}) {
    const SmallDigraph other(parse_digraph6(line, true));
    CHECK_FALSE(TournamentView(other));
    CHECK_THROWS_AS(as_tournament(other), std::logic_error);
    CHECK(TournamentView(other.induced(0b110)));
  }
}

TEST_CASE("weights are validated and printed exactly") {
  CHECK_THROWS_AS(require_valid({1, -1}, 2), InputError);
  CHECK_THROWS_AS(require_valid({max_total_weight, 1}, 2), InputError);
  CHECK_THROWS_AS(require_valid({1}, 2), InputError);
  CHECK(to_decimal(9007199254740993, 0) == "9007199254740993");
  CHECK(to_decimal(250, 3) == "0.25");
  CHECK(bound_of({{{0, 1, 2}, 1, fraction(4, 3)}}) == 2);
}

TEST_CASE("strong components and rankings agree with Boost.Graph") {
  Random random(2);
  for (std::size_t order = 1; order < 140; order += 3) {
    const Digraph digraph = random_digraph(order, 0.02, 0.8, random);
    boost::adjacency_list<> graph(order);
    for (Vertex u = 0; u < order; ++u) {
      for (const Vertex v : digraph.out(u)) boost::add_edge(u, v, graph);
    }
    std::vector<std::size_t> label(order);
    const std::size_t count = boost::strong_components(graph, label.data());
    std::size_t merged = 0;
    for (const VertexSet& component : cyclic_components(digraph, digraph.vertices())) {
      for (const Vertex v : component) REQUIRE(label[v] == label[component.first()]);
      merged += component.size() - 1;
    }
    CHECK(order - merged == count);
    CHECK(ranking(digraph, digraph.vertices()).has_value() == (count == order));
  }
}

TEST_CASE("pieces are committed in order, and a failure comes at its turn") {
  std::vector<std::size_t> committed;
  const auto work = [&](std::size_t piece, const AwaitTurn&) -> Commit {
    if (piece == 50) throw std::runtime_error("piece 50");
    return [&committed, piece] {
      committed.push_back(piece);
      return true;
    };
  };
  CHECK_THROWS_WITH(run_in_order(100, 4, work), "piece 50");
  std::vector<std::size_t> expected(50);
  std::iota(expected.begin(), expected.end(), 0);
  CHECK(committed == expected);
}

}  // namespace tfvs
