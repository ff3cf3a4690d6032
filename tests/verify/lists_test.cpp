// Enumeration, SAT and gluing have to give the same list, wherever they run.

#include "fake_engine.hpp"
#include "random_statements.hpp"
#include "rounds.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/judge/drat.hpp"
#include "tfvs/verify/runs/members.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs {
namespace {

using Tournaments = std::vector<SmallTournament>;

constexpr std::size_t largest_listed_order = 9;
// SAT needs a model for each labelling that lex allows, so it gets only the short lists.
constexpr std::size_t most_listed_by_sat = 60;
constexpr std::size_t most_listed_by_gluing = 3000;

Tournaments tournaments_in(const std::string& text) {
  Tournaments all;
  for (Lines lines(text); lines.next();) all.push_back(as_tournament(parse_member(lines.text())));
  return all;
}

std::string printed_by(const RunState& state) {
  const report::Report report = report::report_of(state, {});
  REQUIRE(report.outcome == report::Outcome::done);
  return report.text;
}

Tournaments by_plain_loop(const Statement& condition, std::size_t order) {
  static std::map<std::size_t, Tournaments> all;
  if (!all.contains(order)) all[order] = all_tournaments(order);
  Tournaments members;
  Evaluator evaluator({});
  for (const SmallTournament& t : all[order]) {
    evaluator.set_digraph(t);
    if (evaluator.holds(condition)) members.push_back(t);
    if (members.size() > most_listed_by_gluing) return members;
  }
  return as_catalogue(std::move(members));
}

// SAT and gluing have to give canonical lines, sorted. No method may give a tournament twice.
bool lists_just(const Tournaments& wanted, const Statement& condition, std::size_t order,
                SearchMethod method) {
  const Scope scope{.where = {condition}, .min_order = order, .max_order = order};
  RunState state = run_sweep(
      with_larger_orders_listed(listing_sweep(scope, ListingRun()), {}, method, {}), RunOptions());
  count_members(state);
  const Tournaments found = tournaments_in(printed_by(state));
  REQUIRE(verdict_of(state).ruled_out.at(order) == method);
  REQUIRE(verdict_of(state).tournaments == found.size());
  return found.size() == wanted.size() &&
         (method == SearchMethod::enumerate ? as_catalogue(found) : found) == wanted;
}

// What a report says, apart from the labelling of its tournaments and from the methods.
std::multiset<std::string> gist_of(const RunState& state) {
  const report::Report report = report::report_of(state, {.format = "csv"});
  std::multiset<std::string> gist{std::to_string(static_cast<int>(report.outcome))};
  for (Lines lines(report.text); lines.next();) {
    std::string line(lines.text());
    if (const std::size_t begin = line.find('&'); begin != std::string::npos) {
      const std::string digraph6 = line.substr(begin, line.find(',', begin) - begin);
      // A survey's example of a value may be any tournament with that value.
      line.replace(begin, digraph6.size(),
                   begin > 0 ? "" : to_digraph6(canonical_form(parse_member(digraph6))));
    }
    gist.insert(line);
  }
  return gist;
}

RunState interrupted_after(std::size_t steps, const Job& job, const std::string& directory) {
  std::atomic<bool> is_stopped = false;
  const auto step = [&](const auto&...) { is_stopped = is_stopped || steps-- == 0; };
  return run_job(job,
                 {.state_directory = directory, .stop = {.flag = &is_stopped}, .activity = step});
}

}  // namespace

TEST_CASE("enumeration, SAT and gluing list what a plain loop finds") {
  Random random(30);
  // How many lists with members each method made on the largest order, by whether a part of the
  // condition was hereditary.
  std::map<std::pair<SearchMethod, bool>, std::size_t> largest;
  for (std::size_t round = 0; round < rounds_of(150); ++round) {
    // A cheap first condition that few tournaments meet keeps the plain loop quick.
    const std::string text =
        round % 2 == 0 ? random_condition(random) + " and " + random_condition(random)
                       : (round % 4 == 1 ? "regular and " : "triangles == 3 + n // 2 and ") +
                             random_truth(random, 1);
    const Statement condition =
        Statement::parse({text, "", "", definitions_from(random_definitions(random), "define")});
    if (condition.node().partial) continue;
    const Question question{.where = {condition}};
    for (const std::size_t order : {1 + round % (largest_listed_order - 1), largest_listed_order}) {
      if (order == largest_listed_order && round % 2 == 0 && condition.node().cost > 1000) continue;
      const Tournaments wanted = by_plain_loop(condition, order);
      std::vector methods{SearchMethod::enumerate, SearchMethod::glue};
      if (wanted.size() <= most_listed_by_sat && !question.part_without_encoding(order))
        methods.push_back(SearchMethod::sat);
      const bool is_slow = order == largest_listed_order && wanted.empty() && round % 5 != 0;
      if (wanted.size() > most_listed_by_gluing || is_slow) continue;
      for (const SearchMethod method : methods) {
        CAPTURE(text, order, name_of(method));
        REQUIRE(lists_just(wanted, condition, order, method));
        if (order == largest_listed_order && !wanted.empty())
          ++largest[{method, question.has_hereditary_part()}];
      }
    }
  }
  for (const SearchMethod method : {SearchMethod::sat, SearchMethod::glue}) {
    CHECK(largest[{method, true}] > rounds_of(3));
    CHECK(largest[{method, false}] > rounds_of(3));
  }
}

