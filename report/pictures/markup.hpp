#pragma once

#include <string>
#include <string_view>

namespace tfvs::report {

/// The text, made safe for HTML, SVG and XML, also inside an attribute. Control characters become
/// \xNN.
std::string escaped(std::string_view text);

/// Like escaped(), but keeps line ends.
std::string escaped_lines(std::string_view text);

/// An SVG picture around `content`.
std::string framed(double width, double height, const char* label, const std::string& content);

struct Point {
  double x;
  double y;
};

/// An SVG arrow between the rims of two discs, bent to its left by `bend` in the middle.
std::string arrow(Point from, Point to, double radius, double bend, const char* colour);

inline constexpr const char* ink = "#1f2933";
inline constexpr const char* muted = "#7b8794";
inline constexpr const char* accent = "#c2321f";

}  // namespace tfvs::report
