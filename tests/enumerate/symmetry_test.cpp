#include <algorithm>
#include <map>
#include <set>

#include "support.hpp"
#include "tfvs/enumerate/symmetric_enumeration.hpp"

namespace tfvs {
namespace {

using Lengths = std::vector<std::size_t>;

Lengths cycle_lengths(const std::vector<Vertex>& images) {
  Lengths lengths;
  for (Mask rest = lowest_bits<Mask>(images.size()); rest != 0;) {
    lengths.push_back(0);
    for (Vertex v = lowest(rest); (rest & only(v)) != 0; v = images[v], ++lengths.back())
      rest &= ~only(v);
  }
  std::sort(lengths.rbegin(), lengths.rend());
  return lengths;
}

// Goes through the automorphisms that begin with `images`, without nauty.
void add_cycle_types(const SmallTournament& t, std::vector<Vertex>& images,
                     std::set<Lengths>& types) {
  const Vertex v = images.size();
  if (v == t.order()) types.insert(cycle_lengths(images));
  for (Vertex image = 0; v < t.order() && image < t.order(); ++image) {
    bool fits = size_of(t.out(v)) == size_of(t.out(image));
    for (Vertex u = 0; u < v && fits; ++u)
      fits = images[u] != image && t.has_arc(u, v) == t.has_arc(images[u], image);
    if (!fits) continue;
    images.push_back(image);
    add_cycle_types(t, images, types);
    images.pop_back();
  }
}

std::multiset<std::string> listed(const Lengths& lengths) {
  std::multiset<std::string> lines;
  const SymmetricEnumeration all(lengths);
  for (std::size_t piece = 0; piece < all.pieces(); ++piece)
    all.visit_piece(piece,
                    [&](const SmallDigraph& t) { lines.insert(to_digraph6(canonical_form(t))); });
  return lines;
}

}  // namespace

TEST_CASE("prescribed symmetry gives what filtering gives, for each cycle type up to 9 vertices") {
  std::map<Lengths, std::multiset<std::string>> filtered;
  for (std::size_t order = 1; order <= 9; ++order) {
    Enumeration({}, order).visit_all([&](const SmallDigraph& digraph) {
      const SmallTournament t = as_tournament(digraph);
      std::set<Lengths> types;
      std::vector<Vertex> images;
      add_cycle_types(t, images, types);
      for (const Lengths& type : types) filtered[type].insert(to_digraph6(canonical_form(t)));
    });
  }
  // The partitions of 1 to 9 into odd parts.
  CHECK(filtered.size() == 32);
  for (const auto& [type, lines] : filtered) {
    CAPTURE(type);
    CHECK((listed(type) == lines));
  }
}

TEST_CASE("larger cycle types give no tournament twice, and the known numbers of circulants") {
  for (const auto& [order, count] :
       std::map<std::size_t, std::size_t>{{11, 4}, {13, 6}, {15, 16}, {19, 30}})
    CHECK(listed({order}).size() == count);
  for (const Lengths& type :
       {Lengths{25}, {27}, {9, 3}, {5, 5, 1}, {7, 7}, {9, 3, 1}, {3, 3, 3, 3}}) {
    const std::multiset<std::string> lines = listed(type);
    CAPTURE(type);
    CHECK(std::ranges::adjacent_find(lines) == lines.end());
  }
}

}  // namespace tfvs
