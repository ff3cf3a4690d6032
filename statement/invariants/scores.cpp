// What the scores of vertices and of pairs decide.

#include "tfvs/statement/invariants/scores.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// The scores that occur, as a set.
Mask scores_in(const SmallDigraph& digraph) {
  return with_best_instructions([&] {
    Mask scores = 0;
    for (Vertex v = 0; v < digraph.order(); ++v) scores |= only(size_of(digraph.out(v)));
    return scores;
  });
}

Mask some_scores_in(const SmallDigraph& digraph) {
  if (digraph.order() == 0) throw NoValue("the empty set has no scores");
  return scores_in(digraph);
}

Candidates scores_within(DigraphFormula& formula, const SymbolicSet& set) {
  Candidates scores;
  for (const Vertex v : Members(possible_members(set)))
    scores.emplace_back(count_of(formula, formula.out(v, set)), set[v]);
  return scores;
}

Number order(const SmallDigraph& digraph, Workspace& /*work*/) {
  return digraph.order();
}

Number min_score(const SmallDigraph& digraph, Workspace& /*work*/) {
  return lowest(some_scores_in(digraph));
}

Number max_score(const SmallDigraph& digraph, Workspace& /*work*/) {
  return std::bit_width(some_scores_in(digraph)) - 1;
}

// Every other triple has one vertex that beats the other two.
Number triangles(const SmallTournament& t, Workspace& /*work*/) {
  return with_best_instructions([&] {
    const std::size_t n = t.order();
    std::size_t twice_transitive = 0;
    for (Vertex v = 0; v < n; ++v) twice_transitive += size_of(t.out(v)) * (size_of(t.out(v)) - 1);
    return n * (n - 1) * (n - 2) / 6 - twice_transitive / 2;
  });
}

bool regular(const SmallTournament& t, Workspace& /*work*/) {
  return has_equal_scores(t);
}

// In a doubly regular tournament on 4k + 3 vertices, an arc u→v sorts the other vertices into four
// classes. k + 1 of them close a triangle with it, and each other class has k.
bool may_grow_doubly_regular(const SmallTournament& t, std::size_t final_order) {
  if (final_order % 4 != 3) return final_order <= 1;
  const std::size_t k = final_order / 4;
  return with_best_instructions([&] {
    for (Vertex u = t.order(); u-- > 0;) {
      for (const Vertex v : Members(t.out(u))) {
        if (size_of(t.out(u) & t.out(v)) > k || size_of(t.in(u)&t.in(v)) > k ||
            size_of(t.out(u) & t.in(v)) > k || size_of(t.in(u)&t.out(v)) > k + 1)
          return false;
      }
    }
    return true;
  });
}

bool doubly_regular(const SmallTournament& t, Workspace& /*work*/) {
  return has_equal_scores(t) && may_grow_doubly_regular(t, t.order());
}

Mask copeland(const SmallTournament& t, Workspace& /*work*/) {
  const Mask highest = std::bit_floor(scores_in(t));
  Mask winners = 0;
  for (Vertex v = 0; v < t.order(); ++v) {
    if (only(size_of(t.out(v))) == highest) winners |= only(v);
  }
  return winners;
}

SymbolicValue encode_order(DigraphFormula& formula, const SymbolicSet& set) {
  return count_of(formula, set);
}

SymbolicValue encode_min_score(DigraphFormula& formula, const SymbolicSet& set) {
  return least_of(formula, scores_within(formula, set));
}

SymbolicValue encode_max_score(DigraphFormula& formula, const SymbolicSet& set) {
  return greatest_of(formula, scores_within(formula, set));
}

SymbolicValue encode_triangles(TournamentFormula& formula, const SymbolicSet& set) {
  std::vector<int> triples;
  for_each_subset(possible_members(set), 3,
                  [&](Mask triple) { triples.push_back(formula.is_triangle(triple, set)); });
  return count_of(formula, triples);
}

SymbolicValue encode_regular(TournamentFormula& formula, const SymbolicSet& set) {
  const SymbolicNumber size = count_of(formula, set);
  std::vector<int> each;
  for (const auto& [score, is_member] : scores_within(formula, set))
    each.push_back(
        formula.any_of({-is_member, is_equal(formula, score.scaled(formula, 2, 1), size)}));
  return formula.all_of(std::move(each));
}

SymbolicValue encode_doubly_regular(TournamentFormula& formula, const SymbolicSet& set) {
  const SymbolicNumber size = count_of(formula, set);
  std::vector<int> each{std::get<int>(encode_regular(formula, set))};
  for_each_subset(possible_members(set), 2, [&](Mask pair) {
    const Vertex u = lowest(pair);
    const Vertex v = lowest(pair & ~only(u));
    const SymbolicNumber common = count_of(formula, formula.out(u, formula.out(v, set)));
    each.push_back(
        formula.any_of({-set[u], -set[v], is_equal(formula, common.scaled(formula, 4, 3), size)}));
  });
  return formula.all_of(std::move(each));
}

SymbolicValue encode_copeland(TournamentFormula& formula, const SymbolicSet& set) {
  const Candidates scores = scores_within(formula, set);
  const SymbolicNumber greatest = greatest_of(formula, scores);
  SymbolicSet winners = set;
  auto score = scores.begin();
  for (const Vertex v : Members(possible_members(set)))
    winners[v] = formula.all_of({set[v], is_at_most(formula, greatest, (score++)->first)});
  return winners;
}

}  // namespace

bool has_equal_scores(const SmallTournament& t) {
  const Mask scores = scores_in(t);
  return (scores & (scores - 1)) == 0;
}

Invariant n_row() {
  return computed_by<order>({.name = "n",
                             .meaning = "number of vertices",
                             .cost = 1,
                             .hereditary = true,
                             .measures = Measures::order,
                             .on_digraphs = {as_value<order>, encode_order}});
}

Invariant min_score_row() {
  return computed_by<min_score>({.name = "min_score",
                                 .meaning = "least out-degree",
                                 .cost = 10,
                                 .measures = Measures::least_score,
                                 .needs_vertex = true,
                                 .most_after = by_one_each,
                                 .on_digraphs = {as_value<min_score>, encode_min_score}});
}

Invariant max_score_row() {
  return computed_by<max_score>({.name = "max_score",
                                 .meaning = "greatest out-degree",
                                 .cost = 10,
                                 .hereditary = true,
                                 .measures = Measures::greatest_score,
                                 .needs_vertex = true,
                                 .most_after = up_to_all_others,
                                 .on_digraphs = {as_value<max_score>, encode_max_score}});
}

Invariant triangles_row() {
  return computed_by<triangles>({.name = "triangles",
                                 .meaning = "directed triangles",
                                 .cost = 10,
                                 .hereditary = true,
                                 .encode = encode_triangles,
                                 .most_after = by_new_triangles,
                                 .on_digraphs = triangles_on_digraphs()});
}

Invariant regular_row() {
  return computed_by<regular>({.name = "regular",
                               .meaning = "all scores are equal",
                               .cost = 10,
                               .measures = Measures::equal_scores,
                               .encode = encode_regular});
}

Invariant doubly_regular_row() {
  return computed_by<doubly_regular>(
      {.name = "doubly_regular",
       .meaning = "regular, and each pair beats equally many together",
       .cost = 15,
       .measures = Measures::equal_scores,
       .may_grow = may_grow_doubly_regular,
       .encode = encode_doubly_regular});
}

Invariant copeland_row() {
  return computed_by<copeland>({.name = "copeland",
                                .meaning = "those of greatest score",
                                .cost = 30,
                                .encode = encode_copeland});
}

}  // namespace tfvs::statement::invariants
