#include "tfvs/core/digraph.hpp"

#include <array>
#include <string>
#include <utility>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/error.hpp"

namespace tfvs {
namespace {

using Word = VertexSet::Word;
constexpr std::size_t side = VertexSet::word_bits;

// Tile by tile, because setting single bits down a column misses the cache on every one.
// `row(u)` is one of `height` sets over `width` vertices.
template <class Row>
std::vector<VertexSet> transposed(std::size_t height, std::size_t width, const Row& row) {
  // A cache line of each row at a time.
  constexpr std::size_t band = 8 * side;
  std::vector<VertexSet> columns(width, VertexSet(height));
  for (std::size_t start = 0; start < width; start += band) {
    for (std::size_t top = 0; top < height; top += side) {
      for (std::size_t left = start; left < std::min(width, start + band); left += side) {
        std::array<Word, side> tile{};
        Word any = 0;
        for (Vertex u = top; u < std::min(height, top + side); ++u)
          any |= tile[u - top] = row(u).words()[left / side];
        if (any == 0) continue;
        transpose(tile);
        for (Vertex v = left; v < std::min(width, left + side); ++v)
          columns[v].words()[top / side] = tile[v - left];
      }
    }
  }
  return columns;
}

[[noreturn]] void refuse_short_cycle(Vertex u, Vertex v) {
  if (u == v) throw InputError("a loop at vertex " + std::to_string(u));
  throw InputError("a 2-cycle between vertices " + std::to_string(u) + " and " + std::to_string(v));
}

void refuse_short_cycles(const Digraph& digraph) {
  for (Vertex u = 0; digraph.has_short_cycles(); ++u) {
    const Vertex v = digraph.out(u).first_common(digraph.in(u));
    if (v != digraph.order()) refuse_short_cycle(u, v);
  }
}

}  // namespace

Digraph::Digraph(std::size_t order) : out_(order, VertexSet(order)), in_(out_) {}

Digraph::Digraph(std::vector<VertexSet> rows) : Digraph(with_short_cycles(std::move(rows))) {
  refuse_short_cycles(*this);
}

Digraph Digraph::with_short_cycles(std::vector<VertexSet> rows) {
  const std::size_t n = rows.size();
  for (const VertexSet& row : rows) {
    if (row.universe() != n) throw InputError("the matrix is not square");
  }
  Digraph digraph;
  digraph.in_ = transposed(n, n, [&](Vertex u) -> const VertexSet& { return rows[u]; });
  digraph.out_ = std::move(rows);
  std::size_t returned = 0;
  for (Vertex u = 0; u < n; ++u) {
    if (!digraph.out(u).intersects(digraph.in(u))) continue;
    returned += digraph.out(u).count_common(digraph.in(u));
    digraph.loops_ += digraph.has_arc(u, u) ? 1U : 0U;
  }
  digraph.two_cycles_ = (returned - digraph.loops_) / 2;
  return digraph;
}

void Digraph::add_arc(Vertex from, Vertex to) {
  if (std::max(from, to) >= order()) {
    throw InputError("there is no vertex " + std::to_string(std::max(from, to)));
  }
  if (from == to || out_[to].contains(from)) refuse_short_cycle(from, to);
  out_[from].insert(to);
  in_[to].insert(from);
}

std::size_t Digraph::arc_count() const {
  std::size_t count = 0;
  for (const VertexSet& row : out_) count += row.size();
  return count;
}

std::size_t Digraph::open_pairs() const {
  return order() * (order() - 1) / 2 + loops_ + two_cycles_ - arc_count();
}

Digraph Digraph::induced(const std::vector<Vertex>& vertices) const {
  const std::size_t n = vertices.size();
  if (n > 4 * side && 16 * n > order()) {
    // Picking rows is free, and picking columns is picking rows of the transpose.
    std::vector<VertexSet> beaten =
        transposed(n, order(), [&](Vertex v) -> const VertexSet& { return in_[vertices[v]]; });
    std::vector<VertexSet> rows;
    rows.reserve(n);
    for (const Vertex u : vertices) rows.push_back(beaten.at(u));
    beaten = {};
    return with_short_cycles(std::move(rows));
  }
  std::vector<VertexSet> rows(n, VertexSet(n));
  for (Vertex u = 0; u < n; ++u) {
    const VertexSet& beaten = out_[vertices[u]];
    for (std::size_t left = 0; left < n; left += side) {
      Word word = 0;
      for (Vertex v = left; v < std::min(n, left + side); ++v) {
        word |= static_cast<Word>(beaten.contains(vertices[v])) << (v - left);
      }
      rows[u].words()[left / side] = word;
    }
  }
  return with_short_cycles(std::move(rows));
}

Tournament::Tournament(Digraph digraph) : Digraph(std::move(digraph)) {
  refuse_short_cycles(*this);
  if (const std::size_t open = open_pairs(); open != 0) {
    throw InputError("not a tournament: " + std::to_string(open) + " open pairs");
  }
}

}  // namespace tfvs
