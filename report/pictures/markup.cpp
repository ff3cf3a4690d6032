#include "tfvs/report/pictures/markup.hpp"

#include <fmt/format.h>

#include <cmath>

#include "tfvs/io/text.hpp"

namespace tfvs::report {
namespace {

Point towards(Point from, Point to, double distance) {
  const double share = distance / std::hypot(to.x - from.x, to.y - from.y);
  return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : io::printable(text)) {
    switch (c) {
      case '&':
        safe += "&amp;";
        break;
      case '<':
        safe += "&lt;";
        break;
      case '>':
        safe += "&gt;";
        break;
      case '"':
        safe += "&quot;";
        break;
      case '\'':
        safe += "&#39;";
        break;
      default:
        safe += c;
    }
  }
  return safe;
}

std::string escaped_lines(std::string_view text) {
  std::string safe;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;) {
    safe += escaped(text.substr(0, end)) + "\n";
    text.remove_prefix(end + 1);
  }
  return safe + escaped(text);
}

std::string framed(double width, double height, const char* label, const std::string& content) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" role="img" )"
      R"(aria-label="{2}" font-family="system-ui, sans-serif" font-size="12" fill="{3}">{4}</svg>)",
      width, height, label, ink, content);
}

std::string arrow(Point from, Point to, double radius, double bend, const char* colour) {
  constexpr double head_length = 7;
  constexpr double head_spread = 0.4;
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  // A quadratic curve goes half of the way to its control point.
  const Point control{(from.x + to.x) / 2 + 2 * bend * (to.y - from.y) / length,
                      (from.y + to.y) / 2 - 2 * bend * (to.x - from.x) / length};
  const Point start = towards(from, control, radius);
  const Point tip = towards(to, control, radius);
  const Point base = towards(tip, control, head_length);
  const Point side{head_spread * (tip.y - base.y), -head_spread * (tip.x - base.x)};
  return fmt::format(
      R"(<path d="M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}" fill="none" stroke="{}"/>)"
      R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f} {:.1f} {:.1f}z" fill="{}"/>)"
      "\n",
      start.x, start.y, control.x, control.y, base.x, base.y, colour, tip.x, tip.y, base.x + side.x,
      base.y + side.y, base.x - side.x, base.y - side.y, colour);
}

}  // namespace tfvs::report
