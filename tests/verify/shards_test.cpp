#include "tfvs/verify/runs/shards.hpp"
#include "finding.hpp"
#include "support.hpp"
#include "tfvs/statement/circuit/copies.hpp"
#include "tfvs/statement/circuit/cubes.hpp"
#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs {
namespace {

bool has_model(DigraphClass kind, const SmallDigraph& digraph, Break way, const Shard& shard) {
  const auto owned = formula_for(kind, without_symmetry(digraph.order()));
  DigraphFormula& formula = *owned;
  keep_to_cubes(formula, way, 0, shard);
  formula.require({formula.all_of(arcs_placing(formula, digraph, digraph.vertices()))});
  SatSolver solver({});
  formula.add_to(solver);
  return solver.satisfiable();
}

Verdict verdict_on(std::vector<RunState> shards) {
  for (RunState& shard : shards) shard = parse_state(format_state(shard), "");
  return verdict_of(sum_of(shards));
}

std::vector<RunState> searched(const std::string& text, std::size_t order, SearchMethod method) {
  const Question question{
      .where = {Statement::parse({text})}, .min_order = order, .max_order = order};
  std::vector<RunState> shards;
  for (std::size_t index = 0; index < 3; ++index)
    shards.push_back(run_find(question, method, {.shard = {index, 3}}));
  return shards;
}

}  // namespace

TEST_CASE("each labelled digraph is in the cubes of exactly one shard") {
  const DigraphClass kind = GENERATE(from_range(statement_classes));
  Random random(29);
  for (const Break way : sound_breaks(kind)) {
    for (std::size_t round = 0; round < 6; ++round) {
      const SmallDigraph t = random_member(kind, 6, random);
      std::size_t shards = 0;
      for (std::size_t index = 0; index < 3; ++index)
        shards += has_model(kind, t, way, {index, 3}) ? 1U : 0U;
      CHECK(shards == 1);
    }
  }
}

TEST_CASE("dealing out the cubes is quick on orders where counting is hard") {
  for (const Break way : sound_breaks(DigraphClass::tournament)) {
    TournamentFormula formula(without_symmetry(17));
    keep_to_cubes(formula, way, 0, {0, 2});
    CHECK_THAT(formula.dimacs(), Contains("part 0 of 2, by the first"));
  }
}

TEST_CASE("the shards of a search rule out an order only together, and only in one way") {
  for (const SearchMethod method : {SearchMethod::sat, SearchMethod::enumerate}) {
    CHECK(verdict_on(searched("doubly_regular", 7, method)).status == Status::refuted);
    std::vector<RunState> shards = searched("fvs >= 5", 7, method);
    CHECK(verdict_on(shards).status == Status::holds);
    CHECK_FALSE(verdict_of(shards[0]).extent.is_complete());
    CHECK(verdict_on({shards[0], shards[2]}).status == Status::undecided);
    shards[1].census().orders[7].share_ruled_out_by = {"top"};
    shards[2].census().orders[7].share_ruled_out_by = {"lex", "enumerate"};
    CHECK(verdict_on(shards).status == Status::undecided);
  }
}

TEST_CASE("a shard takes over another's counterexample only once it has passed that piece") {
  const Sweep sweep = assertion_sweep(Statement::parse({"triangles != 8"}), {.max_order = 7});
  const RunState plain = run_sweep(sweep, {});
  const std::string first = verdict_of(plain).counterexample().value_or(Witness{}).digraph6;
  std::vector<RunState> alone;
  for (std::size_t index = 0; index < 5; ++index)
    alone.push_back(run_sweep(sweep, {.shard = {index, 5}}));
  for (const RunState& heard : alone) {
    std::vector<RunState> informed;
    for (std::size_t index = 0; index < 5; ++index) {
      informed.push_back(run_sweep(sweep, {.shard = {index, 5}, .place = AsTask{1000, heard}}));
    }
    const Verdict verdict = verdict_of(sum_of(informed));
    CHECK(verdict.counterexample().value_or(Witness{}).digraph6 == first);
    CHECK(verdict.tournaments == verdict_of(plain).tournaments);
  }
}

}  // namespace tfvs
