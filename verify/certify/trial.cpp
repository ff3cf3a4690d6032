#include "tfvs/verify/certify/trial.hpp"

#include <fmt/format.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::verify {
namespace {

// What one call of a solver gave. A solver that was stopped for being too slow gave neither an
// answer nor a failure.
struct SolverReply {
  std::optional<Answer> answer{};
  std::optional<SolverFailure> failure{};
  bool is_too_slow = false;
};

SolverReply call_solver(const SolverUnderTest& solver, const WeightedDigraph& instance,
                        const Stop& stop) {
  const std::optional<Patience>& patience = solver.patience;
  const bool may_be_slow = patience && instance.order() > patience->above_order;
  // This comes before the solver's first instance, while any process that it uses is still new.
  const double to_start = seconds_to_start(solver, stop);
  const Stop limit = may_be_slow ? Stop{.outer = &stop}.after(patience->seconds + to_start) : stop;
  const auto is_late = [&] { return may_be_slow && limit.requested() && !stop.requested(); };
  try {
    Answer answer = solver.solve(instance.digraph, instance.weights, limit);
    return {.answer = std::move(answer), .is_too_slow = !solver.can_be_stopped && is_late()};
  } catch (const SolverFailure& failure) {
    if (!may_be_slow || failure_kind(failure.what()) != "hang") return {.failure = failure};
  } catch (const Stopped&) {
    if (!is_late()) throw;
  }
  return {.is_too_slow = true};
}

// A process that solves many instances has failed at `instance`. The cause may be that instance,
// the one before it, or the process's whole past. New processes tell these apart. Returns the reply
// that counts.
SolverReply trace_failure(const SolverUnderTest& solver, const WeightedDigraph& instance,
                          const SolverFailure& failure, TrialResult& result, const Stop& stop) {
  const SolverUnderTest fresh = without_memory(solver);
  SolverReply again = call_solver(fresh, instance, stop);
  if (again.failure) return again;
  if (failure.earlier_instance) {
    SolverReply earlier = call_solver(fresh, *failure.earlier_instance, stop);
    if (earlier.failure) {
      result.failing_instance = failure.earlier_instance;
      return earlier;
    }
  }
  const std::string kind = failure_kind(failure.what());
  // A bad answer is a failure even if it does not repeat.
  if (kind != "crash" && kind != "hang") return {.failure = failure};
  result.restart_reason = failure.what();
  return again;
}

std::optional<std::string> remaining_cycle(const SolverUnderTest& solver, const Digraph& digraph,
                                           const VertexSet& removed) {
  constexpr std::size_t most_shown = 64;
  const std::vector<Vertex> cycle = judge::find_cycle(digraph, digraph.vertices() - removed);
  if (cycle.empty()) return std::nullopt;
  std::string path;
  for (std::size_t i = 0; i < std::min(cycle.size(), most_shown); ++i)
    path += fmt::format("{} -> ", cycle[i] + solver.first_vertex);
  if (cycle.size() > most_shown) path += "... -> ";
  return fmt::format("remaining cycle: {}{}", path, cycle.front() + solver.first_vertex);
}

std::optional<std::string> fault_in_bound(const WeightedDigraph& instance, const Answer& answer,
                                          const Reference& reference) {
  if (answer.lower_bound > reference.most) {
    return fmt::format("overstated bound: it claims at least {}, but the optimum is {}{}",
                       answer.lower_bound, reference.least < reference.most ? "at most " : "",
                       reference.most);
  }
  if (answer.packing.empty()) return std::nullopt;
  if (const auto fault =
          find_fault(instance.digraph, instance.weights, answer.removed.members(), answer.packing))
    return "false certificate: " + *fault;
  return std::nullopt;
}

void weigh_answer(const SolverUnderTest& solver, const WeightedDigraph& instance, Weight weight,
                  TrialResult& result, const Stop& stop) {
  Reference base = result.reference.value();
  if (weight < base.least)
    throw std::logic_error(
        "a solver did better than the reference solver's optimum, so the reference solver is "
        "wrong");
  if (solver.against_total_weight)
    base.least = base.most = weight_of(instance.digraph.vertices(), instance.weights);
  const bool is_known = base.least == base.most;
  if (weight == 0) {
    result.ratio = solver.against_total_weight ? 0 : 1;
  } else if (base.least > 0 && (is_known || weight == base.least)) {
    result.ratio = fraction(weight, base.least);
  }
  if (result.fault || !solver.ratio || weight <= *solver.ratio * base.least) return;
  result.is_unsettled = weight <= *solver.ratio * base.most;
  if (result.is_unsettled) return;
  result.fault = fmt::format("exceeded ratio: it removes weight {}, more than {} times the {} {}",
                             weight, solver.ratio->get_str(),
                             solver.against_total_weight ? "total weight"
                             : is_known                  ? "optimum"
                                                         : "lighter set's weight",
                             base.most);
  if (solver.against_total_weight) return;
  // CaDiCaL has given only the weight. If tfvs's own solver misses it, no set is shown.
  if (!base.set) {
    const Reference own = reference_by_proof(instance, solver.seconds_for_optimum, stop);
    if (own.most == base.most) base.set = own.set;
  }
  result.lighter_set = base.set;
}

std::optional<std::vector<Vertex>> numbered_for(const SolverUnderTest& solver,
                                                const std::optional<VertexSet>& set) {
  if (!set) return std::nullopt;
  std::vector<Vertex> numbers = set->members();
  for (Vertex& v : numbers) v += solver.first_vertex;
  return numbers;
}

void count_answer(SolverRecord& record, const WeightedDigraph& instance, const TrialResult& result,
                  const Origin& origin) {
  const Origin::Kind kind = origin.kind;
  if (result.is_unsettled && record.unsettled++ == 0) record.first_unsettled = origin.name;
  if (kind == Origin::Kind::corpus) {
    ++record.from_corpus;
  } else {
    record.has_weights |= instance.is_weighted();
  }
  record.largest_order = std::max(record.largest_order, instance.order());
  if (kind == Origin::Kind::random)
    record.largest_random = std::max(record.largest_random, instance.order());
  if (kind == Origin::Kind::built)
    record.largest_built = std::max(record.largest_built, instance.order());
  if (result.ratio || (result.reference && result.reference->most == 0)) {
    record.count_ratio(result.ratio);
  } else if (result.reference) {
    ++record.of_unknown_ratio;
  }
  if (result.restart_reason && record.restarts++ == 0)
    record.first_restart_reason = result.restart_reason;
}

}  // namespace

