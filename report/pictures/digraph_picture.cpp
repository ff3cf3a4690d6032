#include "tfvs/report/pictures/digraph_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "tfvs/enumerate/automorphisms.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/backward_arcs.hpp"
#include "tfvs/statement/invariants/adjacency.hpp"

namespace tfvs::report {
namespace {

// Beyond these limits, the eye can no longer follow an arrow from one end to the other.
constexpr std::size_t most_vertices_on_circle = 7;
constexpr std::size_t most_arcs_beside_row = 40;
constexpr std::size_t most_arcs_on_circle = 60;
// A longer row fits the width of a page only if its numbers are too small to read.
constexpr std::size_t most_vertices_in_rows = 24;

constexpr std::size_t longest_name_in_disc = 2;
constexpr std::size_t longest_label = 60;
constexpr double gap_in_row = 36;
constexpr double narrow_gap_in_row = 27;

// Which way from its disc a vertex's name is written, if the names are too long for the discs.
enum class NameSide { left, right, above, below };

double real(std::size_t number) {
  return static_cast<double>(number);
}

// Builds the scene for one digraph. The disc with the index v is the vertex v.
class Draftsman {
 public:
  Draftsman(const SmallDigraph& digraph, const DrawingOptions& options)
      : digraph_(digraph), options_(options), is_tournament_(digraph.is_tournament()) {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      names_.push_back(options.names.empty() ? std::to_string(v)
                                             : io::abridged(options.names[v], longest_label));
      are_names_short_ &= io::display_width(io::printable(names_[v])) <= longest_name_in_disc;
    }
    scene_.discs.resize(digraph.order());
  }

  Scene draw() && {
    switch (options_.layout ? *options_.layout : readable_layout()) {
      case Layout::order:
        draw_order();
        break;
      case Layout::matrix:
        draw_matrix();
        break;
      case Layout::circle:
        draw_circle();
        break;
      case Layout::layers:
        draw_layers();
        break;
    }
    draw_legend();
    if (!is_tournament_) scene_.description = "The digraph";
    return std::move(scene_);
  }

 private:
  Layout readable_layout() {
    if (digraph_.order() > most_vertices_in_rows) return Layout::matrix;
    if (options_.root) return Layout::layers;
    if (!is_tournament_)
      return digraph_.arc_count() <= most_arcs_on_circle ? Layout::circle : Layout::matrix;
    if (digraph_.order() <= most_vertices_on_circle) return Layout::circle;
    return backward_arcs(digraph_, ranking()).size() <= most_arcs_beside_row ? Layout::order
                                                                             : Layout::matrix;
  }

  const std::vector<Vertex>& ranking() {
    if (ranking_.empty()) ranking_ = order_with_few_backward_arcs(digraph_, digraph_.vertices());
    return ranking_;
  }

  Scene::Disc disc_for(Vertex v, Point centre, NameSide side) {
    Scene::Disc disc{centre, are_names_short_ ? names_[v] : ""};
    for (std::size_t i = 0; i < options_.marks.size(); ++i) {
      if ((options_.marks[i].vertices & only(v)) != 0) disc.colours.push_back(i);
    }
    if (are_names_short_) return disc;
    const bool is_turned = side == NameSide::above || side == NameSide::below;
    const bool ends_at_disc = side == NameSide::left || side == NameSide::below;
    const double distance = (scene_.radius + 4) * (ends_at_disc ? -1 : 1);
    scene_.texts.push_back(
        {is_turned ? Point{centre.x, centre.y - distance} : Point{centre.x + distance, centre.y},
         names_[v], ends_at_disc, is_turned});
    return disc;
  }

  // The two arcs of a 2-cycle bend apart. `bend` keeps an arc clear of the discs between its ends.
  void add_direct_arc(Vertex from, Vertex to, bool stands_out, double bend = 0) {
    if (bend == 0 && digraph_.has_arc(to, from)) bend = scene_.radius / 2;
    scene_.arcs.push_back({from, to, bent(scene_.discs[from].centre, scene_.discs[to].centre, bend),
                           bend == 0, stands_out});
  }

  // `side` is -1 for an arc above its row, and 1 for an arc below. A longer arc leaves its vertex
  // more steeply, so that the arcs of one vertex neither cross nor share an arrowhead.
  void add_arc_beside_row(Vertex from, Vertex to, double share_of_row, double side) {
    const Point tail = scene_.discs[from].centre;
    const Point head = scene_.discs[to].centre;
    const double angle = (25 + 63 * std::sqrt(share_of_row)) * std::numbers::pi / 180;
    const double reach = 2 * scene_.radius + 0.27 * std::abs(tail.x - head.x);
    const Point pull{std::copysign(reach * std::cos(angle), tail.x - head.x),
                     side * reach * std::sin(angle)};
    scene_.arcs.push_back(
        {from,
         to,
         {tail, {tail.x - pull.x, tail.y + pull.y}, {head.x + pull.x, head.y + pull.y}, head}});
  }

