#include "tfvs/report/pictures/ranking_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "tfvs/core/structure.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/markup.hpp"

namespace tfvs::report {
namespace {

constexpr std::size_t max_listed = 60;
constexpr std::size_t max_cells = 250;
constexpr double heading_height = 72;
constexpr const char* safe = "#2f8f5b";

// How many of the ranked should stand before `v`, so that it has the fewest upsets.
std::size_t best_slot(const Digraph& digraph, const std::vector<Vertex>& ranking, Vertex v) {
  std::size_t best = 0;
  long upsets = 0;
  long fewest = 0;
  for (std::size_t i = 0; i < ranking.size(); ++i) {
    upsets += digraph.has_arc(v, ranking[i]) ? 1 : 0;
    upsets -= digraph.in(v).contains(ranking[i]) ? 1 : 0;
    if (upsets < fewest) {
      fewest = upsets;
      best = i + 1;
    }
  }
  return best;
}

std::vector<Vertex> with_removed_inserted(const Digraph& digraph, const Result& result) {
  std::vector<std::vector<Vertex>> slots(result.ranking.size() + 1);
  for (const Vertex v : by_balance(digraph, result.removed)) {
    slots[best_slot(digraph, result.ranking, v)].push_back(v);
  }
  std::vector<Vertex> order;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    order.insert(order.end(), slots[i].begin(), slots[i].end());
    if (i < result.ranking.size()) order.push_back(result.ranking[i]);
  }
  return order;
}

const char* fate_of(Vertex v, const solver::Optima& optima) {
  if (optima.always_removed.contains(v)) return "always out";
  if (optima.never_removed.contains(v)) return "never out";
  return optima.undecided.contains(v) ? "undecided" : "sometimes out";
}

// A second margin, for a picture with `per_cell` items to a row.
std::string fate_margin(const std::vector<Vertex>& order, std::size_t per_cell,
                        const solver::Optima& optima) {
  std::string svg;
  for (const auto& [set, colour] :
       {std::pair(&optima.always_removed, ink), std::pair(&optima.never_removed, safe)}) {
    std::string path;
    for (std::size_t i = 0; i < order.size(); ++i) {
      const double height = 1 / static_cast<double>(per_cell);
      if (set->contains(order[i]))
        path += fmt::format("M-1.3 {:.3f}h1v{:.3f}h-1z", static_cast<double>(i) * height, height);
    }
    svg += fmt::format(R"(<path d="{}" fill="{}"/>)", path, colour);
  }
  return svg;
}

std::string document(double width, double height, const Result& result, const char* legend,
                     const std::string& content) {
  const std::string title = fmt::format(
      "Remove {} and the other {} can be ranked{}", io::with_commas(result.removed.size()),
      io::with_commas(result.ranking.size()), result.optimal() ? " (optimal)" : "");
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}" )"
      R"(height="{1:.0f}" font-family="sans-serif" font-size="14" fill="{2}">
<title>{3}</title><rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-weight="bold">{3}</text><text x="16" y="46" font-size="12">{4}</text>
{5}</svg>
)",
      width, height, ink, title, legend, content);
}

std::string list_picture(const Instance& instance, const Result& result,
                         const std::optional<solver::Optima>& optima,
                         const std::vector<Vertex>& order) {
  constexpr double row_height = 26;
  constexpr double radius = 5;
  constexpr double byte_width = 9;
  const auto bend_of = [](std::size_t rows) { return 14 * std::sqrt(static_cast<double>(rows)); };
  const double x = 24 + bend_of(order.size());
  const auto place = [&](std::size_t row) {
    return Point{x, heading_height + row_height * static_cast<double>(row)};
  };
  std::string arcs;
  std::string items;
  double width = 480;
  for (std::size_t row = 0, rank = 0; row < order.size(); ++row) {
    const Vertex v = order[row];
    for (std::size_t above = 0; above < row; ++above) {
      if (!instance.digraph.has_arc(v, order[above])) continue;
      arcs += arrow(bent(place(row), place(above), bend_of(row - above)), radius, accent);
    }
    const bool removed = result.removed.contains(v);
    const std::string label = removed ? "out" : std::to_string(++rank);
    const std::string fate =
        optima ? fmt::format(R"(<tspan dx="10" font-size="12" fill="{}">{}</tspan>)",
                             optima->never_removed.contains(v)    ? safe
                             : optima->always_removed.contains(v) ? accent
                                                                  : muted,
                             fate_of(v, *optima))
               : "";
    items += fmt::format(
        R"(<g fill="{0}"><circle cx="{1:.1f}" cy="{2}" r="{3}" fill="{4}" stroke="{0}"/>)"
        R"(<text x="{5:.1f}" y="{2}" dy="5" text-anchor="end">{6}</text>)"
        R"(<text x="{7:.1f}" y="{2}" dy="5" xml:space="preserve">{8}</text></g>)"
        "\n",
        removed ? accent : ink, x, place(row).y, radius, removed ? "#fff" : ink, x + 38, label,
        x + 48, escaped(instance.caption(v)) + fate);
    width = std::max(width, x + (optima ? 170 : 64) +
                                byte_width * static_cast<double>(instance.caption(v).size()));
  }
  return document(width, place(order.size()).y, result,
                  "Red items are removed. An arrow is an upset, from winner to loser.",
                  arcs + items);
}

