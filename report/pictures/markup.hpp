#pragma once

#include <string>
#include <string_view>

namespace tfvs::report {

/// `text` made safe for HTML, SVG and XML, also inside an attribute. Control characters become
/// \xNN.
std::string escaped(std::string_view text);

/// `text` made safe for HTML, SVG and XML, with its line ends kept.
std::string escaped_lines(std::string_view text);

/// An SVG picture around `content`. A screen reader speaks `label` in place of the picture.
std::string framed(double width, double height, const char* label, const std::string& content);

/// A place in a picture. x grows to the right, and y down the page.
struct Point {
  double x;
  double y;
};

/// A cubic Bézier curve, which leaves `from` towards `first_control`, and reaches `to` from the
/// direction of `last_control`.
struct Curve {
  Point from;
  Point first_control;
  Point last_control;
  Point to;
};

/// The curve from `from` to `to` whose middle lies `bend` to the left of the straight line.
Curve bent(Point from, Point to, double bend);

/// An SVG arrow along a curve that joins the centres of two discs of this radius. The arrow begins
/// and ends at the rims of the discs.
std::string arrow(const Curve& curve, double radius, const char* colour);

inline constexpr const char* ink = "#1f2933";
inline constexpr const char* muted = "#7b8794";
inline constexpr const char* faint = "#d9dee3";
inline constexpr const char* accent = "#c2321f";

}  // namespace tfvs::report
