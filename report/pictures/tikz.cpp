#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tfvs/report/formats/latex.hpp"
#include "tfvs/report/pictures/scene.hpp"

namespace tfvs::report {
namespace {

// The text of LaTeX's article class is 345 by 550 points. An indent and a caption need some of
// that.
constexpr Point room_on_page{328, 500};
constexpr double largest_scale = 0.85;

// In TikZ, y grows up the page.
std::string tikz_point(Point point) {
  return fmt::format("({:.1f},{:.1f})", point.x, 0 - point.y);
}

std::string tikz_colour(const std::string& name, std::string hex) {
  std::ranges::transform(hex, hex.begin(), [](char c) { return c >= 'a' ? c - 'a' + 'A' : c; });
  return fmt::format("\\definecolor{{{}}}{{HTML}}{{{}}}\n", name, hex.substr(1));
}

std::string tikz_head(const Scene& scene) {
  const auto [low, high] = scene.bounds();
  const double scale = std::min({largest_scale, room_on_page.x / (high.x - low.x + 2),
                                 room_on_page.y / (high.y - low.y + 2)});
  std::string text = latex_comment(R"(This picture needs \usepackage{tikz}.)");
  for (const std::string& line : scene.caption) text += latex_comment(line);
  // TikZ does not scale the widths of lines, and an arrow's tip follows the width of its line.
  text += fmt::format(R"(\begin{{tikzpicture}}[x=1pt, y=1pt, scale={0:.3f}, transform shape,
  line width={1:.2f}pt, font=\fontsize{{{2}}}{{{2}}}\selectfont, inner sep=0pt,
  vertex/.style={{circle, draw, minimum size={3}pt}}, arc/.style={{-latex, muted}},
  legend/.style={{scale={4:.2f}}}]
)",
                      scale, 0.7 * scale, scene.font_size, 2 * scene.radius,
                      scene.note_size / scene.font_size);
  text += tikz_colour("muted", muted) + tikz_colour("faint", faint) + tikz_colour("accent", accent);
  std::set<std::size_t> used;
  for (const Scene::Disc& disc : scene.discs) used.insert(disc.colours.begin(), disc.colours.end());
  for (const std::size_t colour : used)
    text += tikz_colour(fmt::format("mark{}", colour + 1), mark_colours.at(colour));
  // TikZ's own box would reach out to the control points of the curves.
  return text + fmt::format("\\useasboundingbox {} rectangle {};\n",
                            tikz_point({low.x - 1, low.y - 1}),
                            tikz_point({high.x + 1, high.y + 1}));
}

std::string tikz_disc(const Scene& scene, std::size_t index) {
  const auto& [centre, label, colours, is_sample] = scene.discs[index];
  if (is_sample) {
    return fmt::format("\\filldraw[fill=mark{}] {} circle ({:.1f});\n", colours.at(0) + 1,
                       tikz_point(centre), scene.radius_of(scene.discs[index]));
  }
  std::string text;
  for (std::size_t i = 0; colours.size() > 1 && i < colours.size(); ++i) {
    text += fmt::format("\\fill[mark{0}] {1} -- ++({2}:{4}) arc ({2}:{3}:{4}) -- cycle;\n",
                        colours[i] + 1, tikz_point(centre), 90 + 360 * i / colours.size(),
                        90 + 360 * (i + 1) / colours.size(), scene.radius);
  }
  return text + fmt::format("\\node[vertex{}] (v{}) at {} {{{}}};\n",
                            colours.size() == 1 ? fmt::format(", fill=mark{}", colours[0] + 1) : "",
                            index, tikz_point(centre), latex_name(label));
}

std::string tikz_arc(const Scene::Arc& arc) {
  const std::string way =
      arc.is_straight ? "--"
                      : fmt::format(".. controls {} and {} ..", tikz_point(arc.curve.first_control),
                                    tikz_point(arc.curve.last_control));
  return fmt::format("\\draw[arc{}] (v{}) {} (v{});\n", arc.stands_out ? ", accent" : "", arc.from,
                     way, arc.to);
}

}  // namespace

std::string tikz_of(const Scene& scene) {
  std::string text = tikz_head(scene);
  const double side = scene.cell_side();
  for (const Point& cell : scene.cells) {
    text += fmt::format("\\fill[muted] {0} rectangle +({1},{1});\n",
                        tikz_point({cell.x - side / 2, cell.y + side / 2}), side);
  }
  for (const Scene::Rule& rule : scene.rules) {
    text += fmt::format("\\draw[{}] {} -- {};\n", rule.is_dark ? "line width=0.5pt" : "faint",
                        tikz_point(rule.from), tikz_point(rule.to));
  }
  for (std::size_t i = 0; i < scene.discs.size(); ++i) text += tikz_disc(scene, i);
  for (const Scene::Arc& arc : scene.arcs) text += tikz_arc(arc);
  for (const Scene::Text& one : scene.texts) {
    text += fmt::format("\\node[anchor=mid {}{}] at {} {{{}}};\n", one.ends_there ? "east" : "west",
                        one.is_turned      ? ", rotate=90"
                        : one.is_in_legend ? ", legend"
                                           : "",
                        tikz_point(one.at),
                        one.is_in_legend ? latex_code(one.text) : latex_name(one.text));
  }
  return text + "\\end{tikzpicture}\n";
}

}  // namespace tfvs::report
