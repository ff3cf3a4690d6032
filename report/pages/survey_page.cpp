#include "tfvs/report/pages/survey_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pages/page_frame.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"
#include "tfvs/report/pictures/markup.hpp"

namespace tfvs::report {
namespace {

using Entries = std::vector<Distribution::Entry>;

constexpr std::size_t max_bars = 48;
constexpr std::size_t max_labelled_bars = 8;
constexpr double left = 34;
constexpr double width = 260;
constexpr double top = 10;
constexpr double height = 110;

struct Bar {
  std::string from;
  std::string to;
  std::uint64_t count = 0;
};

// One for each value or, where those are many, for each of some equally wide ranges.
std::vector<Bar> bars_of(const Entries& entries) {
  std::vector<Bar> bars(std::min(entries.size(), max_bars));
  for (std::size_t i = 0; i < entries.size(); ++i) {
    std::size_t place = i;
    if (entries.size() > max_bars) {
      const Rational low(entries.front().value);
      const Rational share =
          (Rational(entries[i].value) - low) / (Rational(entries.back().value) - low);
      place = std::min(static_cast<std::size_t>(share.get_d() * max_bars), max_bars - 1);
    }
    Bar& bar = bars[place];
    if (bar.count == 0) bar.from = entries[i].value;
    bar.to = entries[i].value;
    bar.count += entries[i].count;
  }
  return bars;
}

std::string label(double x, double y, const char* anchor, const std::string& text) {
  constexpr std::size_t longest = 14;
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" font-size="10">{}</text>)", x,
                     y, anchor,
                     escaped(text.size() > longest ? text.substr(0, longest) + "…" : text));
}

// The scale is logarithmic, since the extremes are what matters and they are rare.
std::string plot(const Entries& entries, const std::string& noun) {
  const std::vector<Bar> bars = bars_of(entries);
  const auto decades =
      static_cast<int>(std::to_string(std::ranges::max(bars, {}, &Bar::count).count).size());
  const auto y_of = [&](double decade) {
    return top + height * (decades - decade) / (decades + 0.3);
  };
  std::string svg;
  for (int decade = 0; decade <= decades; decade += 1 + decades / 7) {
    svg += fmt::format(R"(<path d="M{} {:.1f}h{}" stroke="#e4e7eb"/>)", left, y_of(decade), width);
    svg += label(left - 4, y_of(decade) + 3, "end",
                 decade < 4 ? "1" + std::string(static_cast<std::size_t>(decade), '0')
                            : fmt::format("1e{}", decade));
  }
  const double step = width / static_cast<double>(bars.size());
  const double thickness = std::min(0.8 * step, 40.0);
  double x = left - step / 2;
  for (const Bar& bar : bars) {
    x += step;
    if (bar.count == 0) continue;
    const double y = y_of(std::log10(static_cast<double>(bar.count)));
    svg += fmt::format(
        R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="#2f6690"><title>{}: {}</title></rect>)",
        x - thickness / 2, y, thickness, top + height - y,
        bar.from == bar.to ? bar.from : bar.from + " to " + bar.to, io::with_commas(bar.count));
    if (bars.size() <= max_labelled_bars) svg += label(x, top + height + 13, "middle", bar.from);
  }
  if (bars.size() > max_labelled_bars) {
    svg += label(left, top + height + 13, "start", entries.front().value) +
           label(left + width, top + height + 13, "end", entries.back().value);
  }
  return framed(left + width + 4, top + height + 18,
                ("The number of " + noun + "s with each value").c_str(), svg);
}

std::string extreme(const char* name, const Distribution::Entry& entry) {
  return fmt::format("<figure>{}<figcaption>{} {}<br><small>{}<br>{}</small></figcaption></figure>",
                     svg_of(drawing_of(io::parse_member(entry.digraph6))), name,
                     escaped(entry.value),
                     entry.count == 1 ? "the only one" : "one of " + io::with_commas(entry.count),
                     escaped(entry.digraph6));
}

std::string card(const Distribution& one, const std::string& noun) {
  std::string html = fmt::format("<article><h3>{}</h3><p><small>{}{}</small></p>",
                                 io::counted(one.order, "vertex", "vertices"),
                                 io::counted(one.tournaments, noun, noun + "s"),
                                 one.finished ? "" : ", unfinished");
  if (!one.entries.empty()) {
    html += plot(one.entries, noun) + "<div class=\"pair\">" +
            (one.entries.size() == 1
                 ? extreme("always", one.entries[0])
                 : extreme("min", one.entries.front()) + extreme("max", one.entries.back())) +
            "</div>";
  }
  return html + "</article>\n";
}

}  // namespace

std::string survey_page(const Survey& survey) {
  const std::string noun = member_noun(survey.extent.kind);
  std::string body;
  for (const std::string& remark : survey.remarks)
    body += "<p><strong>" + escaped(remark) + "</strong></p>";
  if (!survey.extent.where.empty()) body += "<dl>" + fact("Where", survey.extent.where) + "</dl>";
  body += "<p>Each plot counts the " + noun + "s with each value, on a logarithmic scale.</p>\n";
  for (const auto& of_expression : survey.distributions) {
    if (of_expression.empty()) continue;
    body += "<h2>" + escaped(of_expression[0].expression) + "</h2><div class=\"cards\">\n";
    for (const Distribution& one : of_expression) body += card(one, noun);
    body += "</div>\n";
  }
  return page("A survey of " + noun + "s", body);
}

}  // namespace tfvs::report