TEST_CASE("each condition that has patterns for gluing gives the right list") {
  for (const char* text :
       {"max_transitive <= 4", "max_transitive < 5", "not max_transitive > 4",
        "not max_transitive >= 5", "max_transitive == 4", "max_transitive < 9/2",
        "max_transitive <= 3", "max_transitive < 1", "max_transitive <= 1", "free_of(T5)",
        "not contains('6:4') and triangles > 28", "free_of('&CAho')", "free_of('3:3')",
        "free_of('&D][WO?')", "free_of(T7) and regular", "free_of('8:5') and regular"}) {
    const Statement condition = Statement::parse({text});
    for (const std::size_t order : {1U, 2U, 4U, 7U, 9U}) {
      CAPTURE(text, order);
      CHECK(lists_just(by_plain_loop(condition, order), condition, order, SearchMethod::glue));
    }
  }
}

TEST_CASE("a planted fault that loses one member is caught") {
  const Statement condition = Statement::parse({"max_transitive <= 3"});
  const Tournaments wanted = by_plain_loop(condition, 7);
  REQUIRE(wanted.size() == 1);
  const auto agrees = [&](SearchMethod method) { return lists_just(wanted, condition, 7, method); };
  CHECK((agrees(SearchMethod::sat) && agrees(SearchMethod::glue)));

  auto& row = const_cast<Invariant&>(*invariant_named("max_transitive"));
  const std::shared_ptr<void> mend(nullptr, [&row, sound = row](void*) { row = sound; });
  row.patterns_above = [](const SmallTournament& parent, std::size_t, ForbiddenPatterns& patterns,
                          WorkCounter&) {
    if (parent.order() == 6) patterns.add(0, 0);
  };
  row.encode = [](TournamentFormula&, const SymbolicSet&) -> SymbolicValue {
    return SymbolicNumber({Number(4)}, {Formula::truth});
  };
  CHECK_FALSE(agrees(SearchMethod::sat));
  CHECK_FALSE(agrees(SearchMethod::glue));
}

TEST_CASE("the kept proof of a list holds, and fails if a member is left out") {
  const ScratchDirectory scratch;
  const Tournaments members = tournaments_in(printed_by(run_job(
      {.where = "regular", .order = 7, .method = SearchMethod::sat, .proof_dir = scratch / "kept"},
      {})));
  const Tournaments models = tournaments_in(read_file(scratch / "kept/order-7.d6"));
  CHECK((members.size() == 3 && as_catalogue(models) == members));
  const auto fault_in = [&](const std::string& formula) {
    return find_proof_fault(formula, all_at_once(read_file(scratch / "kept/order-7.drat")));
  };
  const std::string formula = read_file(scratch / "kept/order-7.cnf");
  CHECK_FALSE(fault_in(formula));
  // The last clause excludes the last model. Variable 1 is true, so this clause excludes nothing.
  CHECK_THAT(formula, Contains("not the member " + to_digraph6(models.back()) + "\np cnf"));
  CHECK(fault_in(formula.substr(0, formula.rfind('\n', formula.size() - 2)) + "\n1 0\n"));
}

