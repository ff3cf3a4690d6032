#pragma once

// What tfvs knows of the optimum of an instance, against which it weighs a solver's answer. Nothing
// here rests on tfvs's own solver alone: the judge checks every set and every lower bound.

#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs::verify {

/// Above this order, a checked proof from tfvs's own solver is far quicker than CaDiCaL.
inline constexpr std::size_t order_for_proofs = 18;

/// The optimum of an instance lies from `least` to `most`. The two differ only if time ran out.
struct Reference {
  Weight least = 0;
  Weight most = 0;
  /// A feedback vertex set of weight `most`, if one is at hand.
  std::optional<VertexSet> set{};
};

/// Finds the Reference of one instance. The argument is the weight of a feedback vertex set that is
/// already known.
using FindReference = std::function<Reference(Weight known)>;

/// Has tfvs's own solver look for an optimal set and write a proof, which the judge checks. The
/// result always has a set. If `seconds` run out, the proof may stop short of that set's weight.
Reference reference_by_proof(const WeightedDigraph& instance, std::optional<double> seconds,
                             const Stop& stop);

/// Like reference_by_proof() without a time limit, so that `least` equals `most`.
Reference proved_optimum(const WeightedDigraph& instance, const Stop& stop);

/// Returns a function that finds the optimum of `instance` from nothing. A small instance goes to
/// CaDiCaL, and a larger one to reference_by_proof(). `instance` and `stop` must outlive the
/// function.
FindReference fresh_reference(const WeightedDigraph& instance, double seconds, const Stop& stop);

}  // namespace tfvs::verify
