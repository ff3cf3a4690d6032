// A small instance is solved again by a plain recurrence. On a larger one, CaDiCaL has to give a
// DRAT proof that nothing is lighter.

#include "tfvs/verify/judge/optimum.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/core/bits.hpp"
#include "tfvs/verify/judge/drat.hpp"
#include "tfvs/verify/judge/fvs_formula.hpp"

namespace tfvs::judge {
namespace {

constexpr std::size_t max_order_for_recurrence = 14;

// An acyclic set has a first vertex, which no member beats. `known` has -1 for a set not yet met.
Weight heaviest_acyclic(const Digraph& digraph, const Weights& weights, std::uint64_t set,
                        Weights& known) {
  if (known[set] >= 0) return known[set];
  Weight heaviest = 0;
  for (const Vertex first : Members(set)) {
    if (digraph.has_arc(first, first)) continue;
    const std::uint64_t rest = set & ~digraph.in(first).words()[0] & ~(std::uint64_t{1} << first);
    heaviest = std::max(heaviest, weights[first] + heaviest_acyclic(digraph, weights, rest, known));
  }
  return known[set] = heaviest;
}

}  // namespace

FalseOptimum::FalseOptimum(Weight claimed, Weight found)
    : std::logic_error(fmt::format(
          "the reference solver gives the optimum as {}, but the independent check finds {}",
          claimed, found)) {}

std::optional<Weight> optimum_by_recurrence(const Digraph& digraph, const Weights& weights) {
  require_valid(weights, digraph.order());
  if (digraph.order() > max_order_for_recurrence) return std::nullopt;
  Weights known(std::size_t{1} << digraph.order(), -1);
  return weight_of(digraph.vertices(), weights) -
         heaviest_acyclic(digraph, weights, known.size() - 1, known);
}

void prove_optimum(const Digraph& digraph, const Weights& weights, Weight optimum,
                   const Stop& stop) {
  std::vector<sat::Clause> clauses;
  FvsFormula formula(digraph, [&](const sat::Clause& clause) { clauses.push_back(clause); });
  formula.set_weights(weights);
  const int is_lighter = formula.weighs_at_most(optimum - 1);
  clauses.push_back({is_lighter});
  // A proof is about one fixed formula, so the cycles that it needs are gathered first.
  std::optional<sat::SatSolver> solver;
  for (std::size_t fixed = 0; fixed != clauses.size();) {
    solver.emplace(stop, sat::SatSolver::Proof::drat);
    fixed = clauses.size();
    for (const sat::Clause& clause : clauses) solver->add(clause);
    for (; solver->satisfiable(); solver->add(clauses.back())) {
      if (const auto lighter = formula.take_model(*solver)) throw FalseOptimum(optimum, *lighter);
    }
  }
  std::string dimacs = fmt::format("p cnf {} {}\n", formula.variables(), clauses.size());
  for (const sat::Clause& clause : clauses) dimacs += fmt::format("{} 0\n", fmt::join(clause, " "));
  if (const auto fault = find_proof_fault(dimacs, all_at_once(solver->proof()), stop))
    throw FalseOptimum("CaDiCaL's proof of an optimum is rejected: " + *fault);
}

}  // namespace tfvs::judge
