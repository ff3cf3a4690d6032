#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "tfvs/report/pictures/scene.hpp"

namespace tfvs::report {
namespace {

constexpr double pixels_per_point = 1.25;
constexpr double svg_margin = 6;

std::string svg_text(Point at, double size, const char* anchor, const std::string& text,
                     const std::string& attributes = "") {
  return fmt::format(
      R"(<text x="{:.1f}" y="{:.1f}" dy="{:.1f}" font-size="{}" text-anchor="{}"{}>{}</text>)"
      "\n",
      at.x, at.y, 0.35 * size, size, anchor, attributes, escaped(text));
}

std::string svg_disc(const Scene& scene, const Scene::Disc& disc) {
  const auto& [centre, label, colours, is_sample] = disc;
  const auto circle = [&](const char* fill) {
    return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="{}" stroke="{}"/>)",
                       disc.centre.x, disc.centre.y, scene.radius_of(disc), fill, ink);
  };
  const auto on_rim = [&](std::size_t sector) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(sector) /
                         static_cast<double>(disc.colours.size());
    return fmt::format("{:.1f} {:.1f}", disc.centre.x - scene.radius * std::sin(angle),
                       disc.centre.y - scene.radius * std::cos(angle));
  };
  std::string svg;
  for (std::size_t i = 0; colours.size() > 1 && i < colours.size(); ++i) {
    svg +=
        fmt::format(R"(<path d="M{0:.1f} {1:.1f}L{2}A{3} {3} 0 0 0 {4}z" fill="{5}"/>)", centre.x,
                    centre.y, on_rim(i), scene.radius, on_rim(i + 1), mark_colours.at(colours[i]));
  }
  svg += circle(colours.empty()      ? "#fff"
                : colours.size() > 1 ? "none"
                                     : mark_colours.at(colours[0]));
  return svg + (label.empty() ? "\n" : svg_text(centre, scene.font_size, "middle", label));
}

std::string svg_matrix(const Scene& scene) {
  std::string cells;
  const double side = scene.cell_side();
  for (const Point& cell : scene.cells)
    cells += fmt::format("M{0} {1}h{2}v{2}h-{2}z", cell.x - side / 2, cell.y - side / 2, side);
  std::string svg =
      cells.empty() ? "" : fmt::format("<path d=\"{}\" fill=\"{}\"/>\n", cells, muted);
  for (const Scene::Rule& rule : scene.rules) {
    svg += fmt::format("<path d=\"M{} {}L{} {}\" stroke=\"{}\" stroke-width=\"{}\"/>\n",
                       rule.from.x, rule.from.y, rule.to.x, rule.to.y, rule.is_dark ? ink : faint,
                       rule.is_dark ? 1.2 : 0.5);
  }
  return svg;
}

}  // namespace

std::string svg_of(const Scene& scene) {
  std::string svg = svg_matrix(scene);
  for (const Scene::Arc& arc : scene.arcs)
    svg += arrow(arc.curve, scene.radius, arc.stands_out ? accent : muted);
  for (const Scene::Disc& disc : scene.discs) svg += svg_disc(scene, disc);
  for (const Scene::Text& text : scene.texts) {
    const std::string turn =
        fmt::format(R"svg( transform="rotate(-90 {:.1f} {:.1f})")svg", text.at.x, text.at.y);
    svg += svg_text(text.at, scene.size_of(text), text.ends_there ? "end" : "start", text.text,
                    text.is_turned ? turn : "");
  }
  auto [low, high] = scene.bounds();
  for (const std::string& line : scene.caption) {
    high.y += 1.4 * scene.note_size;
    high.x = std::max(high.x, low.x + 0.9 * width_of(line, scene.note_size));
    svg += svg_text({low.x, high.y}, scene.note_size, "start", line, R"( fill="#52606d")");
  }
  high.y += scene.caption.empty() ? 0 : scene.note_size / 2;
  const auto pixels = [](double length) {
    return std::ceil(pixels_per_point * (length + 2 * svg_margin));
  };
  return framed(pixels(high.x - low.x), pixels(high.y - low.y), scene.description,
                fmt::format(R"(<rect width="100%" height="100%" fill="#fff"/>)"
                            R"svg(<g transform="scale({}) translate({:.1f} {:.1f})" )svg"
                            "stroke-width=\"0.8\">\n{}</g>",
                            pixels_per_point, svg_margin - low.x, svg_margin - low.y, svg)) +
         "\n";
}

}  // namespace tfvs::report
