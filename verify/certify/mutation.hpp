#pragma once

// Random starting instances, and small random changes to them, for the hill climbing that looks for
// a solver's worst case (hunt.hpp).

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs::verify {

/// The limits that every instance obeys when instances are drawn and changed at random to find a
/// solver's worst case.
struct MutationRules {
  DigraphClass kind{};
  std::size_t max_order = 1;
  bool changes_weights = true;
  bool is_t7_free = false;
};

WeightedDigraph fresh_instance(const MutationRules& rules, Random& random);

/// Returns a copy of `instance` with a few arcs, weights or vertices changed at random, within
/// `rules`.
WeightedDigraph mutated(const WeightedDigraph& instance, const MutationRules& rules,
                        Random& random);

}  // namespace tfvs::verify
