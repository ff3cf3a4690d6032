#include "tfvs/verify/certify/reference.hpp"

#include "tfvs/solver/search/exact.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/judge/proof/proof.hpp"

namespace tfvs::verify {

Reference reference_by_proof(const WeightedDigraph& instance, std::optional<double> seconds,
                             const Stop& stop) {
  const auto& [digraph, weights] = instance;
  TextSink proof;
  Params params{.algorithm = Algorithm::exact, .stop = {.outer = &stop}};
  if (seconds) params.stop = params.stop.after(*seconds);
  const VertexSet set = solver::proved_fvs(digraph, weights, params, proof).answer.removed;
  stop.throw_if_requested();
  if (!judge::find_cycle(digraph, digraph.vertices() - set).empty())
    throw judge::FalseOptimum("the reference solver's set leaves a cycle");
  try {
    const Weight bound = judge::check_proof(digraph, weights, {std::move(proof.text)}, stop).bound;
    return {bound, weight_of(set, weights), set};
  } catch (const judge::FalseProof& error) {
    throw judge::FalseOptimum(std::string("the reference solver's proof is rejected: ") +
                              error.what());
  }
}

Reference proved_optimum(const WeightedDigraph& instance, const Stop& stop) {
  Reference reference = reference_by_proof(instance, std::nullopt, stop);
  if (reference.least == reference.most) return reference;
  throw judge::FalseOptimum("the reference solver has not proved the optimum of a small digraph");
}

FindReference fresh_reference(const WeightedDigraph& instance, double seconds, const Stop& stop) {
  return [&instance, seconds, &stop](Weight known) {
    if (instance.order() > order_for_proofs) return reference_by_proof(instance, seconds, stop);
    judge::Oracle oracle(instance.digraph, stop);
    const Weight optimum = judge::checked_optimum(oracle, instance.weights, stop, known);
    return Reference{optimum, optimum};
  };
}

}  // namespace tfvs::verify
