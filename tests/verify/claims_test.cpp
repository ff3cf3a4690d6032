#include <functional>

#include "support.hpp"
#include "tfvs/verify/jobs/run_job.hpp"
#include "tfvs/verify/paper/algorithm_claims.hpp"
#include "tfvs/verify/paper/structure_claims.hpp"
#include "tfvs/verify/paper/verification.hpp"

namespace tfvs {
namespace {

Claim claim_named(const std::string& name) {
  return claims_named({name}).front();
}

bool refutes(const Search& search) {
  Evidence evidence;
  search(evidence, {});
  return evidence.counterexample.has_value();
}

// Whether the claim fails on some random tournament, once its domain is ignored.
bool fails_outside_its_domain(const std::string& name) {
  const Claim claim = claim_named(name);
  TournamentCase one({}, {});
  Evidence evidence;
  Random random(23);
  for (std::size_t round = 0; round < 3000; ++round) {
    const std::size_t order = name.starts_with("cdz") ? 8 : 24;
    const SmallTournament t(noisy_order(order, 0.5, 4 + round % 20, random));
    one.set_tournament(t);
    claim.check(one, evidence);
    if (evidence.counterexample) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("the claim of two colours fails outside its domain, and is not among the paper's") {
  CHECK(fails_outside_its_domain("t7-free-2-colourable"));
  for (const Claim& claim : claims_named({})) CHECK(claim.heading.name != "t7-free-2-colourable");
}

TEST_CASE("all claims come out as expected on small orders") {
  std::vector<Claim> claims = all_claims();
  for (Claim& claim : claims)
    claim.heading.order =
        std::min<std::size_t>(claim.heading.order, claim.domain == Domain::all ? 6 : 8);
  const RunState state = run_sweep(paper_sweep(claims, {}), {.jobs = 2});
  for (std::size_t row = 0; row < claims.size(); ++row) {
    const Verdict result = paper_verdict(state, row);
    CAPTURE(result.claim.name);
    CHECK(result.as_expected());
    CHECK(*result.non_vacuous <= *result.checked);
    if (result.claim.name == "layer3-dominated") {
      CHECK(result.checked == 1 + 2 + 3 * 2 + 4 * 4 + 5 * 12 + 6 * 56 + 7 * 335 + 8 * 2267);
    }
  }
}

TEST_CASE("a run that is stopped decides nothing") {
  const RunState state = run_job({VerifyJob()}, {.stop = Stop().after(0)});
  for (std::size_t row = 0; row < state.tally.size(); ++row)
    CHECK(paper_verdict(state, row).status == Status::undecided);
}

TEST_CASE("claims about T7-free or T5-free tournaments fail on others") {
  for (const char* name :
       {"layer2-t5-free", "layer3-dominated", "layer3-t5-free", "layer4-dominated",
        "layer4-t5-free", "dominated-t5-free", "cdz-optimal", "cdz-packing", "cdz-third",
        "cdz-layers-transitive", "cdz-layers-dominated", "layers-t5-free", "layers-pivot",
        "layers-seven-ninths"}) {
    CAPTURE(name);
    CHECK(fails_outside_its_domain(name));
  }
}

TEST_CASE("claims about catalogues and heroes fail when they are false") {
  const Family st6(Family::Rule{6, 4});
  CHECK(refutes(has_members(Family::t5(), 4)));
  CHECK(refutes(orientations_belong(3, Family(Family::Rule{7, 4}))));
  CHECK(refutes(holds_no_hero(Family::t7())));
  CHECK(refutes(holds_heroes_and_others(st6)));
  CHECK(refutes(holds_heroes_and_others(Family(Family::Rule{3, 3}))));
  CHECK_FALSE(refutes(heroes_are(Family(Family::Rule{4, 5}))));
  CHECK_FALSE(refutes(search_by_sat({4, Family::t5()})));
  Evidence evidence;
  fvs_hits_triangles(digraph_of(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}), evidence);
  CHECK(evidence.counterexample);
}

TEST_CASE("claims about algorithms fail on false results") {
  const Tournament triangle(parse_upper("101"));
  const VertexSet all = triangle.vertices();
  const VertexSet none(3);
  const auto only_vertex = [](Vertex v) { return VertexSet::of(3, {v}); };
  const Packing dual{{{0, 1, 2}, 1, 1}};
  WeightedTournament input{triangle, {1, 2, 1}};

  input.known_mvv = {all, dual, 1};
  CHECK(mvv_is_within_lp(input).fault);
  CHECK(mvv_is_within_optimum(input).fault);
  input.known_mvv = {none, dual, 1};
  CHECK_THAT(*mvv_is_within_lp(input).fault, Contains("cycle"));
  input.known_mvv = {only_vertex(1), dual, 2};
  CHECK(mvv_is_within_optimum(input).fault);

  input.known_rounds = {{none, all, dual}, {all, none, {}}};
  CHECK(rounding_is_paid_for(input).fault);
  input.known_rounds = {{none, all, dual}};
  CHECK(rest_has_value_a_third(input).fault);

  input.known_layerings = {
      {{{only_vertex(0), none}, {only_vertex(1), none}, {only_vertex(2), none}}, none}};
  CHECK(layers_point_forward(input).fault);
  input.known_layerings = {{{{only_vertex(0), none}, {only_vertex(2), only_vertex(1)}}, none}};
  CHECK(layers_set_little_aside(input).fault);
}

}  // namespace tfvs
