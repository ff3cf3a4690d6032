#include "tfvs/verify/answers/solving.hpp"

#include "request.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/certify/certify.hpp"

namespace tfvs::python {
namespace {

Algorithm algorithm_in(const Request& request) {
  const std::string name = request.text("algorithm");
  if (const auto algorithm = algorithm_named(name)) return *algorithm;
  std::vector<std::string> known;
  for (const Algorithm one : all_algorithms()) known.emplace_back(name_of(one));
  throw InputError("there is no algorithm " + in_quotes(name) + did_you_mean(name, known));
}

Json solve_instance(const Request& request) {
  const std::string certificate = request.text("certificate");
  SolveRequest wanted{{algorithm_in(request),
                       {},
                       request.jobs(),
                       request.get<std::uint64_t>("seed"),
                       !certificate.empty(),
                       request.call.note()},
                      request.text("ties"),
                      request.text("proof"),
                      request.optional<std::size_t>("optima_limit"),
                      request.text("name")};
  if (!certificate.empty()) require_writable(certificate);
  const auto time_limit = request.optional<double>("time_limit");
  wanted.params.stop = request.call.stop(time_limit ? time_limit : wanted.default_time_limit());
  const Solution solution = solution_for(*request.instance, wanted);
  if (!certificate.empty()) write_certificate(solution, certificate);
  return Json::verbatim(solution_json(solution));
}

Json check_evidence(const Request& request) {
  const CheckResult result = confirm(*request.instance, request.text("name"), request.text("path"),
                                     request.optional<std::string>("ties"), request.stop());
  return Json::verbatim(check_report(result, request.instance->decimal_places, true).text);
}

// Python sends each vertex as a number, and the repr() of anything else.
VertexSet set_of_answer(const nlohmann::json& vertices, std::size_t order) {
  VertexSet removed(order);
  for (const nlohmann::json& vertex : vertices) {
    if (vertex.is_string()) {
      throw SolverFailure("unknown vertex", vertex.get<std::string>() + " is not from 0 to " +
                                                std::to_string(order - 1));
    }
    if (removed.contains(vertex))
      throw SolverFailure("repeated vertex", vertex.dump() + " comes twice");
    removed.insert(vertex);
  }
  return removed;
}

// The solver runs in the caller's thread, as any other Python function would.
SolverUnderTest solver_for(BackgroundCall& call, const Rational& ratio) {
  const auto solve = [&call](const Tournament& tournament, const Weights& weights, const Stop&) {
    const std::string reply =
        call.ask(nlohmann::json::array({to_digraph6(tournament), weights}).dump());
    Answer answer;
    answer.removed = set_of_answer(nlohmann::json::parse(reply), tournament.order());
    return answer;
  };
  return {solve, ratio};
}

Json certify_solver(const Request& request) {
  const SolverDescription description{.max_order = request.get<std::size_t>("max_order"),
                                      .large_order = request.get<std::size_t>("large_order")};
  if (description.large_order > max_large_order)
    throw InputError("large_order is at most " + std::to_string(max_large_order));
  const Sampling sampling{request.get<std::size_t>("weightings"),
                          request.get<std::uint64_t>("seed")};
  const SolverUnderTest solver = solver_for(request.call, Rational(request.text("ratio")));
  RunState state =
      run_sweep(certification_sweep(solver, description, sampling), {.stop = request.stop()});
  ReportOptions options{.json = true};
  if (std::optional<Witness>& failure = state.tally[0].counterexample)
    options.is_shrunk = shrink(solver, *failure, request.call.stop(default_shrink_seconds));
  return Json::verbatim(report_of(state, options).text);
}

}  // namespace

Functions solving_functions() {
  return {{"solve", solve_instance}, {"check", check_evidence}, {"certify", certify_solver}};
}

}  // namespace tfvs::python
