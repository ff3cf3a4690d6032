#include "tfvs/core/small_tournament.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/error.hpp"

namespace tfvs {

SmallTournament::SmallTournament(const Tournament& tournament) : order_(tournament.order()) {
  if (order_ > max_order) {
    throw InputError("at most " + std::to_string(max_order) + " vertices are possible here");
  }
  for (Vertex v = 0; v < order_; ++v) rows_[v] = tournament.out(v).words()[0];
}

SmallTournament SmallTournament::induced(Mask set) const {
  SmallTournament part;
  with_best_instructions([&] {
    std::size_t count = 0;
    for (const Vertex v : Members(set)) part.rows_[count++] = rows_[v] & set;
    // Closes the gaps from the highest down, in all rows at once, four to a vector instruction.
    for (Mask gaps = ~set & (std::bit_floor(set | 1U) - 1); gaps != 0;) {
      const Mask gap = std::bit_floor(gaps);
      gaps ^= gap;
      for (std::size_t first = 0; first < count; first += 4) {
        for (Mask& row : std::span(part.rows_).subspan(first).first<4>())
          row = (row & (gap - 1)) | ((row >> 1U) & ~(gap - 1));
      }
    }
    part.order_ = count;
  });
  return part;
}

Tournament SmallTournament::to_tournament() const {
  Digraph digraph(order_);
  for (Vertex u = 0; u < order_; ++u) {
    for (const Vertex v : Members(rows_[u])) digraph.add_arc(u, v);
  }
  return Tournament(std::move(digraph));
}

std::string listing(Mask set) {
  std::string text;
  for (const Vertex v : Members(set)) text += (text.empty() ? "" : ", ") + std::to_string(v);
  return "{" + text + "}";
}

std::size_t min_fvs_size(const SmallTournament& t) {
  std::size_t kept = 0;
  while (has_transitive(t.rows(), t.vertices(), kept + 1)) ++kept;
  return t.order() - kept;
}

Mask reaching(const SmallTournament& t, Vertex v, Mask within) {
  Mask reached = only(v);
  for (Mask expanded = 0; expanded != reached;) {
    const Vertex next = lowest(reached & ~expanded);
    expanded |= only(next);
    reached |= t.in(next)&within;
  }
  return reached;
}

std::vector<std::size_t> score_sequence(const SmallTournament& t) {
  std::vector<std::size_t> scores;
  for (Vertex v = 0; v < t.order(); ++v) scores.push_back(size_of(t.out(v)));
  std::sort(scores.begin(), scores.end());
  return scores;
}

}  // namespace tfvs