double seconds_to_start(const SolverUnderTest& solver, const Stop& stop) {
  if (!solver.start_up) return 0;
  const std::lock_guard lock(solver.start_up->mutex);
  std::optional<double>& seconds = solver.start_up->seconds;
  if (seconds) return *seconds;
  const auto start = Stop::Clock::now();
  try {
    solver.solve(Digraph(1), {1}, stop);
    seconds = std::chrono::duration<double>(Stop::Clock::now() - start).count();
  } catch (const SolverFailure&) {
    // The instances that follow will show the failure.
    seconds = 0;
  }
  return *seconds;
}

TrialResult run_trial(const SolverUnderTest& solver, const WeightedDigraph& instance,
                      const FindReference& find_reference, const Stop& stop) {
  TrialResult result;
  SolverReply reply = call_solver(solver, instance, stop);
  if (reply.failure && solver.start_afresh)
    reply = trace_failure(solver, instance, *reply.failure, result, stop);
  result.is_too_slow = reply.is_too_slow;
  if (reply.failure) result.fault = reply.failure->what();
  if (!reply.answer) return result;

  result.answer = reply.answer->removed;
  result.fault = remaining_cycle(solver, instance.digraph, *result.answer);
  if (result.fault) return result;
  const Weight weight = weight_of(*result.answer, instance.weights);
  result.reference = find_reference(weight);
  result.fault = fault_in_bound(instance, *reply.answer, *result.reference);
  weigh_answer(solver, instance, weight, result, stop);
  return result;
}

Witness witness_of(const SolverUnderTest& solver, const WeightedDigraph& instance,
                   const TrialResult& result, const Origin& origin) {
  const WeightedDigraph& shown = result.failing_instance ? *result.failing_instance : instance;
  Witness witness{io::to_digraph6(shown.digraph), result.fault.value_or(""), std::nullopt,
                  shown.weights};
  if (origin.kind >= Origin::Kind::built && !result.failing_instance) witness.origin = origin.name;
  if (result.fault) witness.answer = numbered_for(solver, result.answer);
  witness.lighter_set = numbered_for(solver, result.lighter_set);
  return witness;
}

WeightedDigraph instance_of(const Witness& witness) {
  return {io::parse_digraph6(witness.digraph6, true), witness.weights};
}

void record_trial(Evidence& evidence, const SolverUnderTest& solver,
                  const WeightedDigraph& instance, const TrialResult& result,
                  const Origin& origin) {
  const auto witness = [&] { return witness_of(solver, instance, result, origin); };
  SolverRecord& record = evidence.solver_record();
  record.is_ratio_assumed = solver.is_ratio_assumed;
  if (result.is_too_slow) {
    SolverRecord slow{.too_slow = {{origin.name, instance.order()}}, .slow_instance = witness()};
    if (origin.kind == Origin::Kind::random) slow.least_slow_random = instance.order();
    record.add(slow);
  }
  if (!result.answer && !result.fault) return;
  evidence.record(result.reference && result.reference->most > 0, !result.fault, witness);
  count_answer(record, instance, result, origin);
  if (result.ratio && (!evidence.worst || *result.ratio > evidence.worst_ratio)) {
    evidence.worst_ratio = *result.ratio;
    evidence.worst = witness();
  }
}

void certify_instance(const SolverUnderTest& solver, const WeightedDigraph& instance,
                      const Origin& origin, Evidence& evidence, const Stop& stop) {
  const FindReference reference = fresh_reference(instance, solver.seconds_for_optimum, stop);
  record_trial(evidence, solver, instance, run_trial(solver, instance, reference, stop), origin);
}

}  // namespace tfvs::verify