TEST_CASE("a list is the same with threads, in shards, resumed and on a cluster") {
  const std::vector<Job> jobs{
      {.where = "max_transitive <= 4 and fvs >= 4 and min_score >= 3", .order = 8},
      {.kind = ListingJob{ListingOutput::count}, .where = "regular", .order = 9},
      {.kind = SurveyJob{{"fvs / 2", "strong"}}, .where = "triangles <= 2", .max_order = 7},
      {.kind = SurveyJob{{"fas", "domination"}, true}, .where = "regular", .max_order = 7},
      {.kind = CatalogueJob{"T5"}},
      {.kind = CatalogueJob{.minimal = "fvs >= 2"}, .max_order = 7},
      {.kind = CatalogueJob{.minimal = "triangles == 2"}, .where = "strong", .max_order = 6},
      // On these orders the methods take turns.
      {.where = "doubly_regular", .order = 15},
      {.kind = SurveyJob{{"fas"}}, .where = "triangles <= 1", .orders = OrderRange(9, 12)}};
  Random random(31);
  for (Job job : jobs) {
    job.method = SearchMethod::enumerate;
    const bool is_large = job.order == 15U || job.orders;
    const std::multiset<std::string> wanted = gist_of(run_job(job, {.jobs = 2}));
    for (const SearchMethod method : is_large
                                         ? std::vector{SearchMethod::automatic}
                                         : std::vector{SearchMethod::sat, SearchMethod::glue}) {
      job.method = method;
      CAPTURE(format_job(job));
      const ScratchDirectory scratch;
      const RunState plain = run_job(job, {});
      REQUIRE(plain.description.has_search());
      REQUIRE(gist_of(plain) == wanted);
      const std::string text = report::report_of(plain, {}).text;
      CHECK(report::report_of(run_job(job, {.jobs = 3}), {}).text == text);

      interrupted_after(random.below(12), job, scratch / "resumed");
      CHECK(gist_of(run_job(job, {.state_directory = scratch / "resumed"})) == wanted);
      CHECK(gist_of(merge_shards(scratch / "resumed")) == wanted);

      const std::size_t shards = 2 + random.below(3);
      FakeCluster cluster{.directory = scratch / "cluster", .shards = shards};
      CHECK(gist_of(cluster.run(job)) == wanted);
      if (is_large) continue;
      for (std::size_t index = 0; index < shards; ++index)
        run_job(job, {.shard = {index, shards}, .state_directory = scratch / "shards"});
      CHECK(gist_of(merge_shards(scratch / "shards")) == wanted);
    }
  }
}

TEST_CASE("a list is not complete if the members of one shard are lost") {
  const ScratchDirectory scratch;
  const Job job{.where = "max_transitive <= 4", .order = 11, .method = SearchMethod::glue};
  FakeCluster cluster{.directory = scratch / "run", .shards = 3};
  const std::string whole = printed_by(cluster.run(job));
  // The other shards have heard that the order is done.
  for (const std::size_t index : {0U, 2U}) {
    RunState state = load_state(state_path(scratch / "run", {index, 3}));
    state.census().orders[11].ruled_out_by = SearchMethod::glue;
    StateFile(scratch / "run", state.shard).save(state);
  }
  RunState lost = load_state(state_path(scratch / "run", {1, 3}));
  lost.tally = empty_tally(lost.description);
  StateFile(scratch / "run", lost.shard).save(lost);
  CHECK_FALSE(verdict_of(merge_shards(scratch / "run")).extent.finished);
  CHECK(printed_by(cluster.run(job)) == whole);
}

TEST_CASE("a list that is cut short says so, and keeps its members") {
  const Job job{.where = "max_transitive <= 4", .order = 10, .method = SearchMethod::glue};
  const Tournaments all = tournaments_in(printed_by(run_job(job, {})));
  const ScratchDirectory scratch;
  const RunState state = interrupted_after(3, job, scratch / "run");
  const report::Report report = report::report_of(state, {});
  CHECK(report.outcome == report::Outcome::undecided);
  Tournaments some = tournaments_in(report.text);
  CHECK((!some.empty() && some.size() < all.size()));
  CHECK(report::report_of(merge_shards(scratch / "run"), {}).text == report.text);
  some.insert(some.end(), all.begin(), all.end());
  CHECK(as_catalogue(some) == all);
}

TEST_CASE("where enumeration wins its turns, the lines are those of a plain sweep") {
  // SAT cannot take the first. The second is too long to hold, so it is printed as it comes.
  for (const char* text : {"fvs <= 3 and automorphisms == 9", "triangles < 22"}) {
    const Scope scope{.where = {Statement::parse({text})}, .min_order = 10, .max_order = 10};
    const auto printed = [&](bool takes_turns) {
      std::string lines;
      const RunOptions options{.output = [&](std::string_view more) { lines += more; }};
      Outline outline{listing_sweep(scope, ListingRun(), options)};
      if (takes_turns) {
        std::get<Scope>(outline.sweep.stages[0].source).max_order = 9;
        outline.add_search(
            0, {.where = scope.where, .min_order = 10, .max_order = 10, .lists = Listing()}, {});
      }
      const Verdict verdict = verdict_of(run_sweep(outline, options));
      CHECK(verdict.ruled_out.at(10) == SearchMethod::enumerate);
      CHECK(verdict.tournaments == std::ranges::count(lines, '\n'));
      return lines;
    };
    const std::string lines = printed(false);
    CHECK((!lines.empty() && printed(true) == lines));
  }
}

}  // namespace tfvs