// The share of each cell's pairs in which the row beat the column, in a few shades.
std::string matrix_picture(const Digraph& digraph, const Result& result,
                           const std::optional<solver::Optima>& optima,
                           const std::vector<Vertex>& order) {
  constexpr std::size_t shades = 6;
  constexpr double side = 750;
  const std::size_t per_cell = (order.size() + max_cells - 1) / max_cells;
  const std::size_t cells = (order.size() + per_cell - 1) / per_cell;
  const auto members = [&](std::size_t cell) {
    return std::min(per_cell, order.size() - cell * per_cell);
  };
  std::vector<std::size_t> cell_of(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) cell_of[order[i]] = i / per_cell;
  std::vector<std::size_t> wins(cells * cells);
  std::vector<std::size_t> removed(cells);
  for (const Vertex u : order) {
    for (const Vertex v : digraph.out(u)) ++wins[cell_of[u] * cells + cell_of[v]];
    removed[cell_of[u]] += result.removed.contains(u) ? 1U : 0U;
  }

  // Rounded up, so that a single upset shows.
  const auto shade = [](std::size_t part, std::size_t whole) {
    return (shades * part + whole - 1) / whole;
  };
  std::array<std::string, shades + 1> expected;
  std::array<std::string, shades + 1> upsets;
  for (std::size_t row = 0; row < cells; ++row) {
    upsets[shade(removed[row], members(row))] += fmt::format("M-4 {}h2.5v1h-2.5z", row);
    for (std::size_t column = 0; column < cells; ++column) {
      const std::size_t level = shade(wins[row * cells + column], members(row) * members(column));
      (column < row ? upsets : expected)[level] += fmt::format("M{} {}h1v1h-1z", column, row);
    }
  }
  std::string svg =
      fmt::format(R"svg(<g transform="translate(24 {}) scale({:.4f}) translate(4 0)" )svg"
                  R"(shape-rendering="crispEdges">)",
                  heading_height - 10, side / static_cast<double>(cells + 4));
  for (std::size_t level = 1; level <= shades; ++level) {
    svg += fmt::format(
        R"(<g opacity="{:.2f}"><path d="{}" fill="#b8c4d0"/><path d="{}" fill="{}"/></g>)"
        "\n",
        static_cast<double>(level + 1) / (shades + 1), expected[level], upsets[level], accent);
  }
  if (optima) {
    return document(side + 48, side + heading_height, result,
                    "Rows beat columns, best first. In the margin: red is removed here, black in "
                    "every optimum, green in none.",
                    svg + fate_margin(order, per_cell, *optima) + "</g>\n");
  }
  return document(side + 48, side + heading_height, result,
                  "Rows beat columns, best first. Red below the diagonal is an upset; red in the "
                  "margin marks removed items.",
                  svg + "</g>\n");
}

}  // namespace

std::string ranking_picture(const Instance& instance, const Result& result,
                            const std::optional<solver::Optima>& optima) {
  const std::vector<Vertex> order = with_removed_inserted(instance.digraph, result);
  return order.size() <= max_listed ? list_picture(instance, result, optima, order)
                                    : matrix_picture(instance.digraph, result, optima, order);
}

}  // namespace tfvs::report
