#include <map>
#include <set>

#include "support.hpp"
#include "tfvs/enumerate/small_members.hpp"

namespace tfvs {
namespace {

std::multiset<std::string> forms_of(const std::vector<SmallDigraph>& digraphs) {
  std::multiset<std::string> forms;
  for (const SmallDigraph& one : digraphs) forms.insert(to_digraph6(canonical_form(one)));
  return forms;
}

HereditaryClass::MakeTest test_from(const HereditaryClass::Test& test) {
  return [test](const Stop&) { return test; };
}

}  // namespace

TEST_CASE("the generator counts the known number of members of each class") {
  const std::map<DigraphClass, std::vector<std::uint64_t>> known{
      {DigraphClass::oriented, {1, 1, 2, 7, 42, 582, 21'480}},
      {DigraphClass::semicomplete, {1, 1, 2, 7, 42, 582, 21'480}},
      {DigraphClass::loopless, {1, 1, 3, 16, 218, 9608}},
      {DigraphClass::bipartite, {1, 1, 2, 4, 9, 19, 47, 129, 409, 1519}}};
  for (const auto& [kind, counts] : known) {
    for (std::size_t order = 0; order < counts.size(); ++order) {
      const Enumeration all(HereditaryClass(kind), order);
      std::uint64_t count = 0;
      for (std::size_t piece = 0; piece < all.pieces(); ++piece) count += all.count_piece(piece);
      CHECK(count == counts[order]);
    }
  }
}

TEST_CASE("the generator gives each member of a class once, as trying every new vertex does") {
  for (const auto& [kind, order] : {std::pair{DigraphClass::oriented, 5U},
                                    {DigraphClass::semicomplete, 4U},
                                    {DigraphClass::loopless, 4U},
                                    {DigraphClass::bipartite, 10U}}) {
    const bool has_sides = kind == DigraphClass::bipartite;
    std::vector<SmallDigraph> plain;
    for (std::size_t side = 0; side <= (has_sides ? order / 2 : 0); ++side) {
      const SmallMembers wider(kind == DigraphClass::semicomplete ? DigraphClass::loopless : kind,
                               order, side);
      for (std::size_t i = 0; i < wider.size(); ++i) {
        if (!why_not_in(kind, wider[i])) plain.emplace_back(wider[i]);
      }
    }
    CAPTURE(name_of(kind));
    with_and_without_avx2([&, kind = kind, order = order] {
      CHECK(forms_of(all_members(kind, order)) == forms_of(as_catalogue(plain)));
    });
  }
}

TEST_CASE("pruning and splitting leave the other digraphs in their sequence") {
  const HereditaryClass::Test has_low_scores = [](const SmallDigraph& digraph) {
    return score_sequence(digraph).back() <= 2;
  };
  for (const DigraphClass kind : other_classes) {
    const std::size_t order = quick_test_order(kind);
    std::vector<SmallDigraph> wanted = all_members(kind, order);
    REQUIRE(std::erase_if(wanted, std::not_fn(has_low_scores)) > 0);

    HereditaryClass members(kind);
    members.member_test = test_from(has_low_scores);
    const Enumeration all(members, order);
    std::vector<SmallDigraph> whole;
    std::vector<SmallDigraph> in_parts;
    all.visit_all([&](const SmallDigraph& one) { whole.push_back(one); });
    for (std::size_t piece = 0; piece < all.pieces(); ++piece)
      all.split(piece).visit_all([&](const SmallDigraph& one) { in_parts.push_back(one); });
    CHECK(whole == wanted);
    CHECK(in_parts == wanted);
  }
}

TEST_CASE("a thin class reaches orders at which no loop could try every new vertex") {
  // A digraph with at most one arc at each vertex is a matching.
  HereditaryClass matchings(DigraphClass::oriented);
  matchings.member_test = test_from([](const SmallDigraph& digraph) {
    for (Vertex v = 0; v < digraph.order(); ++v) {
      if (size_of(digraph.out(v) | digraph.in(v)) > 1) return false;
    }
    return true;
  });
  std::size_t count = 0;
  Enumeration(matchings, 22).visit_all([&](const SmallDigraph&) { ++count; });
  CHECK(count == 12);
}

}  // namespace tfvs
