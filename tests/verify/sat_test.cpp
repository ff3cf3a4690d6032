#include "support.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/verify/paper/prove.hpp"
#include "tfvs/verify/paper/sat/layer_conjecture.hpp"

namespace tfvs {
namespace {

constexpr std::size_t compared_order = 8;

// Zero if there is none up to the order compared.
std::size_t smallest_by_enumeration(const std::vector<SmallTournament>& by_order,
                                    const LayerStatement& statement) {
  const Check check = at_every_root(statement);
  TournamentCase one({}, {});
  Evidence evidence;
  for (const SmallTournament& t : by_order) {
    one.set_tournament(t);
    check(one, evidence);
    if (evidence.counterexample) return t.order();
  }
  return 0;
}

std::size_t smallest_by_sat(LayerConjecture conjecture, std::size_t max_order) {
  conjecture.max_order = max_order;
  const Verdict verdict = search_layers(conjecture, {});
  return verdict.counterexample() ? parse_digraph6(verdict.counterexample()->digraph6).order() : 0;
}

Family listed(const std::vector<const char*>& uppers) {
  std::vector<SmallDigraph> members;
  members.reserve(uppers.size());
  for (const char* upper : uppers) members.emplace_back(Tournament(parse_upper(upper)));
  return Family(members);
}

std::vector<LayerStatement> statements_about(std::size_t layer, Root root) {
  std::vector<LayerStatement> all;
  for (const std::size_t count : {0U, 1U, 2U}) all.push_back({layer, std::nullopt, count, root});
  for (const Family& avoids : {Family(Family::Rule{3, 3}), Family(Family::Rule{2, 3}), Family::t5(),
                               listed({"111"}), listed({"111101", "101"}), listed({"111101"})}) {
    all.push_back({layer, avoids, 0, root});
  }
  return all;
}

}  // namespace

TEST_CASE("SAT and enumeration agree on the smallest counterexample") {
  std::size_t refuted = 0;
  std::size_t held = 0;
  for (const Family& free_of : {Family(Family::Rule{9, 4}), Family::t5(), Family::t7(),
                                Family(Family::Rule{6, 5}), listed({"111101"})}) {
    std::vector<SmallTournament> by_order;
    for (std::size_t order = 1; order <= compared_order; ++order) {
      for (const auto& t : all_tournaments(order, HereditaryClass(free_of))) by_order.push_back(t);
    }
    for (std::size_t layer = 2; layer <= 5; ++layer) {
      for (const Root root : {Root::any, Root::min_in_degree}) {
        for (const LayerStatement& statement : statements_about(layer, root)) {
          const std::size_t smallest = smallest_by_enumeration(by_order, statement);
          CAPTURE(by_order.size(), layer, root, statement.dominated_by);
          REQUIRE(smallest_by_sat({free_of, statement}, compared_order) == smallest);
          ++(smallest == 0 ? held : refuted);
        }
      }
    }
  }
  CHECK(refuted > 100);
  CHECK(held > 100);
}

TEST_CASE("layer 5 fails first on 11, 12, 13 and 14 vertices") {
  CHECK(smallest_by_sat({Family::t7(), {5, std::nullopt, 2, Root::any}}, 14) == 11);
  CHECK(smallest_by_sat({Family::t7(), {5, std::nullopt, 2, Root::min_in_degree}}, 14) == 12);
  CHECK(smallest_by_sat({Family::t7(), {5, Family::t5(), 0, Root::any}}, 14) == 13);
  CHECK(smallest_by_sat({Family::t7(), {5, Family::t5(), 0, Root::min_in_degree}}, 14) == 14);
}

TEST_CASE("a conjecture holds for every order only once all its cores are ruled out") {
  const LayerConjecture third_layer{Family::t7(), {3, Family::t5()}};
  CHECK_FALSE(search_layers({third_layer.free_of, third_layer.statement, 10}, {}).every_order);
  CHECK(search_layers({third_layer.free_of, third_layer.statement, 11}, {}).every_order);
  CHECK_FALSE(
      search_layers({Family::t7(), {2, Family::t5(), 0, Root::min_in_degree}, 9}, {}).every_order);
  CHECK(search_layers(third_layer, {.stop = Stop().after(0)}).status == Status::undecided);
}

TEST_CASE("the layer theorem is proved, and layer 5 is not") {
  for (const Claim& claim : claims_named({"layer-theorem", "layer5-dominated", "layer5-t5-free"})) {
    CAPTURE(claim.heading.name);
    CHECK(prove(claim, obligations_of(claim.heading.name), {.jobs = 2}).status ==
          claim.heading.expected);
  }
}

TEST_CASE("the guards of a proof catch a wrong encoding") {
  const Claim claim = claims_named({"layer3-dominated"}).front();
  std::vector<Obligation> contradictory = obligations_of(claim.heading.name);
  contradictory[0].require_failure =
      [rightly = contradictory[0].require_failure](TournamentFormula& formula) {
        rightly(formula);
        formula.require({formula.arc(0, 1)});
      };
  CHECK_THROWS_WITH(prove(claim, contradictory, {}), Contains("even without T7-freeness"));
  const std::vector<Obligation> unrelated{obligations_of("layer3-t5-free").front()};
  CHECK_THROWS_WITH(prove(claim, unrelated, {}), Contains("does not break the claim"));
  CHECK(prove(claim, {}, {}).status == Status::undecided);
  CHECK(prove(claim, obligations_of(claim.heading.name), {.stop = Stop().after(0)}).status ==
        Status::undecided);
}

}  // namespace tfvs
