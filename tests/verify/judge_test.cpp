#include "support.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/drat.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/judge/oracle.hpp"
#include "tfvs/verify/paper/sat/reductions.hpp"

namespace tfvs {
namespace {

// All eight clauses on three variables.
constexpr const char* cube =
    "p cnf 3 8\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n-1 2 3 0\n-1 2 -3 0\n-1 -2 3 0\n-1 -2 -3 "
    "0\n";

bool accepts(const std::string& formula, const std::string& proof) {
  return !find_proof_fault(formula, all_at_once(proof));
}

}  // namespace

TEST_CASE("the oracle agrees with brute force") {
  Random random(20);
  for (std::size_t round = 0; round < 300; ++round) {
    const std::size_t order = round % 11;
    const Digraph digraph = random_digraph(order, 0.4, round % 3 == 0 ? 0.5 : 0, random);
    const Weights weights = random_weights(order, testing_weightings[round % 4], random);
    REQUIRE(Oracle(digraph).optimum(weights) == brute_force_optimum(digraph, weights));
  }
  constexpr Weight big = Weight{1} << 53;
  CHECK(Oracle(parse_upper("101")).optimum({big + 1, big, big + 1}) == big);
  CHECK_THROWS_AS(Oracle(paley_tournament(7), Stop().after(0)).optimum(unit_weights(7)), Stopped);
}

TEST_CASE("the checker rejects each kind of false certificate") {
  const Tournament paley = paley_tournament(7);
  const std::vector<Vertex> all = paley.vertices().members();
  const auto fault = [&](const std::vector<Vertex>& removed, const Packing& packing) {
    return find_fault(paley, unit_weights(7), removed, packing).value_or("");
  };
  CHECK(fault({3, 4, 5, 6}, {{all, 4, 1}}).empty());
  CHECK_THAT(fault({4, 5, 6}, {}), Contains("a cycle remains"));
  CHECK_THAT(fault({3, 4, 5, 6, 6}, {}), Contains("repeated vertex"));
  CHECK_THAT(fault({3, 4, 5, 6, 7}, {}), Contains("unknown vertex"));
  CHECK_THAT(fault(all, {{all, 5, 1}}), Contains("fewer are enough"));
  CHECK_THAT(fault(all, {{all, 4, fraction(1000001, 1000000)}}), Contains("more than its weight"));
  CHECK_THAT(fault(all, {{all, 4, 2}, {all, 0, -1}}), Contains("negative multiplier"));
  CHECK_THAT(fault(all, {{{0, 1, 3, 3}, 1, 0}}), Contains("repeated vertex"));
  CHECK(find_fault(digraph_of(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}), unit_weights(4), {}, {}));
}

TEST_CASE("the checker accepts exactly the needs that brute force finds") {
  Random random(21);
  for (std::size_t round = 0; round < 100; ++round) {
    // The padding takes the block beyond one word, where another method applies.
    const Digraph small = random_digraph(10, 0.4, round % 2 == 0 ? 0.4 : 0, random);
    Digraph digraph(round % 10 < 2 ? 70 : 10);
    for (Vertex u = 0; u < 10; ++u) {
      for (const Vertex v : small.out(u)) digraph.add_arc(u, v);
    }
    const std::vector<Vertex> all = digraph.vertices().members();
    const auto needs = static_cast<std::size_t>(brute_force_optimum(small, unit_weights(10)));
    CHECK_FALSE(find_fault(digraph, unit_weights(all.size()), all, {{all, needs, 1}}));
    CHECK(find_fault(digraph, unit_weights(all.size()), all, {{all, needs + 1, 1}}));
  }
}

TEST_CASE("the checker finds the needs of large blocks, sparse and dense") {
  Random random(61);
  for (std::size_t round = 0; round < 24; ++round) {
    const std::size_t order = 25 + random.below(round % 2 == 0 ? 10 : 50);
    const Digraph digraph =
        round % 2 == 0 ? random_digraph(order, 0.1, 0, random)
                       : random_digraph(order, 0.5, 1 - 3.0 / static_cast<double>(order), random);
    const Weights weights = unit_weights(order);
    const std::vector<Vertex> all = digraph.vertices().members();
    const auto needs = static_cast<std::size_t>(Oracle(digraph).optimum(weights));
    CHECK_FALSE(find_fault(digraph, weights, all, {{all, needs, 1}}));
    CHECK(find_fault(digraph, weights, all, {{all, needs + 1, 1}}));
  }
}

