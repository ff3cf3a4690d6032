// Runs the jobs that Python builds, as verify/jobs/job.hpp describes them.

#include <utility>

#include "request.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs::python {
namespace {

verify::Job job_in(const Request& request) {
  return verify::parse_job(request.arguments.at("job").dump());
}

// A list may also end early because its methods gave up, and the message then says why.
void require_finished(const verify::RunState& state) {
  if (verdict_of(state).extent.finished) return;
  const std::vector<std::string> reasons = report::reasons_for_giving_up(state);
  if (reasons.empty()) throw Stopped();
  throw TooLarge("the list", reasons[0].substr(0, reasons[0].size() - 1));
}

void note_missing_proofs(const verify::RunState& state, const verify::Job& job,
                         const Request& request) {
  if (job.proof_dir.empty()) return;
  for (const report::ProofNote& one : report::proof_notes(state, job.proof_dir)) {
    if (one.is_about_missing_files) request.call.note()(one.text);
  }
}

// Returns the report as one text with a JSON object on each line, and the picture of its witness.
// With "has_executor", the work goes to the executor that answers this call's questions.
Json answer_job(const Request& request) {
  const verify::Job job = job_in(request);
  verify::RunOptions options{.jobs = request.jobs(),
                             .state_directory = request.text("state"),
                             .stop = with_default_time_limit(request.stop(), job)};
  if (request.get<bool>("has_executor")) {
    options.place = verify::OnCluster{[&call = request.call](const Stop&) {
      return verify::executor_engine(std::bind_front(&BackgroundCall::ask, &call));
    }};
  }
  const verify::RunState state = run_job(job, options);
  if (!request.get<bool>("may_be_undecided")) require_finished(state);
  note_missing_proofs(state, job, request);
  const report::Report report = report::report_of(state, {.json = true});
  return Json::list({report.text, report.picture ? report.picture() : Json()});
}

// Sends lines that begin with digraph6 as questions, and so runs ahead by one batch at most.
Json list_tournaments(const Request& request) {
  constexpr std::size_t batch_bytes = 1 << 16;
  verify::Job job = job_in(request);
  std::string lines;
  const auto hand_over = [&] { request.call.ask(std::exchange(lines, {})); };
  const auto gather = [&](std::string_view more) {
    lines += more;
    // With a condition, the next one may be far off.
    if (lines.size() >= batch_bytes || job.where) hand_over();
  };
  // The first batch is empty, and says that the job is good.
  outline_of(job, {});
  hand_over();
  const verify::RunState state = run_job(job, {.stop = request.stop(), .output = gather});
  hand_over();
  require_finished(state);
  note_missing_proofs(state, job, request);
  return {};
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

// A solver that is no shell command runs in the caller's thread, as any other Python function
// would.
Json certify_solver(const Request& request) {
  verify::Job job = job_in(request);
  auto& certify = std::get<verify::CertifyJob>(job.kind);
  certify.announces_shrinking = false;
  if (!certify.solver) {
    certify.function_takes_weights = request.get<bool>("takes_weights");
    certify.function = [&](const Digraph& digraph, const Weights& weights, const Stop&) {
      const std::string reply =
          request.call.ask(nlohmann::json::array({io::to_digraph6(digraph), weights}).dump());
      return Answer{set_of_answer(nlohmann::json::parse(reply), digraph.order()), {}, 0};
    };
  }
  const verify::RunState state = run_job(job, {.jobs = certify.solver ? request.jobs() : 1,
                                               .stop = request.stop(),
                                               .note = request.call.note()});
  return Json::verbatim(report::report_of(state, {.json = true}).text);
}

}  // namespace

Functions job_functions() {
  return {{"run", answer_job}, {"tournaments", list_tournaments}, {"certify", certify_solver}};
}

}  // namespace tfvs::python
