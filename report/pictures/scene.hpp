#pragma once

// A drawing of a digraph as plain shapes, from which both SVG and TikZ are written. Lengths are in
// points.

#include <array>
#include <string>
#include <vector>

#include "tfvs/report/pictures/markup.hpp"

namespace tfvs::report {

/// The colours that mark sets of vertices. They are light, so that dark text can be read on them.
inline constexpr std::array mark_colours{"#f7a838", "#7cc4f0", "#7fd6a4", "#eba3cf",
                                         "#f5e960", "#b3a6f2", "#c9a983", "#c4cad1"};

/// The shapes of one drawing, before they are written as SVG or TikZ.
struct Scene {
  /// A vertex, or a sample of colour in the legend.
  struct Disc {
    Point centre{};
    std::string label{};
    /// Indices into `mark_colours`. Each colour fills an equal sector of the disc.
    std::vector<std::size_t> colours{};
    /// Whether this is a sample in the legend, which is smaller so as not to look like a vertex.
    bool is_sample = false;
  };

  /// An arrow between the discs with the indices `from` and `to`.
  struct Arc {
    std::size_t from;
    std::size_t to;
    Curve curve;
    bool is_straight = false;
    /// Whether the arrow is red instead of grey.
    bool stands_out = false;
  };

  /// A grid line in a drawing of an adjacency matrix.
  struct Rule {
    Point from;
    Point to;
    bool is_dark = false;
  };

  /// One line of text in a drawing. The text starts at the point `at`, or ends there if
  /// `ends_there` is true. `at` lies halfway up the letters.
  struct Text {
    Point at;
    std::string text;
    bool ends_there = false;
    /// Whether the text is turned to run up the page.
    bool is_turned = false;
    /// Whether the text belongs to the picture's legend, where it explains a colour. Otherwise it
    /// names a vertex or a layer of vertices.
    bool is_in_legend = false;
  };

  /// The upper left and the lower right corner of a rectangle.
  struct Bounds {
    Point low;
    Point high;
  };

  double radius = 10;
  double font_size = 10;
  /// The font size of the legend and the caption. It grows with the drawing, so that they can still
  /// be read once the drawing is scaled down to a page.
  double note_size = 10;
  std::vector<Disc> discs{};
  std::vector<Arc> arcs{};
  /// The centres of a matrix's filled cells, which are squares with the side `cell_side()`.
  std::vector<Point> cells{};
  std::vector<Rule> rules{};
  std::vector<Text> texts{};
  /// What a screen reader says in place of the drawing.
  const char* description = "The tournament";
  /// Short sentences that say how to read the drawing.
  std::vector<std::string> caption{};

  double radius_of(const Disc& disc) const { return disc.is_sample ? 0.55 * note_size : radius; }
  double size_of(const Text& text) const { return text.is_in_legend ? note_size : font_size; }
  double cell_side() const { return 2 * radius + 2; }
  /// Returns a small bend with which an arc between the discs `from` and `to` passes clear of all
  /// other discs, or else as clear as it can.
  double bend_round_discs(std::size_t from, std::size_t to) const;

  /// The smallest rectangle that holds the origin and all shapes, without the caption.
  Bounds bounds() const;
};

/// An estimate of how wide `text` is in a font of this size.
double width_of(const std::string& text, double font_size);

/// The scene as an SVG element, which can be a file or stand in a page. The caption is at its foot.
std::string svg_of(const Scene& scene);

/// The scene as a `tikzpicture` that fits the width of a page. The caption is a comment, since a
/// paper has a caption of its own.
std::string tikz_of(const Scene& scene);

}  // namespace tfvs::report
