// Sets of winners that come from a lottery over the vertices. Each lottery is the one optimum of a
// covering LP, which is solved exactly. A vertex that stands in a row k times has coefficient k.

#include <algorithm>

#include "tfvs/solver/lp/exact_lp.hpp"
#include "tfvs/statement/invariants/kings.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// Minimises the sum of x, subject to `row_of(v)` for each vertex. Returns numerators.
template <class RowOf>
std::vector<mpz_class> lottery(const SmallTournament& t, const RowOf& row_of, Workspace& work) {
  std::vector<solver::Row> rows;
  for (Vertex v = 0; v < t.order(); ++v) rows.push_back({row_of(v), 1});
  return solver::solve_exactly(rows, unit_weights(t.order()), {}, work.counter.stop()).numerators;
}

// With 2 for a win and 1 for a draw, the equilibrium gains at least 1 against each vertex.
Mask bipartisan(const SmallTournament& t, Workspace& work) {
  const auto gain_against = [&](Vertex v) {
    std::vector<Vertex> row{v};
    for (const Vertex winner : Members(t.in(v))) row.insert(row.end(), 2, winner);
    return row;
  };
  const std::vector<mpz_class> chances = lottery(t, gain_against, work);
  Mask support = 0;
  for (Vertex v = 0; v < t.order(); ++v) support |= chances[v] > 0 ? only(v) : 0;
  return support;
}

// Brandt and Fischer's algorithm: for a part X of the set, the bipartisan set of the vertices that
// X leaves uncovered is a part too.
Mask minimal_covering(const SmallTournament& t, Workspace& work) {
  Mask covering = 0;
  for (Mask uncovered = t.vertices(); uncovered != 0;) {
    covering |= in_labels_of(uncovered, bipartisan(t.induced(uncovered), work));
    uncovered = 0;
    for (const Vertex w : Members(t.vertices() & ~covering))
      uncovered |= is_king_among(t, w, covering) ? only(w) : 0;
  }
  return covering;
}

// The chances x of holding the table are stationary if, for each v, x(v) times the losses of v is
// the sum of x over out(v). For chances that sum to 1, that says that the row of v is tight. The
// rows add up to n times the sum of x, so at the optimum they are all tight.
Mask markov(const SmallTournament& t, Workspace& work) {
  const auto balance_at = [&](Vertex v) {
    std::vector<Vertex> row(1 + size_of(t.in(v)), v);
    for (const Vertex winner : Members(t.in(v))) row.push_back(winner);
    return row;
  };
  const std::vector<mpz_class> chances = lottery(t, balance_at, work);
  const auto greatest = std::max_element(chances.begin(), chances.end());
  Mask likeliest = 0;
  for (Vertex v = 0; v < t.order(); ++v) likeliest |= chances[v] == *greatest ? only(v) : 0;
  return likeliest;
}

}  // namespace

Invariant bipartisan_row() {
  return computed_by<bipartisan>(
      {.name = "bipartisan",
       .meaning = "the support of the tournament game's mixed equilibrium",
       .cost = 40'000});
}

Invariant minimal_covering_row() {
  return computed_by<minimal_covering>(
      {.name = "minimal_covering",
       .meaning = "the least X such that no other w is a king of X | {w}",
       .cost = 50'000});
}

Invariant markov_row() {
  return computed_by<markov>(
      {.name = "markov",
       .meaning = "most often at a table where the winner meets a random other",
       .cost = 40'000});
}

}  // namespace tfvs::statement::invariants
