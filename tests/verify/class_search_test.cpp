// In the classes other than tournaments, every method has to agree with a plain loop.

#include "finding.hpp"
#include "random_statements.hpp"
#include "rounds.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs {
namespace {

std::vector<SmallDigraph> members_where(const Statement& condition, std::size_t order) {
  std::vector<SmallDigraph> members = all_members(condition.source->kind, order);
  Evaluator evaluator({}, Evaluator::Shortcuts::none);
  std::erase_if(members, [&](const SmallDigraph& digraph) {
    evaluator.set_digraph(digraph);
    return !evaluator.holds(condition);
  });
  return as_catalogue(std::move(members));
}

std::vector<SmallDigraph> listed_by(const Job& job) {
  const std::string text = report::report_of(run_job(job, {}), {}).text;
  std::vector<SmallDigraph> members;
  for (Lines lines(text); lines.next();) members.push_back(parse_member(lines.text()));
  return members;
}

}  // namespace

TEST_CASE("in each class, the methods find and list what a plain loop finds") {
  constexpr std::size_t most_listed_by_sat = 25;
  Random random(61);
  std::size_t none = 0;
  std::size_t listed = 0;
  for (std::size_t round = 0; round < rounds_of(240); ++round) {
    const DigraphClass kind = other_classes[round % 4];
    const std::size_t order = std::min<std::size_t>(quick_test_order(kind), 6) - round / 4 % 2;
    const std::string text =
        random_truth(random, 1 + round % 3 / 2, kind) + " and " + random_truth(random, 1, kind);
    const Statement condition = Statement::parse_condition({.text = text, .kind = kind});
    if (condition.node().partial) continue;
    CAPTURE(name_of(kind), order, text);
    const std::vector<SmallDigraph> wanted = members_where(condition, order);
    const Question question{
        .where = {condition}, .min_order = order, .max_order = order, .kind = kind};
    for (const SearchMethod method :
         {SearchMethod::automatic, SearchMethod::enumerate, SearchMethod::sat})
      REQUIRE(verdict_of(run_find(question, method, {})).status ==
              (wanted.empty() ? Status::holds : Status::refuted));
    none += wanted.empty() ? 1U : 0U;
    if (wanted.empty() || wanted.size() > most_listed_by_sat) continue;
    REQUIRE(
        listed_by({.class_ = kind, .where = text, .order = order, .method = SearchMethod::sat}) ==
        wanted);
    ++listed;
  }
  CHECK(none > rounds_of(30));
  CHECK(listed > rounds_of(15));
}

TEST_CASE("in each class, SAT and enumeration find the same optimum") {
  Random random(62);
  for (std::size_t round = 0; round < rounds_of(96); ++round) {
    const DigraphClass kind = other_classes[round % 4];
    const std::size_t order = std::min<std::size_t>(quick_test_order(kind), 6);
    const Statement expression =
        Statement::parse({.text = random_number(random, 1, kind), .kind = kind});
    if (expression.node().partial) continue;
    const Question question{.objective = Objective{expression, round % 8 < 4},
                            .min_order = order,
                            .max_order = order,
                            .kind = kind};
    CAPTURE(name_of(kind), expression.text());
    const auto optimum_by = [&](SearchMethod method) {
      return verdict_of(run_find(question, method, {})).found.value_or(Finding()).value;
    };
    REQUIRE(optimum_by(SearchMethod::sat) == optimum_by(SearchMethod::enumerate));
  }
}

TEST_CASE("in each class, SAT lists the minimal digraphs that enumeration lists") {
  for (const DigraphClass kind : other_classes) {
    for (const char* text :
         {"fvs > cycle_packing", "not acyclic", "independence == 2 or fvs == 2"}) {
      Job job{.kind = CatalogueJob{.minimal = text},
              .class_ = kind,
              .max_order = std::min<std::size_t>(quick_test_order(kind), 6)};
      const std::vector<SmallDigraph> enumerated = listed_by(job);
      job.method = SearchMethod::sat;
      CAPTURE(name_of(kind), text);
      CHECK(listed_by(job) == enumerated);
    }
  }
}

TEST_CASE("annealing finds a rare witness in each class") {
  // A random member on 12 vertices practically never has such scores.
  for (const DigraphClass kind : other_classes) {
    const std::string text = std::string("all(score(v) == len(into(v)) == ") +
                             (has_two_cycles(kind) ? "7" : "3") + " for v in V)";
    const Job job{.kind = FindJob{.statement = text},
                  .class_ = kind,
                  .order = 12,
                  .method = SearchMethod::symmetric};
    const Finding found = verdict_of(run_job(job, {})).found.value_or(Finding());
    CHECK(found.method == SearchMethod::symmetric);
    CHECK_FALSE(why_not_in(kind, parse_digraph6(found.witness.digraph6, true)));
  }
}

}  // namespace tfvs
