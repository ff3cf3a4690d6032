#include "tfvs/report/pictures/scene.hpp"

#include <algorithm>
#include <cmath>

#include "tfvs/io/text.hpp"

namespace tfvs::report {

double width_of(const std::string& text, double font_size) {
  return 0.62 * font_size * static_cast<double>(io::display_width(io::printable(text)));
}

double Scene::bend_round_discs(std::size_t from, std::size_t to) const {
  constexpr int samples = 40;
  constexpr int bends = 30;
  double best = 0;
  double best_clearance = 0;
  for (int nth = 0; nth < bends && best_clearance < 1.6 * radius; ++nth) {
    const double bend = (nth % 2 == 0 ? nth : -nth) * radius / 4;
    const auto [a, b, c, d] = bent(discs[from].centre, discs[to].centre, bend);
    double clearance = HUGE_VAL;
    for (int sample = 1; sample < samples; ++sample) {
      const double t = static_cast<double>(sample) / samples;
      const double s = 1 - t;
      const Point at{s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x),
                     s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y)};
      for (std::size_t other = 0; other < discs.size(); ++other) {
        if (other == from || other == to) continue;
        clearance = std::min(
            clearance, std::hypot(at.x - discs[other].centre.x, at.y - discs[other].centre.y));
      }
    }
    if (clearance > best_clearance) best = bend;
    best_clearance = std::max(best_clearance, clearance);
  }
  return best;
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
