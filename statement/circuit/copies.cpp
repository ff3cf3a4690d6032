#include "tfvs/statement/circuit/copies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/circuit/structure.hpp"

namespace tfvs::statement {
namespace {

using enumerate::Family;

// What it adds to a formula's size to go through all ways to place a member.
double size_of_all_copies(const Family& family, std::size_t vertices) {
  if (const auto& rule = family.rule()) {
    return count_subsets(vertices, rule->order) *
               (1 + count_subsets(rule->order, rule->transitive)) +
           Formula::size_of_a_gate * count_subsets(vertices, rule->transitive);
  }
  double size = 0;
  for (const SmallDigraph& member : family.listed()) {
    double labellings = 1;
    for (std::size_t k = 2; k <= member.order(); ++k) labellings *= static_cast<double>(k);
    size +=
        count_subsets(vertices, member.order()) * labellings * count_subsets(member.order() + 1, 2);
  }
  return size;
}

// Literals that together say that `set` induces a tournament. A formula for tournaments needs none.
std::vector<int> tournament_on(DigraphFormula& formula, Mask set) {
  std::vector<int> literals;
  for_each_pair(formula.of_tournaments() != nullptr ? 0 : set, [&](Vertex u, Vertex v) {
    literals.insert(literals.end(), {formula.are_joined(u, v), -formula.is_two_cycle(u, v)});
  });
  return literals;
}

// Visits each set that may be a copy, once for each way in which it may be one.
void for_each_placing(DigraphFormula& formula, const Family& family, const SymbolicSet& within,
                      const std::function<void(Mask, std::vector<int>)>& visit) {
  const Mask pool = possible_members(within);
  const auto place = [&](Mask set, std::vector<int> conditions) {
    for (const Vertex v : Members(set)) conditions.push_back(within[v]);
    visit(set, std::move(conditions));
  };
  if (const auto& rule = family.rule()) {
    return for_each_subset(pool, rule->order,
                           [&](Mask set) { place(set, conditions_of(formula, *rule, set)); });
  }
  for (const SmallDigraph& member : family.listed()) {
    if (member.order() > size_of(pool)) continue;
    std::vector<Vertex> image(member.order());
    std::iota(image.begin(), image.end(), Vertex{0});
    std::set<std::string> seen;
    do {
      const SmallDigraph labelled = SmallDigraph::with_arcs(
          member.order(), [&](Vertex u, Vertex v) { return member.has_arc(image[u], image[v]); });
      if (!seen.insert(io::to_digraph6(labelled)).second) continue;
      for_each_subset(pool, member.order(),
                      [&](Mask set) { place(set, arcs_placing(formula, labelled, set)); });
    } while (std::next_permutation(image.begin(), image.end()));
  }
}

void guess_member_of_rule(DigraphFormula& formula, const Family::Rule& rule,
                          const SymbolicSet& within, int claim) {
  const SymbolicSet copy = guessed_subset(formula, within);
  formula.require({-claim, count_of(formula, copy).at_least(rule.order)});
  for_each_pair(possible_members(copy), [&](Vertex u, Vertex v) {
    for (const int literal : tournament_on(formula, only(u) | only(v)))
      formula.require({-claim, -copy[u], -copy[v], literal});
  });
  if (rule.transitive > rule.order) return;
  for_each_subset(possible_members(copy), rule.transitive, [&](Mask part) {
    sat::Clause clause{-claim, -formula.is_acyclic(part)};
    for (const Vertex v : Members(part)) clause.push_back(-copy[v]);
    formula.require(clause);
  });
}

// Guesses an image for each vertex.
void guess_listed_member(DigraphFormula& formula, const Family& family, const SymbolicSet& within,
                         int claim) {
  sat::Clause one_is_chosen{-claim};
  std::vector<SymbolicSet> images;
  for (const SmallDigraph& member : family.listed()) {
    const int chosen = one_is_chosen.emplace_back(formula.new_variable());
    for (Vertex a = 0; a < member.order(); ++a) {
      if (a == images.size()) images.push_back(guessed_subset(formula, within));
      formula.require({-chosen, formula.any_of(images[a])});
      for (Vertex b = 0; b < a; ++b) {
        for (const Vertex u : Members(possible_members(within))) {
          for (const Vertex v : Members(possible_members(within))) {
            const int there = member.has_arc(a, b) ? formula.arc(u, v) : -formula.arc(u, v);
            const int back = member.has_arc(b, a) ? formula.arc(v, u) : -formula.arc(v, u);
            formula.require(
                {-chosen, -images[a][u], -images[b][v], u == v ? -Formula::truth : there});
            if (u != v && back != there)
              formula.require({-chosen, -images[a][u], -images[b][v], back});
          }
        }
      }
    }
  }
  formula.require(one_is_chosen);
}

std::string name_of(const Family& family) {
  if (const auto& rule = family.rule()) return fmt::format("{}:{}", rule->order, rule->transitive);
  std::string members;
  for (const SmallDigraph& member : family.listed())
    members += (members.empty() ? "" : " ") + io::to_digraph6(member);
  return members;
}

}  // namespace

std::vector<int> arcs_placing(const DigraphFormula& formula, const SmallDigraph& digraph,
                              Mask set) {
  std::vector<int> arcs;
  Vertex source = 0;
  for (const Vertex u : Members(set)) {
    const Mask beaten = in_labels_of(set, digraph.out(source));
    const Mask beating = in_labels_of(set, digraph.in(source++));
    for (const Vertex v : Members(beaten)) arcs.push_back(formula.arc(u, v));
    for (const Vertex v : Members(set & ~beaten & ~only(u))) {
      // Without 2-cycles, an arc already says that its reverse is absent.
      if (has_two_cycles(formula.kind()) || (beating & only(v)) == 0)
        arcs.push_back(-formula.arc(u, v));
    }
  }
  return arcs;
}

std::vector<int> conditions_of(DigraphFormula& formula, const Family::Rule& rule, Mask set) {
  std::vector<int> conditions = tournament_on(formula, set);
  for_each_subset(set, rule.transitive,
                  [&](Mask part) { conditions.push_back(-formula.is_acyclic(part)); });
  return conditions;
}

int has_copy(DigraphFormula& formula, const Family& family, const SymbolicSet& within) {
  const auto guess = [&formula, &family, within](int claim) {
    if (family.rule()) return guess_member_of_rule(formula, *family.rule(), within, claim);
    guess_listed_member(formula, family, within, claim);
  };
  const auto expand = [&formula, &family, within](const Structure::RuleOut& rule_out) {
    for_each_placing(formula, family, within,
                     [&](Mask, std::vector<int> conditions) { rule_out(std::move(conditions)); });
  };
  const auto find = [&formula, &family](const SmallDigraph& digraph, Mask set) {
    WorkCounter counter(formula.stop());
    const std::optional<Mask> copy = family.find_copy(digraph, set, counter);
    return copy ? std::optional(Structure::Sets{*copy}) : std::nullopt;
  };
  const auto conditions = [&formula, &family, within](const Structure::Sets& sets,
                                                      const SmallDigraph& digraph) {
    std::vector<int> all = family.rule() ? conditions_of(formula, *family.rule(), sets[0])
                                         : arcs_placing(formula, digraph.induced(sets[0]), sets[0]);
    for (const Vertex v : Members(sets[0])) all.push_back(within[v]);
    return all;
  };
  return exists(formula,
                {"a member of " + name_of(family), within, guess, expand,
                 size_of_all_copies(family, size_of(possible_members(within))), find, conditions});
}

SymbolicNumber count_copies(DigraphFormula& formula, const Family& family,
                            const SymbolicSet& within) {
  formula.require_room(size_of_all_copies(family, size_of(possible_members(within))));
  std::map<Mask, std::vector<int>> ways;
  for_each_placing(formula, family, within, [&](Mask set, std::vector<int> conditions) {
    ways[set].push_back(formula.all_of(std::move(conditions)));
  });
  std::vector<int> is_copy;
  is_copy.reserve(ways.size());
  for (auto& [set, literals] : ways) is_copy.push_back(formula.any_of(std::move(literals)));
  return count_of(formula, is_copy);
}

}  // namespace tfvs::statement
