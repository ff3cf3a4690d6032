#include "support.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/solver/approximate/cdz.hpp"
#include "tfvs/solver/approximate/layers.hpp"
#include "tfvs/solver/approximate/mvv.hpp"
#include "tfvs/solver/approximate/mvv_fast.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/judge/check.hpp"

namespace tfvs {
namespace {

void require_sound(const Digraph& digraph, const Weights& weights, const Answer& answer) {
  const auto fault = find_fault(digraph, weights, answer.removed.members(), answer.packing);
  REQUIRE(fault.value_or("none") == "none");
}

}  // namespace

TEST_CASE("each approximation keeps its ratio against brute force and against its own bound") {
  Random random(7);
  for (std::size_t round = 0; round < 120; ++round) {
    const std::size_t order = round % 13;
    const Tournament t = noisy_order(order, round % 2 == 0 ? 0.5 : 0.2, order, random);
    const Weights weights = random_weights(order, testing_weightings[round % 4], random);
    const Weight optimum = brute_force_optimum(t, weights);
    for (const Algorithm algorithm :
         {Algorithm::triangle, Algorithm::cdz, Algorithm::mvv, Algorithm::mvv_fast}) {
      CAPTURE(name_of(algorithm), to_digraph6(t), weights);
      const Result result = solve(t, weights, {algorithm});
      require_sound(t, weights, result);
      REQUIRE(result.lower_bound <= optimum);
      REQUIRE(result.weight <= *guaranteed_ratio(algorithm) * result.lower_bound);
    }
  }
}

TEST_CASE("every algorithm handles tiny, transitive and weightless input") {
  for (const Algorithm algorithm : all_algorithms()) {
    CAPTURE(name_of(algorithm));
    for (const std::size_t order : {0U, 1U, 2U, 9U}) {
      const Tournament t =
          SmallTournament::from(order, [](Vertex, Vertex) { return true; }).to_tournament();
      const Result result = solve(t, unit_weights(order), {algorithm});
      CHECK(result.removed.empty());
      CHECK(result.ranking == t.vertices().members());
    }
    CHECK(solve(parse_upper("101"), {0, 0, 0}, {algorithm}).optimal());
    CHECK(solve(parse_upper("101"), {5, 5, 5}, {algorithm}).lower_bound == 5);
  }
}

TEST_CASE("weights 2^53 and 2^53 + 1 are told apart") {
  constexpr Weight big = Weight{1} << 53;
  for (const Algorithm algorithm : {Algorithm::triangle, Algorithm::cdz, Algorithm::mvv,
                                    Algorithm::mvv_fast, Algorithm::exact}) {
    for (Vertex lightest = 0; lightest < 3; ++lightest) {
      Weights weights(3, big + 1);
      weights[lightest] = big;
      const Result result = solve(parse_upper("101"), weights, {algorithm});
      CHECK(result.removed.members() == std::vector{lightest});
      CHECK(result.lower_bound == big);
    }
  }
}

TEST_CASE("mvv is right on all of 8:5, where it meets 7/3 of the LP with equality") {
  std::size_t tight = 0;
  for (const SmallTournament& member : catalogue(Family(Family::Rule{8, 5}))) {
    const Answer answer = mvv_fvs(member.to_tournament(), unit_weights(8));
    require_sound(member.to_tournament(), unit_weights(8), answer);
    REQUIRE(3 * answer.removed.size() <= 7 * value_of(answer.packing));
    // Two members have a source or a sink, which is dropped before the LP.
    if (!is_strong(member)) continue;
    REQUIRE(answer.removed.size() == 8);
    REQUIRE(value_of(answer.packing) == fraction(24, 7));
    ++tight;
  }
  CHECK(tight == 374);
}

TEST_CASE("mvv takes its largest order and names the alternative beyond") {
  Random random(8);
  const Tournament largest = uniform_tournament(max_mvv_order, random);
  require_sound(largest, unit_weights(max_mvv_order),
                mvv_fvs(largest, unit_weights(max_mvv_order)));
  CHECK_THROWS_WITH(mvv_fvs(uniform_tournament(65, random), unit_weights(65)),
                    Contains("mvv-fast"));
}

TEST_CASE("layers ends on the inputs where Algorithm 2 as printed stalls") {
  for (const char* upper : {"111", "110111110111101111110"}) {
    const Tournament t(parse_upper(upper));
    const Weights unit = unit_weights(t.order());
    CHECK_FALSE(build_layers(t, unit, t.vertices()).unreached.empty());
    const Result result = solve(t, unit, {Algorithm::layers});
    require_sound(t, unit, result);
    CHECK(9 * result.removed.size() <= 7 * t.order());
  }
}

TEST_CASE("layers keeps 7/9 or shows a true copy of T7") {
  Random random(9);
  std::size_t copies = 0;
  for (std::size_t round = 0; round < 300; ++round) {
    const Tournament t = noisy_order(30, round % 2 == 0 ? 0.5 : 0.1, 30, random);
    const Weights weights = random_weights(30, testing_weightings[round % 4], random);
    try {
      const Result result = solve(t, weights, {Algorithm::layers});
      REQUIRE(9 * result.weight <= 7 * weight_of(t.vertices(), weights));
    } catch (const MetT7& copy) {
      ++copies;
      REQUIRE(copy.vertices().size() == 7);
      REQUIRE(brute_force_optimum(t.induced(copy.vertices()), unit_weights(7)) >= 3);
    }
  }
  CHECK(copies > 50);
}

TEST_CASE("cdz is exact on T5-free input") {
  Random random(10);
  for (const SmallTournament& small : all_tournaments(8, HereditaryClass(Family::t5()))) {
    const Tournament t = small.to_tournament();
    const Weights weights = random_weights(8, Weighting::up_to_100, random);
    REQUIRE(weight_of(cdz_fvs(t, weights).removed, weights) == brute_force_optimum(t, weights));
  }
}

TEST_CASE("mvv-fast restarts where Layers meets a T7, and still keeps 7/3") {
  Random random(11);
  std::size_t restarted = 0;
  for (std::size_t round = 0; round < 12; ++round) {
    const Tournament t = uniform_tournament(24, random);
    const Weights weights =
        round % 2 == 0 ? unit_weights(24) : random_weights(24, Weighting::with_ties, random);
    // Leaving out step 1 leaves every T7 in place.
    LocalRatio ratio(weights, t.vertices());
    const Answer answer = round_and_layer(t, ratio, Relaxation::triangles);
    restarted += ratio.packing().empty() ? 0U : 1U;
    require_sound(t, weights, answer);
    CHECK(3 * weight_of(answer.removed, weights) <= 7 * value_of(answer.packing));
  }
  CHECK(restarted >= 6);
}

TEST_CASE("mvv-fast is certified within 7/3 on hundreds of vertices") {
  Random random(12);
  for (const double noise : {0.5, 0.05, 0.005}) {
    const Tournament t = noisy_order(300, noise, 300, random);
    for (const Weighting weighting : testing_weightings) {
      const Weights weights = random_weights(300, weighting, random);
      const Answer answer = mvv_fast_fvs(t, weights);
      require_sound(t, weights, answer);
      CHECK(3 * weight_of(answer.removed, weights) <= 7 * bound_of(answer.packing));
    }
  }
}

}  // namespace tfvs
