#include "tfvs/report/pictures/tournament_picture.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "tfvs/report/pictures/markup.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"

namespace tfvs::report {
namespace {

constexpr double radius = 11;

std::string discs(const std::vector<Point>& places, bool numbered = true) {
  std::string svg;
  for (Vertex v = 0; v < places.size(); ++v) {
    svg += fmt::format(R"(<circle cx="{0:.1f}" cy="{1:.1f}" r="{2}" fill="#fff" stroke="{3}"/>)"
                       R"(<text x="{0:.1f}" y="{1:.1f}" dy="4" text-anchor="middle">{4}</text>)"
                       "\n",
                       places[v].x, places[v].y, radius, ink, numbered ? std::to_string(v) : "");
  }
  return svg;
}

double circle_size(const SmallTournament& t) {
  return std::max(200.0, 22 * static_cast<double>(t.order()));
}

std::vector<Point> on_circle(std::size_t count, Point centre, double extent) {
  std::vector<Point> places;
  for (Vertex v = 0; v < count; ++v) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(v) / static_cast<double>(count);
    places.push_back({centre.x + extent * std::sin(angle), centre.y - extent * std::cos(angle)});
  }
  return places;
}

std::string arcs(const SmallTournament& t, const std::vector<Point>& places) {
  std::string svg;
  for (Vertex u = 0; u < t.order(); ++u) {
    for (const Vertex v : Members(t.out(u)))
      svg += arrow(bent(places[u], places[v], 0), radius, muted);
  }
  return svg;
}

}  // namespace

std::string circle_picture(const SmallTournament& t) {
  const double size = circle_size(t);
  const std::vector<Point> places =
      on_circle(t.order(), {size / 2, size / 2}, size / 2 - radius - 2);
  return framed(size, size, "The tournament", arcs(t, places) + discs(places));
}

std::string named_circle_picture(const SmallTournament& t, const std::vector<std::string>& names,
                                 Mask removed) {
  std::size_t longest = 0;
  for (const std::string& name : names) longest = std::max(longest, name.size());
  const double extent = circle_size(t) * 0.6;
  const Point centre{extent + std::max(40.0, 30 + 8 * static_cast<double>(longest)), extent + 40};
  const std::vector<Point> places = on_circle(t.order(), centre, extent);
  const std::vector<Point> labels = on_circle(t.order(), centre, extent + 2 * radius);
  std::string svg =
      R"(<rect width="100%" height="100%" fill="#fff"/>)" + arcs(t, places) + discs(places, false);
  for (Vertex v = 0; v < t.order(); ++v) {
    const double across = labels[v].x - centre.x;
    svg += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" dy="4" text-anchor="{}">{}</text>)"
                       "\n",
                       labels[v].x, labels[v].y,
                       across > 1    ? "start"
                       : across < -1 ? "end"
                                     : "middle",
                       escaped(names[v]));
    if ((removed & only(v)) == 0) continue;
    svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}"/>)"
                       "\n",
                       places[v].x, places[v].y, radius, accent);
  }
  svg +=
      fmt::format(R"(<text x="{}" y="{}" text-anchor="middle">Arrows point to the loser.{}</text>)",
                  centre.x, 2 * centre.y + 12, removed == 0 ? "" : " Filled: a minimum FVS.");
  return framed(2 * centre.x, 2 * centre.y + 24, "The tournament", svg) + "\n";
}

std::string layers_picture(const SmallTournament& t, Vertex root) {
  constexpr double column_width = 64;
  constexpr double row_height = 84;
  constexpr double label_width = 40;
  const verify::RootedLayers layers(t, root);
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
      if (places[v].y < places[u].y) svg += arrow(bent(places[u], places[v], 0), radius, accent);
      if (places[v].y != places[u].y) continue;
      // Arcs within a row hang below it, so as to pass the vertices between their ends.
      svg += arrow(bent(places[u], places[v], std::abs(across) > column_width ? -across / 6 : 0),
                   radius, muted);
    }
  }
  return framed(label_width + width, y + 20 + width / 8, "The tournament by layers",
                svg + discs(places));
}

}  // namespace tfvs::report
