#pragma once

// The one way in which tfvs draws a digraph, for `draw`, --svg, HTML pages and notebooks.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/small_digraph.hpp"
#include "tfvs/report/pictures/scene.hpp"

namespace tfvs::report {

enum class Layout {
  /// The vertices stand in a row, and of a tournament only the arcs that point backward are drawn.
  order,
  /// The adjacency matrix is drawn, sorted by the cycles of an automorphism if there is one.
  matrix,
  /// The vertices stand on a circle, and all arcs are drawn.
  circle,
  /// The vertices stand in rows, by the length of their shortest path to DrawingOptions::root.
  layers
};

inline constexpr std::array layout_names{"order", "matrix", "circle", "layers"};

/// A set of vertices that a drawing fills with one colour, and the set's name in the legend.
struct Mark {
  std::string label;
  Mask vertices;
};

struct DrawingOptions {
  /// How the drawing arranges the vertices. By default, the layout that is easiest to read is
  /// chosen. For a small digraph, that is Layout::layers if `root` is set.
  std::optional<Layout> layout{};
  /// The vertex by whose distance Layout::layers groups the others. The default is a vertex of
  /// least in-degree.
  std::optional<Vertex> root{};
  /// The sets to colour. There may be as many as there are `mark_colours`.
  std::vector<Mark> marks{};
  /// The name of each vertex. Without names, the vertices are numbered from 0.
  std::vector<std::string> names{};
};

/// Lays `digraph` out as shapes, which svg_of() and tikz_of() can write.
Scene drawing_of(const SmallDigraph& digraph, const DrawingOptions& options = {});

}  // namespace tfvs::report
