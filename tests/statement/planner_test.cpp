// The plan, threads and shards may change the speed of a run, and never its result.

#include <map>
#include <regex>

#include "random_statements.hpp"
#include "rounds.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/runs/state_file.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs {
namespace {

const std::string lacks_a_value = "a value is missing";

// The JSON of a run and its outcome, without the keys for a class that dies out, which only a plan
// can know.
std::string json_of(const std::function<RunState()>& run) {
  try {
    const report::Report report = report::report_of(run(), {.json = true});
    static const std::regex by_plan_alone(R"re(,"(every_order|dies_out_at|complete)":\w+)re");
    return std::regex_replace(report.text, by_plan_alone, "") +
           std::to_string(static_cast<int>(report.outcome));
  } catch (const InputError& error) {
    REQUIRE_THAT(error.what(), Contains("That is on the"));
    return lacks_a_value;
  }
}

// Parses statements that share one seeded set of definitions.
class SeededScope {
 public:
  SeededScope(const std::string& where, DigraphClass kind, Random& random)
      : kind_(kind),
        definitions_(definitions_from(random_definitions(random, kind), "define")),
        where_(parsed(where)) {}

  Statement parsed(const std::string& text) const {
    return Statement::parse({text, "", "", definitions_, kind_});
  }
  Scope orders(std::size_t least, std::size_t most, bool planned) const {
    return {.where = {where_},
            .min_order = least,
            .max_order = most,
            .planned = planned,
            .members = {kind_}};
  }

 private:
  DigraphClass kind_;
  Definitions definitions_;
  Statement where_;
};

}  // namespace

TEST_CASE("the plan, jobs and shards change no result") {
  Random random(2);
  std::map<char, std::size_t> outcomes;
  for (std::size_t turn = 0; turn < rounds_of(288); ++turn) {
    const DigraphClass kind = class_of_round(turn);
    const std::size_t most = quick_test_order(kind);
    const std::string where = random_condition(random, kind);
    const SeededScope seeded(where, kind, random);
    const bool is_catalogue = turn % 4 == 3;
    const std::string text = turn % 4 == 0  ? random_number(random, 2, kind)
                             : is_catalogue ? random_condition(random, kind)
                                            : random_truth(random, 2, kind);
    CAPTURE(turn, name_of(kind), where, text);
    const auto sweep =
        [&, asked = seeded.parsed(text),
         order = most + (kind == DigraphClass::tournament ? turn / 4 % 2 : 0)](bool planned) {
          if (turn % 4 == 0)
            return survey_sweep({asked, seeded.parsed("fvs")}, seeded.orders(1, most, planned));
          if (turn % 4 == 1) return assertion_sweep(asked, seeded.orders(1, most, planned));
          if (is_catalogue)
            return minimal_sweep(asked, seeded.orders(1, std::min<std::size_t>(most, 6), planned));
          return listing_sweep(seeded.orders(order, order, planned), {ListingOutput::count});
        };
    const std::string plain = json_of([&] { return run_sweep(sweep(false), {}); });
    ++outcomes[plain.back()];
    if (plain == lacks_a_value && is_catalogue) continue;
    REQUIRE(json_of([&] { return run_sweep(sweep(true), {.jobs = 3}); }) == plain);
    const std::string merged = json_of([&] {
      const ScratchDirectory scratch;
      for (const std::size_t index : {0U, 1U})
        run_sweep(sweep(true), {.shard = {index, 2}, .state_directory = scratch / "run"});
      return merge_shards(scratch / "run");
    });
    // A shard may meet a missing value beyond another shard's counterexample.
    if (merged != lacks_a_value) REQUIRE(merged == plain);
  }
  for (const char outcome : {'0', '1', '2'}) CHECK(outcomes[outcome] > rounds_of(3));
}

TEST_CASE("the plan changes no count under loops") {
  Random random(6);
  std::size_t pruned = 0;
  for (std::size_t turn = 0; turn < 400; ++turn) {
    const DigraphClass kind = class_of_round(turn);
    const std::size_t most = quick_test_order(kind);
    const std::string where = random_loop_condition(random, kind);
    const SeededScope seeded(where, kind, random);
    const auto counts = [&](bool planned) {
      return json_of([&] {
        return run_sweep(survey_sweep({seeded.parsed("n")}, seeded.orders(1, most, planned)), {});
      });
    };
    CAPTURE(where);
    REQUIRE(counts(true) == counts(false));
    pruned += seeded.orders(1, most, true).pruning_plan().pruning_rules() > 0 ? 1U : 0U;
  }
  CHECK(pruned > 80);
}

TEST_CASE("the plan changes no line") {
  Random random(3);
  for (std::size_t turn = 0; turn < rounds_of(72); ++turn) {
    const DigraphClass kind = class_of_round(4 * turn);
    const std::size_t most = quick_test_order(kind) + (kind == DigraphClass::tournament ? 1 : 0);
    const std::string where = random_condition(random, kind);
    const SeededScope seeded(where, kind, random);
    const auto lines = [&](bool planned) {
      try {
        return report::report_of(
                   run_sweep(listing_sweep(seeded.orders(most, most, planned), {}), {}), {})
            .text;
      } catch (const InputError&) {
        return lacks_a_value;
      }
    };
    CAPTURE(where);
    REQUIRE(lines(true) == lines(false));
  }
}

TEST_CASE("minimal catalogues equal the definition") {
  const DigraphClass kind = GENERATE(from_range(statement_classes));
  std::vector texts{"triangles == 4", "fvs >= 2", "n > 3 and strong", "n > 3 and min_score >= 1",
                    "n > 3 and fvs <= 1"};
  if (kind == DigraphClass::tournament) {
    texts.insert(texts.end(), {"prime and n > 3", "regular and n > 1", "max_transitive > 3",
                               "n > 3 and free_of(T5)"});
  } else {
    texts.insert(texts.end(),
                 {"fvs > cycle_packing", "independence > 2", "girth == 4", "arc_count == 5"});
  }
  const std::size_t most = quick_test_order(kind);
  for (const char* text : texts) {
    const Statement statement = Statement::parse({.text = text, .kind = kind});
    Evaluator evaluator({});
    const auto holds = [&](const SmallDigraph& digraph) {
      evaluator.set_digraph(digraph);
      return evaluator.holds(statement);
    };
    std::vector<SmallDigraph> minimal;
    for (std::size_t order = 1; order <= most; ++order) {
      for (const SmallDigraph& digraph : all_members(kind, order)) {
        Mask part = 1;
        while (part < digraph.vertices() && !holds(digraph.induced(part))) ++part;
        if (part == digraph.vertices() && holds(digraph)) minimal.push_back(digraph);
      }
    }
    CAPTURE(name_of(kind), text);
    const RunState state =
        run_sweep(minimal_sweep(statement, {.max_order = most, .members = {kind}}), {});
    CHECK(report::report_of(state, {}).text ==
          report::family_report("", as_catalogue(minimal), kind, {}).text);
  }
}

}  // namespace tfvs
