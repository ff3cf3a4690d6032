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

Curve bent(Point from, Point to, double bend) {
  // The middle of a cubic curve goes three quarters of the way to its control points.
  const double share = bend / 0.75 / std::hypot(to.x - from.x, to.y - from.y);
  const auto control = [&](double along) {
    return Point{from.x + along * (to.x - from.x) + share * (to.y - from.y),
                 from.y + along * (to.y - from.y) - share * (to.x - from.x)};
  };
  return {from, control(1.0 / 3), control(2.0 / 3), to};
}

std::string arrow(const Curve& curve, double radius, const char* colour) {
  constexpr double head_length = 7;
  constexpr double head_spread = 0.4;
  const Point start = towards(curve.from, curve.first_control, radius);
  const Point tip = towards(curve.to, curve.last_control, radius);
  const Point base = towards(curve.to, curve.last_control, radius + head_length);
  const Point side{head_spread * (tip.y - base.y), -head_spread * (tip.x - base.x)};
  return fmt::format(
      R"(<path d="M{:.1f} {:.1f}C{:.1f} {:.1f} {:.1f} {:.1f} {:.1f} {:.1f}" fill="none" stroke="{}"/>)"
      R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f} {:.1f} {:.1f}z" fill="{}"/>)"
      "\n",
      start.x, start.y, curve.first_control.x, curve.first_control.y, curve.last_control.x,
      curve.last_control.y, base.x, base.y, colour, tip.x, tip.y, base.x + side.x, base.y + side.y,
      base.x - side.x, base.y - side.y, colour);
}

}  // namespace tfvs::report
