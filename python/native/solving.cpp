#include "tfvs/verify/answers/solving.hpp"

#include "request.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/certify/certify.hpp"
#include "tfvs/verify/certify/hunt.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::python {
namespace {

Algorithm algorithm_in(const Request& request) {
  const std::string name = request.text("algorithm");
  if (const auto algorithm = algorithm_named(name)) return *algorithm;
  throw InputError("there is no algorithm " + io::in_quotes(name) +
                   io::did_you_mean(name, algorithm_names()));
}

Json solve_instance(const Request& request) {
  const std::string certificate = request.text("certificate");
  const Params params{.algorithm = algorithm_in(request),
                      .jobs = request.jobs(),
                      .seed = request.get<std::uint64_t>("seed"),
                      .strong_certificate = !certificate.empty(),
                      .note = request.call.note()};
  verify::SolveRequest wanted{params, request.text("ties"), request.text("proof"),
                              request.optional<std::size_t>("optima_limit"), request.text("name")};
  if (!certificate.empty()) io::require_writable(certificate);
  const auto time_limit = request.optional<double>("time_limit");
  wanted.params.stop = request.call.stop(time_limit ? time_limit : wanted.default_time_limit());
  const verify::Solution solution = verify::solution_for(*request.instance, wanted);
  if (!certificate.empty()) verify::write_certificate(solution, certificate);
  return Json::verbatim(report::solution_json(solution));
}

Json check_evidence(const Request& request) {
  const verify::CheckResult result =
      verify::confirm(*request.instance, request.text("name"), request.text("path"),
                      request.optional<std::string>("ties"), request.stop());
  return Json::verbatim(report::check_report(result, request.instance->decimal_places, true).text);
}

// Python sends each vertex as a number, and the repr() of anything else.
VertexSet set_of_answer(const nlohmann::json& vertices, std::size_t order) {
  VertexSet removed(order);
  for (const nlohmann::json& vertex : vertices) {
    if (vertex.is_string()) {
      throw verify::SolverFailure(
          "unknown vertex",
          vertex.get<std::string>() + " is not from 0 to " + std::to_string(order - 1));
    }
    if (removed.contains(vertex))
      throw verify::SolverFailure("repeated vertex", vertex.dump() + " comes twice");
    removed.insert(vertex);
  }
  return removed;
}

// A function cannot be killed at a time limit, as a command can. So unless the caller names a large
// order, the seeded orders end once one call has taken this long, as it soon does by brute force.
constexpr double seconds_of_a_slow_call = 1;

// The solver runs in the caller's thread, as any other Python function would. `slow_order` becomes
// the order of the latest digraph on which it was slow.
verify::SolverUnderTest solver_for(BackgroundCall& call, const Rational& ratio,
                                   std::size_t& slow_order) {
  const auto solve = [&](const Digraph& digraph, const Weights& weights, const Stop&) {
    const Stop is_slow = Stop().after(seconds_of_a_slow_call);
    const std::string reply =
        call.ask(nlohmann::json::array({io::to_digraph6(digraph), weights}).dump());
    if (is_slow.requested()) slow_order = digraph.order();
    Answer answer;
    answer.removed = set_of_answer(nlohmann::json::parse(reply), digraph.order());
    return answer;
  };
  return {solve, ratio};
}

Json certify_solver(const Request& request) {
  const enumerate::DigraphClass kind =
      verify::choice_named<enumerate::DigraphClass>(request.text("kind"));
  const auto large_order = request.optional<std::size_t>("large_order");
  const verify::CertifyRun description{
      .max_order = request.optional<std::size_t>("max_order")
                       .value_or(verify::default_max_order(kind, true)),
      .large_order = large_order.value_or(verify::default_large_order),
      .takes = kind,
      .sampling = {request.get<std::size_t>("weightings"), request.get<std::uint64_t>("seed")}};
  if (description.large_order > verify::max_large_order)
    throw InputError("large_order is at most " + std::to_string(verify::max_large_order));
  std::size_t slow_order = 0;
  const verify::SolverUnderTest solver =
      solver_for(request.call, Rational(request.text("ratio")), slow_order);
  const auto is_too_slow = [&] { return !large_order && slow_order > description.max_order; };
  verify::Sweep sweep = verify::certification_sweep(solver, description);
  for (verify::Stage& stage : sweep.stages) {
    stage.is_settled = [&, has_failed = stage.is_settled](const verify::Tally& tally) {
      return has_failed(tally) || is_too_slow();
    };
  }
  const Stop stop = request.stop();
  verify::RunState state = verify::run_sweep(sweep, {.stop = stop});
  if (is_too_slow()) {
    request.call.note()("the solver is slow on " + std::to_string(slow_order) +
                        " vertices, so it met no larger digraphs; large_order says how far to go");
    // A hunt stays within the orders of the description.
    std::get<verify::CertifyRun>(state.description.kind).large_order = slow_order;
  }
  report::ReportOptions options{.json = true};
  if (const auto seconds = request.optional<double>("hunt")) {
    options.hunted =
        verify::hunt(solver, state, {request.get<bool>("takes_weights"), 1, *seconds, stop});
  }
  if (std::optional<verify::Witness>& failure = state.evidence().counterexample) {
    options.shrinking =
        verify::shrink(solver, kind, *failure, verify::default_shrink_seconds, request.call.stop());
  }
  return Json::verbatim(report::report_of(state, options).text);
}

}  // namespace

Functions solving_functions() {
  return {{"solve", solve_instance}, {"check", check_evidence}, {"certify", certify_solver}};
}

}  // namespace tfvs::python
