#include "tfvs/cli/pictures/tournament_picture.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "tfvs/cli/pictures/markup.hpp"
#include "tfvs/verify/claims/layer_statement.hpp"

namespace tfvs::cli {
namespace {

constexpr double radius = 11;

std::string discs(const std::vector<Point>& places) {
  std::string svg;
  for (Vertex v = 0; v < places.size(); ++v) {
    svg += fmt::format(R"(<circle cx="{0:.1f}" cy="{1:.1f}" r="{2}" fill="#fff" stroke="{3}"/>)"
                       R"(<text x="{0:.1f}" y="{1:.1f}" dy="4" text-anchor="middle">{4}</text>)"
                       "\n",
                       places[v].x, places[v].y, radius, ink, v);
  }
  return svg;
}

std::string framed(double width, double height, const char* label, const std::string& content) {
  return fmt::format(R"(<svg viewBox="0 0 {0} {1}" width="{0}" role="img" aria-label="{2}" )"
                     R"(font-size="12" fill="{3}">{4}</svg>)",
                     width, height, label, ink, content);
}

}  // namespace

std::string circle_picture(const SmallTournament& t) {
  const auto order = static_cast<double>(t.order());
  const double size = std::max(200.0, 22 * order);
  const double reach = size / 2 - radius - 2;
  std::vector<Point> places;
  for (Vertex v = 0; v < t.order(); ++v) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(v) / order;
    places.push_back({size / 2 + reach * std::sin(angle), size / 2 - reach * std::cos(angle)});
  }
  std::string arcs;
  for (Vertex u = 0; u < t.order(); ++u) {
    for (const Vertex v : Members(t.out(u))) arcs += arrow(places[u], places[v], radius, 0, muted);
  }
  return framed(size, size, "The tournament", arcs + discs(places));
}

std::string layers_picture(const SmallTournament& t, Vertex root) {
  constexpr double column_width = 64;
  constexpr double row_height = 84;
  constexpr double label_width = 40;
  const RootedLayers layers(t, root);
  std::vector<Mask> rows;
  Mask unreached = t.vertices();
  for (std::size_t number = 1; number <= layers.count(); ++number) {
    unreached &= ~rows.emplace_back(layers.layer(number));
  }
  if (unreached != 0) rows.push_back(unreached);
  double width = 0;
  for (const Mask row : rows)
    width = std::max(width, column_width * static_cast<double>(size_of(row)));

  std::vector<Point> places(t.order());
  std::string svg;
  double y = 20 - row_height;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    y += row_height;
    svg += fmt::format(R"(<text x="0" y="{}" dy="4">{}</text>)", y,
                       i < layers.count() ? fmt::format("V{}", i + 1) : "rest");
    double x = label_width + (width - column_width * static_cast<double>(size_of(rows[i]) + 1)) / 2;
    for (const Vertex v : Members(rows[i])) places[v] = {x += column_width, y};
  }
  for (Vertex u = 0; u < t.order(); ++u) {
    for (const Vertex v : Members(t.out(u))) {
      const double across = places[v].x - places[u].x;
      if (places[v].y < places[u].y) svg += arrow(places[u], places[v], radius, 0, accent);
      if (places[v].y != places[u].y) continue;
      // Arcs within a row hang below it, so as to pass the vertices between their ends.
      svg += arrow(places[u], places[v], radius, std::abs(across) > column_width ? -across / 6 : 0,
                   muted);
    }
  }
  return framed(label_width + width, y + 20 + width / 8, "The tournament by layers",
                svg + discs(places));
}

}  // namespace tfvs::cli
