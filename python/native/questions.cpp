#include <utility>

#include "request.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/description.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/cluster/coordinator.hpp"
#include "tfvs/verify/runs/names.hpp"
#include "tfvs/verify/search/assertion.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::python {
using statement::Statement;

namespace {

constexpr std::size_t most_cached_statements = 256;

statement::StatementText text_in(const Request& request, std::string text,
                                 const char* origin = "") {
  return {std::move(text), origin, "",
          statement::definitions_from(request.get<std::vector<std::string>>("define"), "define")};
}

verify::Scope scope_in(const Request& request, bool is_searched = false) {
  verify::Scope scope{.min_order = request.get<std::size_t>("min_order"),
                      .max_order = request.optional<std::size_t>("max_order")};
  if (const auto symmetry = request.optional<std::string>("symmetry"))
    scope.symmetry = verify::CycleType(*symmetry);
  const std::size_t limit = is_searched ? SmallTournament::max_order : scope.order_limit();
  if (std::max(scope.min_order, scope.max_order.value_or(0)) > limit)
    throw InputError("tournaments are generated on at most " + std::to_string(limit) + " vertices");
  if (const auto where = request.optional<std::string>("where"))
    scope.where.push_back(Statement::parse_condition(text_in(request, *where, "where")));
  scope.has_written_condition = !scope.where.empty();
  return scope;
}

// With "has_executor", the work goes to the executor that answers this call's questions.
verify::RunOptions run_options_in(const Request& request) {
  verify::RunOptions options{
      .jobs = request.jobs(), .state_directory = request.text("state"), .stop = request.stop()};
  if (!request.get<bool>("has_executor")) return options;
  const auto connect = [&call = request.call](const Stop&) {
    return verify::executor_engine(std::bind_front(&BackgroundCall::ask, &call));
  };
  const verify::ClusterRun cluster{
      request.get<std::vector<std::string>>("command"),
      connect,
      {},
      request.arguments.contains("proof_dir") ? request.text("proof_dir") : ""};
  options.takes_over = std::bind_front(verify::run_on_cluster, cluster, std::cref(request.inputs));
  return options;
}

verify::RunState answer_to(const verify::Sweep& sweep, const Request& request) {
  return verify::run_sweep(sweep, run_options_in(request));
}

SmallTournament small_tournament_of(const std::string& digraph6) {
  const std::optional<SmallTournament> small = io::parse_small_digraph6(digraph6);
  return small ? *small : SmallTournament(Tournament(io::parse_digraph6(digraph6)));
}

Json digraph6_of(const std::vector<SmallTournament>& tournaments) {
  return Json::list(tournaments, [](const SmallTournament& t) { return io::to_digraph6(t); });
}

// A loop in Python evaluates one statement on many tournaments.
const Statement& parsed_once(const std::string& text) {
  thread_local std::map<std::string, Statement> cache;
  if (const auto found = cache.find(text); found != cache.end()) return found->second;
  if (cache.size() == most_cached_statements) cache.clear();
  return cache.emplace(text, Statement::parse({text})).first->second;
}

Json value_on(const Statement& statement, const std::string& digraph6, const Stop& stop) {
  const SmallTournament t = small_tournament_of(digraph6);
  statement::Evaluator evaluator(stop);
  evaluator.set_tournament(t);
  const statement::Value value = evaluator.value_of(statement);
  if (const auto* number = std::get_if<statement::Number>(&value)) return number->text();
  if (const auto* truth = std::get_if<bool>(&value)) return *truth;
  return Json::list(Members(std::get<Mask>(value)));
}

Json evaluate_request(const Request& request) {
  return value_on(Statement::parse(text_in(request, request.text("statement"))),
                  request.text("digraph6"), request.call.stop());
}

// Sends lines of digraph6 as questions, and so runs ahead by one batch at most. The first batch is
// empty, and says that the arguments are good.
Json list_tournaments(const Request& request) {
  constexpr std::size_t batch_bytes = 1 << 16;
  const verify::Scope scope = scope_in(request);
  std::string lines;
  const auto hand_over = [&] { request.call.ask(std::exchange(lines, {})); };
  const auto gather = [&](std::string_view more) {
    lines += more;
    // With a condition, the next one may be far off.
    if (lines.size() >= batch_bytes || !scope.where.empty()) hand_over();
  };
  hand_over();
  const verify::RunState state =
      verify::run_sweep(verify::listing_sweep(scope, {.stream = gather}), {.stop = request.stop()});
  hand_over();
  if (!state.finished()) throw Stopped();
  return {};
}

Json count(const Request& request) {
  const verify::Listing listing = verify::listing_of(
      answer_to(verify::listing_sweep(scope_in(request), {verify::ListingOutput::count}), request));
  if (!listing.extent.finished) throw Stopped();
  return listing.count;
}

// Returns one text, with a JSON object on each line.
Json survey_expressions(const Request& request) {
  std::vector<Statement> expressions;
  for (const std::string& text : request.get<std::vector<std::string>>("expressions"))
    expressions.push_back(Statement::parse(text_in(request, text)));
  const verify::Survey survey =
      verify::survey_of(answer_to(verify::survey_sweep(expressions, scope_in(request)), request));
  if (!survey.extent.finished) throw Stopped();
  return report::survey_report(survey, {.json = true}).text;
}

verify::SearchOptions search_options_in(const Request& request) {
  return {verify::choice_named<verify::SearchMethod>(request.text("method")),
          {request.text("proof_dir"),
           io::tfvs_command(request.get<std::vector<std::string>>("command"))}};
}

// Warns if proofs were asked for, and some order has none.
Json report_of_search(const verify::RunState& state, const Request& request) {
  if (const std::string folder = request.text("proof_dir"); !folder.empty()) {
    for (const report::ProofNote& one : report::proof_notes(state, folder)) {
      if (one.is_about_missing_files) request.call.note()(one.text);
    }
  }
  return Json::verbatim(report::report_of(state, {.json = true}).text);
}

Json test_conjecture(const Request& request) {
  const Statement statement =
      Statement::parse_condition(text_in(request, request.text("statement")));
  const verify::RunOptions run = run_options_in(request);
  const verify::Sweep sweep = with_larger_orders_searched(
      verify::assertion_sweep(statement, scope_in(request, true)), search_options_in(request), run);
  return report_of_search(run_sweep(sweep, run), request);
}

Json find_witness(const Request& request) {
  const verify::Scope scope = scope_in(request, true);
  verify::Question question{.where = scope.where,
                            .min_order = scope.min_order,
                            .max_order = scope.max_order.value_or(0),
                            .symmetry = scope.symmetry};
  if (const auto objective = request.optional<std::string>("objective")) {
    question.objective = verify::objective_of(
        Statement::parse(text_in(request, *objective, "objective")), request.get<bool>("maximizes"),
        request.optional<std::string>("target"));
  }
  verify::RunOptions run = run_options_in(request);
  if (question.objective && !run.stop.deadline)
    run.stop = run.stop.after(verify::default_seconds_for_objective);
  return report_of_search(run_find(question, search_options_in(request), run), request);
}

Json family_members(const Request& request) {
  return digraph6_of(enumerate::catalogue(
      statement::family_named(request.text("name"), request.call.note()), request.stop()));
}

Json minimal_members(const Request& request) {
  const Statement statement =
      Statement::parse_condition(text_in(request, request.text("statement"), "minimal"));
  const verify::MinimalCatalogue found = verify::minimal_catalogue_of(
      answer_to(verify::minimal_sweep(statement, scope_in(request)), request));
  if (!found.extent.finished) throw Stopped();
  return Json::list({digraph6_of(found.members), found.complete, found.extent.next_order - 1});
}

Json describe_instance(const Request& request) {
  const SmallTournament t{Tournament(request.instance->digraph)};
  const auto effort =
      request.get<bool>("everything") ? statement::Effort::everything : statement::Effort::quick;
  return report::Description(t, request.instance->names, request.stop(), effort).json();
}

Json picture(const Request& request) {
  const auto names = request.get<std::vector<std::string>>("names");
  if (names.size() > SmallTournament::max_order) return {};
  return report::named_circle_picture(small_tournament_of(request.text("digraph6")), names, 0);
}

}  // namespace

Json evaluate(const std::string& statement, const std::string& digraph6, const Stop& stop) {
  return value_on(parsed_once(statement), digraph6, stop);
}

Functions question_functions() {
  return {
      {"evaluate", evaluate_request}, {"tournaments", list_tournaments}, {"count", count},
      {"survey", survey_expressions}, {"conjecture", test_conjecture},   {"family", family_members},
      {"minimal", minimal_members},   {"describe", describe_instance},   {"picture", picture},
      {"find", find_witness}};
}

}  // namespace tfvs::python
