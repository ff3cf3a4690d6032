#include "tfvs/report/pictures/scene.hpp"

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::report {

double width_of(const std::string& text, double font_size) {
  return 0.62 * font_size * static_cast<double>(io::display_width(io::printable(text)));
}

Scene::Bounds Scene::bounds() const {
  Bounds box{};
  const auto include = [&](Point point, double margin) {
    box = {{std::min(box.low.x, point.x - margin), std::min(box.low.y, point.y - margin)},
           {std::max(box.high.x, point.x + margin), std::max(box.high.y, point.y + margin)}};
  };
  for (const Disc& disc : discs) include(disc.centre, radius_of(disc));
  for (const Rule& rule : rules) include(rule.to, 0);
  for (const Arc& arc : arcs) {
    // Every curve is symmetric, so its middle is the furthest from the straight line.
    const auto& [from, first, last, to] = arc.curve;
    include({(from.x + 3 * (first.x + last.x) + to.x) / 8,
             (from.y + 3 * (first.y + last.y) + to.y) / 8},
            radius / 2);
  }
  for (const Text& text : texts) {
    const double length = width_of(text.text, size_of(text)) * (text.ends_there ? -1 : 1);
    include(text.at, size_of(text) / 2);
    include(text.is_turned ? Point{text.at.x, text.at.y - length}
                           : Point{text.at.x + length, text.at.y},
            size_of(text) / 2);
  }
  return box;
}

}  // namespace tfvs::report
