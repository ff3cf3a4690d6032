#include "tfvs/verify/jobs/certification.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/certify.hpp"
#include "tfvs/verify/certify/corpus.hpp"
#include "tfvs/verify/certify/external_solver.hpp"
#include "tfvs/verify/certify/hunt.hpp"
#include "tfvs/verify/certify/shrink.hpp"
#include "tfvs/verify/certify/stored_tests.hpp"
#include "tfvs/verify/certify/weight_probe.hpp"

namespace tfvs::verify {
namespace {

constexpr double default_shrink_seconds = 15;
// A function cannot be killed at a time limit, as a command can. So it gets no larger digraphs once
// one call has taken this long, as it soon does by brute force.
constexpr double seconds_of_a_slow_call = 1;

// The defaults of --thorough. A tournament on 10,000 vertices would take 250 MB as text, so the
// dense classes end sooner.
constexpr std::size_t thorough_dense_order = 1100;
constexpr double thorough_hunt_seconds = 10;
// On up to this many vertices even brute force is quick, so a solver that does not answer hangs.
constexpr std::size_t brute_force_order = 12;
// A solver may be too slow for each of some twenty kinds of instance, and the waits add up.
constexpr double thorough_patience_seconds = 1;
// A solver that takes this long on the smallest digraphs spends its time in starting up.
constexpr double seconds_of_a_slow_start = 0.01;

std::optional<double> seconds_in(const std::optional<std::string>& text) {
  return text ? io::parse_seconds(*text) : std::nullopt;
}

DigraphClass class_of(const CertifyJob& job) {
  if (job.class_ && std::ranges::count(certify_classes, *job.class_) == 0) {
    throw InputError(fmt::format("certify has no tests for the class {}; loopless includes it",
                                 name_of(*job.class_)));
  }
  if (job.class_) return *job.class_;
  if (job.algorithm == "bipartite") return DigraphClass::bipartite;
  const bool takes_any = !job.algorithm || searches(algorithm_named(*job.algorithm).value());
  return job.thorough && takes_any ? DigraphClass::loopless : DigraphClass::tournament;
}

Algorithm algorithm_of(const CertifyJob& job) {
  const DigraphClass kind = class_of(job);
  const Algorithm mvv =
      job.large_order > SmallTournament::max_order ? Algorithm::mvv_fast : Algorithm::mvv;
  const Algorithm fitting = kind == DigraphClass::tournament  ? mvv
                            : kind == DigraphClass::bipartite ? Algorithm::bipartite
                                                              : Algorithm::exact;
  const Algorithm algorithm = job.algorithm ? algorithm_named(*job.algorithm).value() : fitting;
  const DigraphClass own =
      algorithm == Algorithm::bipartite ? DigraphClass::bipartite : DigraphClass::tournament;
  if (!searches(algorithm) && kind != own)
    throw InputError(fmt::format("{} takes only the class {}", name_of(algorithm), name_of(own)));
  return algorithm;
}

ProcessLimits limits_of(const CertifyJob& job) {
  return {.seconds = seconds_in(job.time_limit).value_or(ProcessLimits().seconds),
          .sigterm_after = seconds_in(job.sigterm_after)};
}

// The solver gets `seconds`, by default its whole time limit, once it has been sent any SIGTERM.
Patience patience_above(std::size_t order, const CertifyJob& job,
                        std::optional<double> seconds = {}) {
  const ProcessLimits limits = limits_of(job);
  return {order, limits.sigterm_after.value_or(0) + seconds.value_or(limits.seconds)};
}

std::optional<Patience> patience_for(const CertifyJob& job, const CertifyRun& run) {
  const std::size_t constructed_above = std::max(run.max_order, run.constructed_above());
  // A caller who names a large order wants all random digraphs up to it.
  if (job.function)
    return Patience{job.large_order ? constructed_above : run.max_order, seconds_of_a_slow_call};
  if (!job.thorough) {
    if (run.large_order <= constructed_above) return std::nullopt;
    return patience_above(constructed_above, job);
  }
  return patience_above(std::max(run.max_order, brute_force_order), job,
                        seconds_in(job.time_limit).value_or(thorough_patience_seconds));
}

// Makes `solver` tell the user of --batch, if its first runs are all slow although their inputs are
// tiny.
void watch_start_up(SolverUnderTest& solver, const std::function<void(const std::string&)>& note) {
  constexpr std::size_t watched_runs = 20;
  const auto slow_runs = std::make_shared<std::atomic<std::size_t>>(0);
  solver.solve = [solve = solver.solve, slow_runs, note](const Digraph& digraph,
                                                         const Weights& weights, const Stop& stop) {
    const Stop is_slow = Stop().after(seconds_of_a_slow_start);
    Answer answer = solve(digraph, weights, stop);
    // One quick run ends the watch.
    const std::size_t step = is_slow.requested() ? 1 : watched_runs;
    if (slow_runs->fetch_add(step) == watched_runs - 1 && step == 1)
      note("the solver is slow to start, so this test may take many minutes; see --batch");
    return answer;
  };
}

// Whether the state directory holds a shard from a release that had no generator for digraphs.
bool completes_run_with_lists(const RunOptions& options) {
  const std::vector<enumerate::Shard> shards = shards_in(options.state_directory);
  return std::ranges::any_of(shards, [&](const enumerate::Shard& shard) {
    try {
      const RunState stored = load_state(state_path(options.state_directory, shard));
      const auto* run = std::get_if<CertifyRun>(&stored.description.kind);
      return run != nullptr && !run->digraph_generator;
    } catch (const InputError&) {
      // A damaged shard is reported by whatever resumes or merges it.
      return false;
    }
  });
}

// The hunt changes weights unless the solver knows nothing of them.
bool hunt_changes_weights(const CertifyJob& job, const SolverUnderTest& solver,
                          SolverRecord& record, const RunOptions& options) {
  if (job.function) return job.function_takes_weights && !(job.thorough && job.weightings == 0);
  if (!job.solver || job.weightings) return job.weightings != 0;
  // The report says what a thorough test has found out.
  if (record.weight_use) return record.weight_use == WeightUse::read;
  record.weight_use = weight_use_of(solver, class_of(job), options.stop);
  const bool reads = record.weight_use == WeightUse::read;
  options.note(
      reads ? "the solver reads weights, so the hunt changes them; --weightings 0 keeps them at 1"
            : "the solver seems to ignore weights, so the hunt keeps them at 1; --weightings 1 "
              "changes them");
  return reads;
}

void conclude_test(const CertifyJob& job, const SolverUnderTest& solver, RunState& state,
                   const RunOptions& options) {
  SolverRecord& record = state.evidence().solver_record();
  std::optional<Witness>& failure = state.evidence().counterexample;
  const double seconds = seconds_in(job.shrink_time).value_or(default_shrink_seconds);
  if (job.solver && job.thorough && state.finished() && !failure && record.slow_instance &&
      !record.slow_instance->is_large()) {
    options.activity("checking whether the solver is slow or stuck");
    try {
      failure = failure_behind_slowness(solver, class_of(job), *record.slow_instance, seconds,
                                        options.stop);
    } catch (const Stopped&) {
      // The hunt that follows marks the run as unfinished.
    }
  }
  std::optional<double> hunt_seconds = seconds_in(job.hunt);
  if (job.thorough && !hunt_seconds) hunt_seconds = thorough_hunt_seconds;
  if (hunt_seconds && state.finished() && !failure) {
    const bool changes_weights = hunt_changes_weights(job, solver, record, options);
    options.activity(fmt::format("hunting for a worse ratio for {} s", *hunt_seconds));
    hunt(solver, state, *hunt_seconds, changes_weights, options);
  }
  // Python prints no report, and this is the one limit that its caller must not overlook.
  if (job.function && record.least_slow_random) {
    options.note(
        fmt::format("the solver is slow on {} vertices, so it was tested on no larger digraphs; "
                    "large_order says how far to go",
                    *record.least_slow_random));
  }
  if (!failure) return;
  if (job.announces_shrinking) {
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
  const ProcessLimits limits = limits_of(job);
  SolverUnderTest solver = job.function
                               ? SolverUnderTest{.solve = job.function, .can_be_stopped = false}
                           : !job.solver ? built_in_solver(algorithm_of(job))
                           : job.batch   ? batch_solver(*job.solver, limits)
                                         : external_solver(*job.solver, limits);
  if (job.ratio == any_ratio) {
    solver.ratio.reset();
  } else if (job.ratio) {
    solver.ratio = io::parse_fraction(*job.ratio).value();
  } else if (solver.is_external && !job.thorough) {
    solver.ratio = fraction(7, 3);
    solver.is_ratio_assumed = true;
  }
  // tfvs gives its search as long as the solver has, and as long again for the proof.
  solver.seconds_for_optimum = 2 * std::max(limits.seconds, ProcessLimits().seconds);
  // Without a promised ratio, the optimum is only of interest.
  if (!solver.ratio) solver.seconds_for_optimum /= 10;
  return solver;
}

CertifyRun certify_run_of(const CertifyJob& job, std::optional<std::size_t> max_order) {
  const bool is_external = job.solver || job.function;
  const DigraphClass kind = class_of(job);
  std::size_t large_order = is_external ? quick_oracle_order : 0;
  // A solver from outside may know nothing of weights.
  std::size_t weightings = is_external ? 0 : Sampling().weightings;
  if (job.thorough) {
    large_order = has_free_arcs(kind) ? max_large_order : thorough_dense_order;
    if (!is_external && algorithm_of(job) == Algorithm::mvv)
      large_order = SmallTournament::max_order;
    weightings = job.function && !job.function_takes_weights ? 0 : 1;
  }
  return {.algorithm =
              is_external ? std::nullopt : std::optional<std::string>(name_of(algorithm_of(job))),
          .solver = job.solver,
          .time_limit = job.time_limit,
          .sigterm_after = job.sigterm_after,
          .ratio = solver_of(job).ratio,
          .max_order = max_order.value_or(usual_max_order(kind, is_external)),
          .large_order = job.large_order.value_or(large_order),
          .takes = kind,
          .sampling = {job.weightings.value_or(weightings), job.seed},
          .batch = job.batch,
          .thorough = job.thorough,
          .probes_weights = job.thorough && job.solver && !job.weightings};
}

Sweep sweep_to_certify(const CertifyJob& job, const Scope& scope, const RunOptions& options) {
  CertifyRun run = certify_run_of(job, scope.max_order);
  if (run.large_order > max_large_order)
    throw InputError(fmt::format("large_order is at most {}", max_large_order));
  if (!scope.input.empty() && run.takes != DigraphClass::tournament)
    throw InputError("--input takes only tournaments; --corpus takes digraphs of any class");
  const bool needs_generator =
      has_free_arcs(run.takes) && (run.takes != DigraphClass::digraph || run.thorough);
  if (needs_generator && !completes_run_with_lists(options))
    run.digraph_generator = fmt::format("{:016x}", enumerate::digraph_fingerprint());
  SolverUnderTest solver = solver_of(job);
  if (run.algorithm == "mvv" && run.large_order > SmallTournament::max_order)
    throw InputError("mvv takes at most 64 vertices; lower --large-order, or test mvv-fast");
  if (solver.against_total_weight && !job.corpus.empty())
    throw InputError("layers takes no --corpus; --input picks the T7-free tournaments of a file");
  solver.patience = patience_for(job, run);
  if (job.solver && job.thorough) solver.start_up = std::make_shared<StartUp>();
  if (job.solver && job.thorough && !job.batch && !job.sigterm_after)
    watch_start_up(solver, options.note);
  Corpus corpus;
  if (!job.corpus.empty()) {
    corpus = corpus_in(job.corpus, run.takes, options.note, options.stop);
    // No test reports a hang on more vertices, so every saved hang fails again.
    corpus.patience = patience_above(SmallTournament::max_order, job);
    run.corpus = corpus.hash;
  }
  Sweep sweep = certification_sweep(solver, run, scope, corpus);
  if (job.solver && !options.state_directory.empty()) tie_to_solver(sweep, options.note);
  sweep.conclude = std::bind_front(conclude_test, job, solver);
  return sweep;
}

}  // namespace tfvs::verify
