#pragma once

// The one way in which tfvs draws a tournament, for `draw`, --svg, HTML pages and notebooks.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/report/pictures/scene.hpp"

namespace tfvs::report {

enum class Layout {
  /// The vertices stand in a row, and only the arcs that point backward are drawn.
  order,
  /// The adjacency matrix is drawn, sorted by the cycles of an automorphism if there is one.
  matrix,
  /// The vertices stand on a circle, and all arcs are drawn.
  circle,
  /// Each row holds the vertices from which the root is equally far.
  layers
};

inline constexpr std::array layout_names{"order", "matrix", "circle", "layers"};

/// A set of vertices that a drawing fills with one colour, and the set's name in the legend.
struct Mark {
  std::string label;
  Mask vertices;
};

struct DrawingOptions {
  /// If no layout is set, the tournament gets the layout in which it is easiest to read. For a
  /// small tournament with a root, that is the layers.
  std::optional<Layout> layout{};
  /// The vertex from which layers are counted. By default it is one that the fewest vertices beat.
  std::optional<Vertex> root{};
  /// The sets to colour. There may be as many as there are `mark_colours`.
  std::vector<Mark> marks{};
  /// The name of each vertex. Without names, the vertices are numbered from 0.
  std::vector<std::string> names{};
};

/// Lays `t` out as shapes, which svg_of() and tikz_of() can write.
Scene drawing_of(const SmallTournament& t, const DrawingOptions& options = {});

}  // namespace tfvs::report
