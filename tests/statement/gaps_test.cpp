#include "statement/plain_invariants.hpp"
#include "support.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/solver/lp/relaxation.hpp"
#include "tfvs/statement/invariants/table.hpp"
#include "tfvs/verify/paper/gap_claims.hpp"

namespace tfvs {
namespace {

struct Gap {
  Rational value;
  Weights weights;
};

Gap gap_of(const SmallTournament& t, const char* name) {
  VertexLists witness;
  Workspace work({});
  work.witness = &witness;
  const Rational value = std::get<Number>(invariant_named(name)->compute(t, work)).rational();
  return {value, witness.empty() ? Weights() : Weights(witness[0].begin(), witness[0].end())};
}

Rational ratio_under(const Tournament& t, const Weights& weights, Relaxation relaxation) {
  const Rational value = value_of(solve_relaxation(t, weights, t.vertices(), relaxation, {}).dual);
  return value == 0
             ? Rational(1)
             : Rational(Rational(static_cast<long>(brute_force_optimum(t, weights))) / value);
}

}  // namespace

TEST_CASE("the gaps equal their plain versions up to 6 vertices, and on members of T7") {
  for (std::size_t order = 1; order <= 6; ++order) {
    for (const SmallTournament& t : all_tournaments(order)) {
      CAPTURE(to_digraph6(t));
      const std::string plain = plain_gap(t, false);
      CHECK(gap_of(t, "triangle_gap").value.get_str() == plain);
      CHECK(gap_of(t, "t7_gap").value.get_str() == plain);
    }
  }
  const std::vector<SmallTournament> members = catalogue(Family::t7());
  for (std::size_t i = 0; i < members.size(); i += 50)
    CHECK(gap_of(members[i], "t7_gap").value.get_str() == plain_gap(members[i], true));
}

TEST_CASE("a gap is reached at its witness, and at no seeded weighting exceeded") {
  Random random(6);
  for (int round = 0; round < 30; ++round) {
    const Tournament t =
        round == 0 ? paley_tournament(7) : uniform_tournament(7 + random.below(3), random);
    CAPTURE(to_digraph6(t));
    for (const auto& [name, relaxation] : {std::pair("triangle_gap", Relaxation::triangles),
                                           std::pair("t7_gap", Relaxation::triangles_and_t7)}) {
      const Gap gap = gap_of(SmallTournament(t), name);
      CHECK(ratio_under(t, gap.weights, relaxation) == gap.value);
      for (const Weighting weighting : {Weighting::with_zeros, Weighting::with_ties})
        CHECK(ratio_under(t, random_weights(t.order(), weighting, random), relaxation) <=
              gap.value);
    }
  }
}

TEST_CASE("the claims about every weighting can fail") {
  const SmallTournament paley(paley_tournament(7));
  const auto refutation = [&](const Check& check) {
    const Sampling sampling;
    const Stop stop;
    TournamentCase one(sampling, stop);
    one.set_tournament(paley);
    Evidence evidence;
    check(one, evidence);
    return evidence.counterexample.value_or(Witness());
  };
  CHECK(refutation(t7_gap_is_at_most(Rational(3, 2))).reason.empty());
  CHECK_THAT(refutation(t7_gap_is_at_most(Rational(149, 100))).reason, Contains("is 3/2"));
  CHECK(refutation(triangle_lp_is_exact_just_if_free_of(Family::t5())).reason.empty());
  CHECK(
      refutation(triangle_lp_is_exact_just_if_free_of(Family(Family::Rule{8, 5}))).weights.size() ==
      7);
}

}  // namespace tfvs
