#include "tfvs/verify/jobs/certification.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/certify.hpp"
#include "tfvs/verify/certify/external_solver.hpp"
#include "tfvs/verify/certify/hunt.hpp"
#include "tfvs/verify/certify/shrink.hpp"
#include "tfvs/verify/certify/stored_tests.hpp"
#include "tfvs/verify/certify/weight_probe.hpp"

namespace tfvs::verify {
namespace {

using enumerate::DigraphClass;

// A solver from outside meets seeded digraphs up to this order, unless the user names another.
constexpr std::size_t default_large_order = 30;
constexpr double default_shrink_seconds = 15;
// A function cannot be killed at a time limit, as a command can. So unless the caller names a large
// order, the seeded orders end once one call has taken this long, as it soon does by brute force.
constexpr double seconds_of_a_slow_call = 1;

std::optional<double> seconds_in(const std::optional<std::string>& text) {
  return text ? io::parse_seconds(*text) : std::nullopt;
}

DigraphClass class_of(const CertifyJob& job) {
  return job.class_.value_or(job.algorithm == "bipartite" ? DigraphClass::bipartite
                                                          : DigraphClass::tournament);
}

Algorithm algorithm_of(const CertifyJob& job) {
  const DigraphClass kind = class_of(job);
  const Algorithm fitting = kind == DigraphClass::tournament  ? Algorithm::mvv
                            : kind == DigraphClass::bipartite ? Algorithm::bipartite
                                                              : Algorithm::exact;
  const Algorithm algorithm = job.algorithm ? algorithm_named(*job.algorithm).value() : fitting;
  const DigraphClass own =
      algorithm == Algorithm::bipartite ? DigraphClass::bipartite : DigraphClass::tournament;
  if (!searches(algorithm) && kind != own)
    throw InputError(fmt::format("{} takes only the class {}", name_of(algorithm), name_of(own)));
  return algorithm;
}

// The hunt changes weights unless the solver knows nothing of them.
bool hunt_changes_weights(const CertifyJob& job, const SolverUnderTest& solver,
                          const RunOptions& options) {
  if (job.function) return job.function_takes_weights;
  if (!job.solver || job.weightings) return job.weightings != 0;
  const bool reads = weight_use_of(solver, class_of(job), options.stop) == WeightUse::read;
  options.note(
      reads ? "the solver reads weights, so the hunt changes them; --weightings 0 keeps them at 1"
            : "the solver seems to ignore weights, so the hunt keeps them at 1; --weightings 1 "
              "changes them");
  return reads;
}

void hunt_and_shrink(const CertifyJob& job, const SolverUnderTest& solver, RunState& state,
                     const RunOptions& options) {
  std::optional<Witness>& failure = state.evidence().counterexample;
  if (const auto seconds = seconds_in(job.hunt); seconds && state.finished() && !failure) {
    const bool changes_weights = hunt_changes_weights(job, solver, options);
    options.activity(fmt::format("hunting for a worse ratio for {} s", *seconds));
    hunt(solver, state, *seconds, changes_weights, options);
  }
  if (!failure) return;
  const double seconds = seconds_in(job.shrink_time).value_or(default_shrink_seconds);
  if (!job.function) {
    options.note(
        fmt::format("failed ({}); if that repeats, looking for a smaller input for up to {} s",
                    failure_kind(failure->reason), seconds));
  }
  // Shrinking has a time limit of its own.
  Stop stop = options.stop;
  stop.deadline.reset();
  state.shrinking = shrink(solver, class_of(job), *failure, seconds, stop, [&](std::size_t runs) {
    options.activity(fmt::format("shrinking the failing input, {} runs so far", runs));
  });
}

}  // namespace

SolverUnderTest solver_of(const CertifyJob& job) {
  const ProcessLimits limits{
      .seconds = seconds_in(job.time_limit).value_or(ProcessLimits().seconds),
      .sigterm_after = seconds_in(job.sigterm_after)};
  SolverUnderTest solver = job.function  ? SolverUnderTest{job.function}
                           : !job.solver ? built_in_solver(algorithm_of(job))
                           : job.batch   ? batch_solver(*job.solver, limits)
                                         : external_solver(*job.solver, limits);
  if (solver.is_external) solver.ratio = fraction(7, 3);
  if (job.ratio)
    solver.ratio = job.ratio == any_ratio ? std::nullopt
                                          : std::optional(io::parse_fraction(*job.ratio).value());
  return solver;
}

CertifyRun certify_run_of(const CertifyJob& job, std::optional<std::size_t> max_order) {
  const bool is_external = job.solver || job.function;
  // A process costs more than a call, so a solver from outside meets one order less. It may also
  // know nothing of weights.
  const std::size_t usual_order =
      std::array<std::size_t, 5>{8, 9, 6, 5, 4}.at(static_cast<std::size_t>(class_of(job)));
  return {.algorithm =
              is_external ? std::nullopt : std::optional<std::string>(name_of(algorithm_of(job))),
          .solver = job.solver,
          .time_limit = job.time_limit,
          .sigterm_after = job.sigterm_after,
          .ratio = solver_of(job).ratio,
          .max_order = max_order.value_or(is_external ? usual_order - 1 : usual_order),
          .large_order = job.large_order.value_or(is_external ? default_large_order : 0),
          .takes = class_of(job),
          .sampling = {job.weightings.value_or(is_external ? 0 : Sampling().weightings), job.seed},
          .batch = job.batch};
}

Sweep sweep_to_certify(const CertifyJob& job, const Scope& scope, const RunOptions& options) {
  const CertifyRun run = certify_run_of(job, scope.max_order);
  if (run.large_order > max_large_order)
    throw InputError(fmt::format("large_order is at most {}", max_large_order));
  if (!scope.input.empty() && run.takes != DigraphClass::tournament)
    throw InputError("--input takes only tournaments; --replay takes one digraph of any class");
  SolverUnderTest solver = solver_of(job);
  // The order of the latest seeded digraph on which a function was slow.
  const auto slow_order = std::make_shared<std::size_t>(0);
  if (job.function && !job.large_order) {
    solver.solve = [=](const Digraph& digraph, const Weights& weights, const Stop& stop) {
      const Stop is_slow = Stop().after(seconds_of_a_slow_call);
      Answer answer = job.function(digraph, weights, stop);
      if (is_slow.requested() && digraph.order() > run.max_order) *slow_order = digraph.order();
      return answer;
    };
  }
  Sweep sweep = certification_sweep(solver, run, scope);
  if (job.solver && !options.state_directory.empty()) tie_to_solver(sweep, options.note);
  for (Stage& stage : sweep.stages) {
    stage.is_settled = [slow_order, has_failed = stage.is_settled](const Tally& tally) {
      return has_failed(tally) || *slow_order > 0;
    };
  }
  sweep.conclude = [=](RunState& state, const RunOptions& own) {
    if (*slow_order > 0) {
      own.note(
          fmt::format("the solver is slow on {} vertices, so it was tested on no larger digraphs; "
                      "large_order says how far to go",
                      *slow_order));
      // A hunt stays within the orders of the description.
      std::get<CertifyRun>(state.description.kind).large_order = *slow_order;
    }
    hunt_and_shrink(job, solver, state, own);
  };
  return sweep;
}

}  // namespace tfvs::verify