  // Puts the vertices side by side, and draws the arcs among them that point to the left. With
  // `uses_both_sides`, each arc goes to the side on which it crosses fewer of the longer arcs.
  // Unless the digraph is a tournament, the arcs that point to the left all stand above the row,
  // and the others are drawn below it.
  void add_row(const std::vector<Vertex>& row, Point first, double gap, NameSide name_side,
               bool uses_both_sides) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      scene_.discs[row[i]] = disc_for(row[i], {first.x + gap * real(i), first.y}, name_side);
    }
    const auto arcs = backward_arcs(digraph_, row);
    std::vector<double> sides;
    for (const auto& [tail, head] : arcs) {
      double more_below = 0;
      for (std::size_t i = 0; i < sides.size(); ++i) {
        const auto [other_tail, other_head] = arcs[i];
        const bool crosses = (other_head < head && head < other_tail && other_tail < tail) ||
                             (head < other_head && other_head < tail && tail < other_tail);
        more_below += sides[i] * (crosses ? 1 : other_head == head ? 0.5 : 0);
      }
      sides.push_back(uses_both_sides && is_tournament_ && more_below < 0 ? 1 : -1);
      add_arc_beside_row(row[tail], row[head], real(tail - head - 1) / real(row.size()),
                         sides.back());
    }
    for (std::size_t head = 0; head < row.size() && !is_tournament_; ++head) {
      for (std::size_t tail = 0; tail < head; ++tail) {
        if (!digraph_.has_arc(row[tail], row[head])) continue;
        if (tail + 1 == head && !digraph_.has_arc(row[head], row[tail])) {
          add_direct_arc(row[tail], row[head], false);
        } else {
          add_arc_beside_row(row[tail], row[head], real(head - tail - 1) / real(row.size()), 1);
        }
      }
    }
  }

  void draw_order() {
    add_row(ranking(), {0, 0}, digraph_.order() > 16 ? narrow_gap_in_row : gap_in_row,
            NameSide::below, are_names_short_);
    scene_.caption = {is_tournament_ ? "Every arc that is not drawn points to the right."
                                     : "The arcs above the row point to the left."};
  }

  void draw_circle() {
    const std::optional<enumerate::Circulant> circulant = enumerate::as_circulant(digraph_);
    const double extent = 35 + 5 * real(digraph_.order());
    for (std::size_t place = 0; place < digraph_.order(); ++place) {
      const Vertex v = circulant ? circulant->vertices[place] : place;
      const double angle = 2 * std::numbers::pi * real(place) / real(digraph_.order());
      const Point centre{extent * std::sin(angle), -extent * std::cos(angle)};
      // Near the top and the bottom, level names would run into the next disc.
      const bool is_turned = digraph_.order() > 8 && std::abs(centre.y) > 0.85 * extent;
      scene_.discs[v] = disc_for(v, centre,
                                 is_turned      ? (centre.y < 0 ? NameSide::above : NameSide::below)
                                 : centre.x < 0 ? NameSide::left
                                                : NameSide::right);
    }
    for (Vertex u = 0; u < digraph_.order(); ++u) {
      for (const Vertex v : Members(digraph_.out(u))) add_direct_arc(u, v, false);
    }
    scene_.caption = {"Arrows point to the loser."};
  }

  // The groups of rows that dark lines separate in the matrix.
  enumerate::Cycles blocks_of_matrix() {
    if (const auto circulant = enumerate::as_circulant(digraph_)) return {circulant->vertices};
    enumerate::Cycles cycles = enumerate::automorphism_with_few_cycles(digraph_);
    if (cycles.size() == digraph_.order()) return {ranking()};
    scene_.caption.emplace_back("Dark lines separate the cycles of an automorphism.");
    return cycles;
  }

  void draw_matrix() {
    scene_.radius = 7;
    scene_.font_size = 8;
    scene_.caption = {"A cell is filled if its row beats its column."};
    const double side = scene_.cell_side();
    const auto add_rules = [&](std::size_t place, bool is_dark) {
      const double across = side * real(place);
      const double end = side * real(digraph_.order());
      scene_.rules.push_back({{across, 0}, {across, end}, is_dark});
      scene_.rules.push_back({{0, across}, {end, across}, is_dark});
    };
    for (std::size_t place = 1; place < digraph_.order(); ++place) add_rules(place, false);
    add_rules(0, true);
    std::vector<Vertex> order;
    for (const std::vector<Vertex>& block : blocks_of_matrix()) {
      order.insert(order.end(), block.begin(), block.end());
      add_rules(order.size(), true);
    }
    const auto middle_of = [&](std::size_t place) { return side * (real(place) + 0.5); };
    const double outside = -side / 2 - 2;
    for (std::size_t i = 0; i < order.size(); ++i) {
      scene_.discs[order[i]] = disc_for(order[i], {outside, middle_of(i)}, NameSide::left);
      scene_.discs.push_back(disc_for(order[i], {middle_of(i), outside}, NameSide::above));
      for (std::size_t j = 0; j < order.size(); ++j) {
        if (digraph_.has_arc(order[i], order[j]))
          scene_.cells.push_back({middle_of(j), middle_of(i)});
      }
    }
  }

  void draw_layers() {
    if (digraph_.order() == 0) return;
    const statement::invariants::Adjacency adjacency(digraph_);
    Vertex least_beaten = 0;
    for (const Vertex v : Members(digraph_.vertices())) {
      if (size_of(adjacency.in(v)) < size_of(adjacency.in(least_beaten))) least_beaten = v;
    }
    std::vector<Mask> rows;
    Mask unreached = digraph_.vertices();
    for (Mask layer = only(options_.root.value_or(least_beaten)); layer != 0;
         layer = adjacency.in_neighbours(layer) & unreached)
      unreached &= ~rows.emplace_back(layer);
    const std::size_t layers = rows.size();
    if (unreached != 0) rows.push_back(unreached);
    std::vector<std::size_t> labels;
    // Arrows come from below, so long names have to stand beside their discs.
    double gap = gap_in_row;
    for (const std::string& name : names_)
      gap = std::max(gap, are_names_short_ ? 0 : gap_in_row + width_of(name, scene_.font_size));
    const double half_of_widest =
        gap * real(size_of(std::ranges::max(rows, {}, size_of<Mask>)) - 1) / 2;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double half = gap * real(size_of(rows[i]) - 1) / 2;
      const double y = i == 0 ? 0 : scene_.bounds().high.y + 45 + 0.35 * half_of_widest;
      labels.push_back(scene_.texts.size());
      scene_.texts.push_back({{-half_of_widest - 2 * scene_.radius, y},
                              i < layers ? fmt::format("V{}", i + 1) : "rest",
                              true});
      add_row(order_with_few_backward_arcs(digraph_, rows[i]), {-half, y}, gap, NameSide::right,
              false);
      for (const Vertex u : Members(i == 0 ? 0 : rows[i])) {
        for (const Vertex v : Members(digraph_.out(u) & rows[i - 1])) add_direct_arc(u, v, true);
      }
    }
    if (!is_tournament_) return add_downward_arcs(rows, labels);
    scene_.caption = {"Every arc that is not drawn points down,",
                      "or to the right within its row."};
  }

  // `labels` has for each row the index of its name among the scene's texts.
  void add_downward_arcs(const std::vector<Mask>& rows, const std::vector<std::size_t>& labels) {
    for (std::size_t high = 0; high < rows.size(); ++high) {
      for (std::size_t low = high + 1; low < rows.size(); ++low) {
        for (const Vertex u : Members(rows[high])) {
          for (const Vertex v : Members(digraph_.out(u) & rows[low]))
            add_direct_arc(u, v, false, low == high + 1 ? 0 : scene_.bend_round_discs(u, v));
        }
      }
    }
    // The names of the layers make room for the arcs that bend to the left.
    const double left = scene_.bounds().low.x;
    for (std::size_t i = 0; i < rows.size(); ++i) scene_.texts[labels[i]].at.x = left;
    scene_.caption = {"Red arcs lead towards the root."};
  }

  void draw_legend() {
    const auto [low, high] = scene_.bounds();
    scene_.note_size = std::max(scene_.font_size, std::round((high.x - low.x) / 45));
    Point place{low.x + scene_.note_size, high.y + scene_.note_size / 2};
    for (std::size_t i = 0; i < options_.marks.size(); ++i) {
      place.y += 1.5 * scene_.note_size;
      const auto& [label, vertices] = options_.marks[i];
      scene_.discs.push_back({place, "", {i}, true});
      scene_.texts.push_back(
          {.at = {place.x + 1.2 * scene_.note_size, place.y},
           .text = io::abridged(label, longest_label) + (vertices == 0 ? " is empty" : ""),
           .is_in_legend = true});
    }
  }

  const SmallDigraph& digraph_;
  const DrawingOptions& options_;
  // Only in a tournament can a caption stand for the arcs that are left out.
  bool is_tournament_;
  std::vector<std::string> names_;
  bool are_names_short_ = true;
  std::vector<Vertex> ranking_;
  Scene scene_;
};

}  // namespace

Scene drawing_of(const SmallDigraph& digraph, const DrawingOptions& options) {
  return Draftsman(digraph, options).draw();
}

}  // namespace tfvs::report
