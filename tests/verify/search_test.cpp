#include "finding.hpp"
#include "random_statements.hpp"
#include "rounds.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/verify/runs/state_format.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/methods/sat_attempt.hpp"

namespace tfvs {
namespace {

Question question_on(std::size_t order, const std::string& text) {
  return {.where = {Statement::parse_condition({text})}, .min_order = order, .max_order = order};
}

Verdict found_by(SearchMethod method, const Question& question) {
  return verdict_of(run_find(question, method, {}));
}

// The witnesses, by a plain loop. Absent if a value is missing on some tournament.
std::optional<std::vector<SmallTournament>> witnesses_among(const std::vector<SmallTournament>& all,
                                                            const Question& question) {
  std::vector<SmallTournament> witnesses;
  Evaluator evaluator({});
  try {
    for (const SmallTournament& t : all) {
      evaluator.set_digraph(t);
      if (evaluator.holds(question.where)) witnesses.push_back(t);
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return witnesses;
}

// The best value among the witnesses, by a plain loop. Throws InputError at a missing value.
std::optional<Number> optimum_among(const std::vector<SmallTournament>& all,
                                    const Question& question) {
  const Objective& objective = question.objective.value();
  std::optional<Number> best;
  Evaluator evaluator({});
  for (const SmallTournament& t : all) {
    evaluator.set_digraph(t);
    if (!evaluator.holds(question.where)) continue;
    const auto value = std::get<Number>(evaluator.value_of(objective.expression));
    if (!best || (objective.maximizes ? value > *best : value < *best)) best = value;
  }
  return best;
}

bool finds_with(Break way, const Question& question) {
  SatAttempt attempt(question, question.cycles_on(question.max_order), way, {});
  std::optional<UnconfirmedWitness> found;
  if (attempt.solve({}, found) == Ending::exhausted) attempt.confirm("test", {});
  return found.has_value();
}

bool is_symmetric(const SmallTournament& t) {
  return symmetry_of(t).group_order() > 1;
}

}  // namespace

TEST_CASE("SAT, search under symmetry and enumeration agree with a plain loop") {
  Random random(5);
  std::size_t none = 0;
  std::size_t rare = 0;
  for (std::size_t order = 1; order <= 8; ++order) {
    const std::vector<SmallTournament> all = all_tournaments(order);
    for (std::size_t round = 0; round < rounds_of(30); ++round) {
      const std::string text =
          random_truth(random, 1 + round % 2) + " and " + random_truth(random, 1);
      const Question question = question_on(order, text);
      const auto witnesses = witnesses_among(all, question);
      if (!witnesses) continue;
      CAPTURE(order, text);
      const Status right = witnesses->empty() ? Status::holds : Status::refuted;
      for (const SearchMethod method : {SearchMethod::automatic, SearchMethod::enumerate,
                                        SearchMethod::sat, SearchMethod::glue})
        REQUIRE(found_by(method, question).status == right);
      for (const Break way : sound_breaks(DigraphClass::tournament))
        REQUIRE(finds_with(way, question) == !witnesses->empty());
      REQUIRE(
          found_by(SearchMethod::symmetric, question).status ==
          (std::ranges::any_of(*witnesses, is_symmetric) ? Status::refuted : Status::undecided));
      none += witnesses->empty() ? 1U : 0U;
      rare += !witnesses->empty() && 5 * witnesses->size() < all.size() ? 1U : 0U;
    }
  }
  CHECK(none > rounds_of(40));
  CHECK(rare > rounds_of(10));
}

TEST_CASE("fixing the witness of an outer loop loses no tournament") {
  const Statement loop = Statement::parse(
      {"any(score(u) == 1 and score(v) == 3 for u in V for v in into(u) for w in {u})"});
  for (const SmallTournament& t : all_tournaments(6)) {
    Question question{.where = {loop, Statement::free_of(Family({t}), "it").negated()},
                      .min_order = 6,
                      .max_order = 6};
    Evaluator evaluator({});
    evaluator.set_digraph(t);
    REQUIRE(finds_with(Break::lex, question) == evaluator.holds(loop));
  }
}

TEST_CASE("the methods agree under a prescribed symmetry, and on optima") {
  Random random(6);
  for (std::size_t round = 0; round < 60; ++round) {
    const std::size_t order = 3 + round % 5;
    Question question = question_on(order, random_truth(random, 1));
    const Statement expression = Statement::parse({random_number(random, 1)});
    if (question.where[0].node().partial || expression.node().partial) continue;
    if (round % 3 > 0) question.objective = {expression, round % 3 == 1};
    const std::vector<CycleLengths> types = all_cycle_types(order);
    if (round % 2 == 0) question.symmetry = CycleType::of(types[random.below(types.size())]);
    CAPTURE(order, question.where[0].text(), expression.text());
    const Verdict listed = found_by(SearchMethod::enumerate, question);
    for (const SearchMethod method : {SearchMethod::sat, SearchMethod::automatic}) {
      const Verdict other = found_by(method, question);
      REQUIRE(other.status == listed.status);
      REQUIRE(other.ruled_out.size() == listed.ruled_out.size());
      if (listed.found && other.found) REQUIRE(other.found->value == listed.found->value);
    }
  }
}

TEST_CASE("enumeration with bounds finds the optimum of a plain loop, or the same missing value") {
  const std::array bounded{
      "fas",        "fvs",           "dichromatic",          "triangles", "triangle_packing",
      "domination", "fas / 3 - fvs", "fvs / max_transitive", "fas / fvs"};
  Random random(9);
  std::size_t with_skips = 0;
  std::size_t with_missing_values = 0;
  for (std::size_t order = 4; order <= 8; ++order) {
    const std::vector<SmallTournament> all = all_tournaments(order);
    for (std::size_t round = 0; round < rounds_of(90); ++round) {
      const std::string where = round % 3 == 0 ? "True" : random_truth(random, 1);
      const std::string number =
          round % 2 == 0 ? bounded[random.below(bounded.size())] : random_number(random, 1);
      const bool maximizes = random.chance(0.5);
      CAPTURE(order, where, number, maximizes);
      Question question = question_on(order, where);
      question.objective = {Statement::parse({number}), maximizes};
      std::optional<Number> optimum;
      try {
        optimum = optimum_among(all, question);
      } catch (const InputError&) {
        REQUIRE_THROWS_AS(found_by(SearchMethod::enumerate, question), InputError);
        ++with_missing_values;
        continue;
      }
      const RunState state = run_find(question, SearchMethod::enumerate, {});
      const Verdict result = verdict_of(state);
      REQUIRE((result.found && result.ruled_out.contains(order)) == optimum.has_value());
      if (result.found) REQUIRE(result.found->value == optimum);
      with_skips += state.census().orders.at(order).has_uncounted == true ? 1U : 0U;
    }
  }
  CHECK(with_skips > rounds_of(60));
  CHECK(with_missing_values > 0);
}

TEST_CASE("a search says that it has counted an order only if its count is that of a plain loop") {
  Random random(8);
  const std::vector<SmallTournament> all = all_tournaments(6);
  std::map<bool, std::size_t> runs_by_lack;
  for (std::size_t round = 0; round < 300; ++round) {
    const std::string where = random_truth(random, 1);
    const std::string claimed =
        random_truth(random, round % 2) + (round % 3 == 0 ? " or True" : "");
    Question question = question_on(6, where);
    question.refutes = Statement::parse({round % 5 == 0 ? "max_transitive >= n / 3" : claimed});
    const auto members = witnesses_among(all, question);
    if (!members || question.refutes->node().partial) continue;
    Census record;
    search(question, SearchMethod::enumerate, {}, record);
    if (record.best() != nullptr) continue;
    CAPTURE(where, claimed);
    const OrderRecord& order = record.orders.at(6);
    ++runs_by_lack[order.has_uncounted.value()];
    if (order.has_uncounted == false) REQUIRE(order.tournaments == members->size());
  }
  CHECK((runs_by_lack[false] > 40 && runs_by_lack[true] > 40));
}

TEST_CASE("a missing value stops SAT as it stops the evaluator") {
  CHECK_THROWS_WITH(found_by(SearchMethod::sat, question_on(12, "1 / triangles > 1")),
                    Contains("divides by zero"));
  CHECK(found_by(SearchMethod::sat, question_on(7, "triangles > 0 and 1 / triangles > 1")).status ==
        Status::holds);
}

TEST_CASE("a search gives the same for any number of threads") {
  const std::array texts{"regular and kings != V", "banks & copeland == {}",
                         "dichromatic >= 4 and automorphisms == 1"};
  for (std::size_t round = 0; round < rounds_of(texts.size()); ++round) {
    const Question question = question_on(13, texts[round]);
    CHECK(format_state(run_find(question, {}, {.jobs = 1})) ==
          format_state(run_find(question, {}, {.jobs = 3})));
  }
}

TEST_CASE("a stopped search is undecided, and a false witness is not confirmed") {
  const Question question = question_on(7, "fvs >= 4");
  CHECK(verdict_of(run_find(question, {}, {.stop = Stop().after(0)})).status == Status::undecided);
  CHECK(confirmed(question, {SmallTournament(paley_tournament(7))}, {}).reason == "fvs is 4");
  CHECK_THROWS_WITH(confirmed(question, {SmallTournament::transitive(7)}, {}),
                    Contains("failed the independent check"));
}

TEST_CASE("a budget ends work at the same point in every run") {
  const auto ticks_within = [](std::uint64_t limit, const Stop& outer) {
    WorkBudget budget(limit, outer);
    WorkCounter counter(budget.stop().after(1e6));
    CHECK_FALSE(budget.suffices_for([&](const Stop&) {
      while (true) counter.tick(1000);
    }));
    return counter.spent();
  };
  CHECK(ticks_within(1'000'000, {}) == 1'100'000);
  WorkBudget outer(WorkBudget::unlimited, {});
  ticks_within(500'000, outer.stop());
  CHECK(outer.spent() == 600'000);
}

TEST_CASE("a budget limits only the work that has its Stop, and spares a whole step") {
  WorkBudget budget(0, {});
  const auto work = [](const Stop& stop) { WorkCounter(stop).tick(1'000'000); };
  work({.outer = &budget.stop()});
  CHECK(budget.spent() == 0);
  {
    const WorkBudget::WholeStep whole_step(budget.stop());
    CHECK(budget.suffices_for(work));
  }
  CHECK(budget.spent() == 1'000'000);
  CHECK_FALSE(budget.suffices_for(work));
  budget.renew(1'000'000);
  CHECK(budget.suffices_for(work));
}

}  // namespace tfvs
