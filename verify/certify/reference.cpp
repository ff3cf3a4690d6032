#include "tfvs/verify/certify/reference.hpp"

#include "tfvs/solver/search/exact.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/judge/proof/proof.hpp"
#include "tfvs/verify/runs/certify_run.hpp"

namespace tfvs::verify {
namespace {

bool is_feedback_set(const WeightedDigraph& instance, const VertexSet& set, Weight weight) {
  return weight_of(set, instance.weights) == weight &&
         judge::find_cycle(instance.digraph, instance.digraph.vertices() - set).empty();
}

Reference reference_by_proof(const WeightedDigraph& instance, double seconds, const Stop& stop) {
  TextSink proof;
  const Params params{.algorithm = Algorithm::exact, .stop = Stop{.outer = &stop}.after(seconds)};
  const VertexSet set =
      solver::proved_fvs(instance.digraph, instance.weights, params, proof).answer.removed;
  stop.throw_if_requested();
  try {
    const auto [weight, bound] =
        judge::check_proof(instance.digraph, instance.weights, {std::move(proof.text)}, stop);
    if (is_feedback_set(instance, set, weight)) return {bound, weight, set};
    throw judge::FalseOptimum("the reference solver's set is not the one in its proof");
  } catch (const judge::FalseProof& error) {
    throw judge::FalseOptimum(std::string("the reference solver's proof is rejected: ") +
                              error.what());
  }
}

}  // namespace

FindReference fresh_reference(const WeightedDigraph& instance, double seconds, const Stop& stop) {
  return [&instance, seconds, &stop](Weight known) {
    if (instance.order() > quick_oracle_order) return reference_by_proof(instance, seconds, stop);
    judge::Oracle oracle(instance.digraph, stop);
    const Weight optimum = judge::checked_optimum(oracle, instance.weights, stop, known);
    return Reference{optimum, optimum};
  };
}

std::optional<VertexSet> set_of_weight(const WeightedDigraph& instance, Weight optimum,
                                       const Stop& stop) {
  const VertexSet set =
      solve(instance.digraph, instance.weights, {.algorithm = Algorithm::exact, .stop = stop})
          .removed;
  stop.throw_if_requested();
  return is_feedback_set(instance, set, optimum) ? std::optional(set) : std::nullopt;
}

}  // namespace tfvs::verify
