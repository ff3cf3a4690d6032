#include "tfvs/statement/circuit/tournament_formula.hpp"

#include "tfvs/core/weights.hpp"

namespace tfvs::statement {
namespace {

void grow_subsets(Mask chosen, Mask rest, std::size_t missing,
                  const std::function<void(Mask)>& visit) {
  if (missing == 0) return visit(chosen);
  while (size_of(rest) >= missing) {
    const Mask next = only(lowest(rest));
    rest &= ~next;
    grow_subsets(chosen | next, rest, missing - 1, visit);
  }
}

// Building a formula that is sure to be too large would only waste the time.
void require_room(std::size_t vertices, std::size_t size) {
  mpz_class subsets;
  mpz_bin_uiui(subsets.get_mpz_t(), vertices, size);
  // Each has a gate over its triples.
  if (subsets * (1 + size * (size - 1) * (size - 2) / 2) > Formula::max_literals)
    throw TooLarge("the formula", "too many literals");
}

std::vector<Vertex> members_of(Mask set) {
  std::vector<Vertex> members;
  for (const Vertex v : Members(set)) members.push_back(v);
  return members;
}

// The literals that put `t` on `places`, vertex for vertex.
std::vector<int> placed(const SmallTournament& t, const std::vector<Vertex>& places) {
  std::vector<int> arcs;
  for (Vertex u = 0; u < t.order(); ++u) {
    for (const Vertex v : Members(t.out(u))) {
      arcs.push_back(TournamentFormula::arc(places[u], places[v]));
    }
  }
  return arcs;
}

}  // namespace

void for_each_subset(Mask set, std::size_t size, const std::function<void(Mask)>& visit) {
  grow_subsets(0, set, size, visit);
}

TournamentFormula::TournamentFormula(std::size_t order) : order_(order) {
  for_each_subset(vertices(), 2, [&](Mask) { new_variable(); });
}

int TournamentFormula::arc(Vertex from, Vertex to) {
  if (from == to) return -truth;
  if (from > to) return -arc(to, from);
  return truth + 1 + static_cast<int>(to * (to - 1) / 2 + from);
}

int TournamentFormula::is_transitive(Mask set) {
  const auto [known, is_new] = transitive_.try_emplace(set, truth);
  if (is_new && size_of(set) == 3) {
    const std::vector<Vertex> v = members_of(set);
    known->second = -any_of({all_of({arc(v[0], v[1]), arc(v[1], v[2]), arc(v[2], v[0])}),
                             all_of({arc(v[1], v[0]), arc(v[2], v[1]), arc(v[0], v[2])})});
  } else if (is_new) {
    std::vector<int> triples;
    for_each_subset(set, 3, [&](Mask triple) { triples.push_back(is_transitive(triple)); });
    known->second = all_of(std::move(triples));
  }
  return known->second;
}

void TournamentFormula::require_free_of(const enumerate::Family::Rule& rule, Mask within) {
  if (size_of(within) >= rule.order) require_room(size_of(within), rule.transitive);
  for_each_subset(within, rule.order, [&](Mask set) {
    sat::Clause clause;
    for_each_subset(set, rule.transitive,
                    [&](Mask part) { clause.push_back(is_transitive(part)); });
    require(clause);
  });
}

void TournamentFormula::require_member(const enumerate::Family& family, Mask set) {
  if (const auto& rule = family.rule()) {
    require_room(size_of(set), rule->transitive);
    for_each_subset(set, rule->transitive, [&](Mask part) { require({-is_transitive(part)}); });
    return;
  }
  sat::Clause is_one_of_them;
  for (const SmallTournament& member : family.listed()) {
    if (member.order() == size_of(set)) {
      is_one_of_them.push_back(all_of(placed(member, members_of(set))));
    }
  }
  require(is_one_of_them);
}

void TournamentFormula::require_min_in_degree(Vertex root) {
  const auto losses = [&](Vertex v) {
    std::vector<int> arcs;
    for (const Vertex u : Members(vertices())) arcs.push_back(arc(u, v));
    return at_least(arcs);
  };
  const std::vector<int> of_root = losses(root);
  // The minimum is at most the mean. SAT solvers are slow to find that out by themselves.
  require({-of_root[(order_ - 1) / 2 + 1]});
  for (const Vertex v : Members(vertices() & ~only(root))) {
    const std::vector<int> of_other = losses(v);
    for (std::size_t k = 1; k < order_; ++k) require({-of_root[k], of_other[k]});
  }
}

SmallTournament TournamentFormula::model(sat::SatSolver& solver) const {
  return SmallTournament::from(order_,
                               [&](Vertex u, Vertex v) { return solver.is_true(arc(u, v)); });
}

sat::Clause TournamentFormula::differs_from(const SmallTournament& t, Mask set) {
  sat::Clause clause = placed(t.induced(set), members_of(set));
  for (int& literal : clause) literal = -literal;
  return clause;
}

}  // namespace tfvs::statement
