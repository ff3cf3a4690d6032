#include "tfvs/verify/answers/solving.hpp"

#include "request.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/answers/checking.hpp"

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

}  // namespace

Functions solving_functions() {
  return {{"solve", solve_instance}, {"check", check_evidence}};
}

}  // namespace tfvs::python
