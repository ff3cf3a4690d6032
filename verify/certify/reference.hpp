#pragma once

// What tfvs knows of the optimum of an instance, against which it weighs a solver's answer. Nothing
// here rests on tfvs's own solver alone: the judge checks every set and every lower bound.

#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs::verify {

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

/// Returns a function that finds the optimum of `instance` from nothing. A small instance goes to
/// CaDiCaL. On a larger one tfvs's own solver gets `seconds` to write a proof, which the judge
/// checks. `instance` and `stop` must outlive the function.
FindReference fresh_reference(const WeightedDigraph& instance, double seconds, const Stop& stop);

/// Returns a set that tfvs's own solver finds and that the judge accepts as a feedback vertex set
/// of weight `optimum`. Returns nothing if that solver is wrong.
std::optional<VertexSet> set_of_weight(const WeightedDigraph& instance, Weight optimum,
                                       const Stop& stop);

}  // namespace tfvs::verify
