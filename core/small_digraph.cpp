#include "tfvs/core/small_digraph.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/error.hpp"

namespace tfvs {

SmallDigraph::SmallDigraph(const Digraph& digraph) : order_(digraph.order()) {
  if (order_ > max_order) {
    throw InputError("at most " + std::to_string(max_order) + " vertices are possible here");
  }
  if (digraph.loops() > 0) throw InputError("a digraph with a loop is not possible here");
  for (Vertex v = 0; v < order_; ++v) rows_[v] = digraph.out(v).words()[0];
}

SmallDigraph::Rows SmallDigraph::columns() const {
  // Above this order a digraph may have so many arcs that it is quicker to move whole words.
  constexpr std::size_t max_order_arc_by_arc = 24;
  Rows columns{};
  if (order_ > max_order_arc_by_arc) {
    transpose(columns = rows_);
    return columns;
  }
  for (Vertex u = 0; u < order_; ++u) {
    for (const Vertex v : Members(rows_[u])) columns[v] |= only(u);
  }
  return columns;
}

std::size_t SmallDigraph::arc_count() const {
  return with_best_instructions([&] {
    std::size_t count = 0;
    for (Vertex v = 0; v < order_; ++v) count += size_of(rows_[v]);
    return count;
  });
}

bool SmallDigraph::is_tournament_on(Mask set) const {
  if (as_derived() != nullptr) return true;
  for (const Vertex v : Members(set)) {
    for (const Vertex u : Members(set & (only(v) - 1))) {
      if (has_arc(u, v) == has_arc(v, u)) return false;
    }
  }
  return true;
}

void SmallDigraph::copy_part(const SmallDigraph& whole, Mask set) {
  with_best_instructions([&] {
    std::size_t count = 0;
    for (const Vertex v : Members(set)) rows_[count++] = whole.rows_[v] & set;
    // Closes the gaps from the highest down, in all rows at once, four to a vector instruction.
    for (Mask gaps = ~set & (std::bit_floor(set | 1U) - 1); gaps != 0;) {
      const Mask gap = std::bit_floor(gaps);
      gaps ^= gap;
      for (std::size_t first = 0; first < count; first += 4) {
        for (Mask& row : std::span(rows_).subspan(first).first<4>())
          row = (row & (gap - 1)) | ((row >> 1U) & ~(gap - 1));
      }
    }
    order_ = count;
  });
}

Digraph SmallDigraph::to_digraph() const {
  std::vector<VertexSet> rows(order_, VertexSet(order_));
  for (Vertex v = 0; v < order_; ++v) rows[v].words()[0] = rows_[v];
  return Digraph::with_short_cycles(std::move(rows));
}

std::string listing(Mask set) {
  std::string text;
  for (const Vertex v : Members(set)) text += (text.empty() ? "" : ", ") + std::to_string(v);
  return "{" + text + "}";
}

std::vector<std::size_t> score_sequence(const SmallDigraph& digraph) {
  std::vector<std::size_t> scores;
  for (Vertex v = 0; v < digraph.order(); ++v) scores.push_back(size_of(digraph.out(v)));
  std::sort(scores.begin(), scores.end());
  return scores;
}

}  // namespace tfvs