TEST_CASE("the DRAT checker rejects each kind of false proof") {
  CHECK(accepts(cube, "1 2 0\n1 0\n2 0\n0\n"));
  CHECK_FALSE(accepts(cube, "0\n"));
  CHECK_FALSE(accepts(cube, ""));
  CHECK_FALSE(accepts(cube, "1 2 0\n1 0\n0\n"));
  CHECK_FALSE(accepts(cube, "1 2 0\n1 0\n2 3 0\n0\n"));
  // Here the first step does not follow by propagation, but is a resolution asymmetric tautology.
  CHECK(accepts(cube, "1 0\n2 0\n0\n"));
  CHECK_FALSE(accepts(cube, "1 2 0\n1 0\n2"));
  CHECK_FALSE(accepts(cube, "d -1 -2 -3 0\n1 2 0\n1 0\n2 0\n0\n"));
  CHECK_FALSE(accepts("p cnf 3 2\n1 2 3 0\n-1 -2 0\n", "1 2 0\n1 0\n2 0\n0\n"));
  CHECK_FALSE(accepts(cube, "x\n"));
}

TEST_CASE("no proof refutes a satisfiable formula, and CaDiCaL's proofs refute the others") {
  Random random(22);
  std::string last_proof;
  std::size_t refuted = 0;
  for (int round = 0; round < 200; ++round) {
    Formula formula;
    std::vector<int> variables(20);
    for (int& variable : variables) variable = formula.new_variable();
    const auto literal = [&] {
      return variables[random.below(20)] * (random.chance(0.5) ? 1 : -1);
    };
    for (int clause = 0; clause < 92; ++clause) formula.require({literal(), literal(), literal()});
    SatSolver solver({}, SatSolver::Proof::drat);
    formula.add_to(solver);
    if (solver.satisfiable()) {
      REQUIRE_FALSE(accepts(formula.dimacs(), last_proof));
      REQUIRE_FALSE(accepts(formula.dimacs(), solver.proof() + "0\n"));
      continue;
    }
    ++refuted;
    last_proof = solver.proof();
    REQUIRE(accepts(formula.dimacs(), last_proof));
  }
  CHECK((refuted > 30 && refuted < 170));
}

TEST_CASE("a real proof fails once it is cut short, changed or given another formula") {
  const Obligation obligation = obligations_of("layer3-t5-free").at(1);
  TournamentFormula formula(without_symmetry(obligation.profile.order()));
  obligation.require_failure(formula);
  const std::string without_t7 = formula.dimacs();
  require_free_of(formula, {7, 5}, obligation.t7_free);
  SatSolver solver({}, SatSolver::Proof::drat);
  formula.add_to(solver);
  REQUIRE_FALSE(solver.satisfiable());
  const std::string proof = solver.proof();
  CHECK(accepts(formula.dimacs(), proof));
  CHECK_FALSE(accepts(formula.dimacs(), proof.substr(0, proof.find('\n', proof.size() / 2) + 1)));
  CHECK_FALSE(accepts(without_t7, proof));

  // Not every step is needed, but of the last ones some are.
  bool removal_caught = false;
  bool change_caught = false;
  for (std::size_t end = proof.size() - 1; !(removal_caught && change_caught);) {
    const std::size_t start = proof.rfind('\n', end - 1) + 1;
    REQUIRE(start > 0);
    if (proof[start] == '-') {
      removal_caught |=
          !accepts(formula.dimacs(), std::string(proof).erase(start, end + 1 - start));
      change_caught |= !accepts(formula.dimacs(), std::string(proof).erase(start, 1));
    }
    end = start - 1;
  }
}

TEST_CASE("an optimum is confirmed, by recurrence or by proof, and a higher one is refused") {
  Random random(31);
  for (std::size_t round = 0; round < 60; ++round) {
    const std::size_t order = round % 2 == 0 ? 1 + round % 11 : 15 + round % 4;
    const Digraph digraph = round % 3 == 0 ? Digraph(uniform_tournament(order, random))
                                           : any_digraph(order, 0.15, random);
    const Weights weights = random_weights(order, testing_weightings[round / 2 % 4], random);
    const Weight optimum = checked_optimum(digraph, weights, {});
    if (order < 15) REQUIRE(optimum == brute_force_optimum(digraph, weights));
    REQUIRE_THROWS_AS(prove_optimum(digraph, weights, optimum + 1), FalseOptimum);
  }
}

}  // namespace tfvs
