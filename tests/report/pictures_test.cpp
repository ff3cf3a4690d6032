#include <algorithm>
#include <cmath>
#include <numeric>

#include "support.hpp"
#include "tfvs/report/formats/latex.hpp"
#include "tfvs/report/pictures/backward_arcs.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"

namespace tfvs {
namespace {

using report::Layout;
using report::Scene;

// Reads a drawing as its caption tells a person to.
bool shows_win(const Scene& scene, Layout layout, Vertex u, Vertex v) {
  const report::Point from = scene.discs[u].centre;
  const report::Point to = scene.discs[v].centre;
  if (layout == Layout::matrix) {
    const auto is_head_of_column = [&](const Scene::Disc& disc) {
      return disc.centre.y < 0 && disc.label == std::to_string(v);
    };
    const double x = std::ranges::find_if(scene.discs, is_head_of_column)->centre.x;
    return std::ranges::any_of(scene.cells,
                               [&](report::Point cell) { return cell.x == x && cell.y == from.y; });
  }
  for (const Scene::Arc& arc : scene.arcs) {
    if (std::minmax(arc.from, arc.to) == std::minmax(u, v)) return arc.from == u;
  }
  REQUIRE(layout != Layout::circle);
  return from.y == to.y ? from.x < to.x : from.y < to.y;
}

}  // namespace

TEST_CASE("the tournament can be read back from each layout") {
  Random random(3);
  std::vector<Tournament> drawn{paley_tournament(27), paley_tournament(31)};
  for (const std::size_t order : {0U, 1U, 2U, 5U, 9U, 14U, 25U})
    drawn.insert(drawn.end(),
                 {uniform_tournament(order, random), noisy_order(order, 0.1, order, random)});
  for (const Tournament& one : drawn) {
    const SmallTournament t(one);
    for (const Layout layout : {Layout::order, Layout::matrix, Layout::circle, Layout::layers}) {
      report::DrawingOptions options{.layout = layout};
      if (t.order() > 0) options.root = random.below(t.order());
      const Scene scene = report::drawing_of(t, options);
      CHECK(t == SmallTournament::from(t.order(), [&](Vertex u, Vertex v) {
              return shows_win(scene, layout, u, v);
            }));
      for (Vertex v = 0; v < t.order(); ++v) CHECK(scene.discs[v].label == std::to_string(v));
      CHECK_THAT(report::svg_of(scene) + report::tikz_of(scene), !Contains("nan"));
    }
  }
}

TEST_CASE("each layout of another digraph shows every arc once, and no other") {
  Random random(5);
  for (std::size_t round = 0; round < 24; ++round) {
    const SmallDigraph digraph =
        random_member(other_classes[round % other_classes.size()], 2 + round, random);
    if (digraph.is_tournament()) continue;
    for (const Layout layout : {Layout::order, Layout::matrix, Layout::circle, Layout::layers}) {
      const Scene scene =
          report::drawing_of(digraph, {.layout = layout, .root = random.below(digraph.order())});
      CHECK(scene.arcs.size() + scene.cells.size() == digraph.arc_count());
      CHECK(digraph == SmallDigraph::with_arcs(digraph.order(), [&](Vertex u, Vertex v) {
              const auto is_it = [&](const Scene::Arc& arc) {
                return arc.from == u && arc.to == v;
              };
              return layout == Layout::matrix ? shows_win(scene, layout, u, v)
                                              : std::ranges::any_of(scene.arcs, is_it);
            }));
      CHECK_THAT(report::svg_of(scene) + report::tikz_of(scene), !Contains("nan"));
    }
  }
}

TEST_CASE("the layout is a circle, a row or a matrix, as the arcs become too many to follow") {
  const auto drawn = [](const Tournament& t) { return report::drawing_of(SmallTournament(t)); };
  CHECK(drawn(paley_tournament(7)).arcs.size() == 21);
  CHECK(drawn(paley_tournament(11)).arcs.size() == 20);
  CHECK(drawn(paley_tournament(31)).cells.size() == 465);
  const Scene row = drawn(transitive_tournament(24));
  CHECK(row.arcs.size() + row.cells.size() == 0);
  CHECK(drawn(transitive_tournament(25)).cells.size() == 300);
}

TEST_CASE("a row has the fewest backward arcs, or for many vertices no more than were planted") {
  Random random(4);
  const auto drawn_arcs = [](const SmallTournament& t) {
    return report::backward_arcs(t, report::order_with_few_backward_arcs(t, t.vertices())).size();
  };
  for (int round = 0; round < 20; ++round) {
    const SmallTournament small(uniform_tournament(6, random));
    std::vector<Vertex> order(6);
    std::iota(order.begin(), order.end(), 0);
    std::size_t fewest = SIZE_MAX;
    do {
      fewest = std::min(fewest, report::backward_arcs(small, order).size());
    } while (std::ranges::next_permutation(order).found);
    CHECK(drawn_arcs(small) == fewest);
  }
  std::size_t planted = 0;
  const SmallTournament large = SmallTournament::from(64, [&](Vertex, Vertex) {
    const bool is_reversed = random.chance(0.05);
    planted += is_reversed ? 1 : 0;
    return !is_reversed;
  });
  CHECK(drawn_arcs(large) <= planted);
}

TEST_CASE("LaTeX gets no command, comment or ligature from a user's text") {
  CHECK(report::latex_code(R"(\input{x}%--`)") ==
        R"(\texttt{\symbol{92}input\symbol{123}x\symbol{125}\%-{}-\`{}})");
  CHECK(report::latex_name("Erdős 2") == "Erdős 2");
  CHECK(report::latex_name("a''b") == R"(\texttt{a'{}'b})");
  CHECK(report::latex_name("a&b") == R"(\texttt{a\&b})");
  CHECK(report::latex_comment("one\n\\two") == "% one\\x0a\\two\n");
}

}  // namespace tfvs
