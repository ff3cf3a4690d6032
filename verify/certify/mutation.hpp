#pragma once

// The instances that a hunt starts from, and the small changes that it makes to them.

#include "tfvs/core/weights.hpp"
#include "tfvs/enumerate/digraph_classes.hpp"

namespace tfvs::verify {

struct WeightedDigraph {
  Digraph digraph;
  Weights weights;
};

/// What every instance of a hunt keeps to.
struct MutationRules {
  enumerate::DigraphClass kind{};
  std::size_t max_order = 1;
  bool changes_weights = true;
  bool is_t7_free = false;
};

WeightedDigraph fresh_instance(const MutationRules& rules, Random& random);

/// The instance with a few arcs, weights or vertices changed.
WeightedDigraph mutated(const WeightedDigraph& instance, const MutationRules& rules,
                        Random& random);

}  // namespace tfvs::verify
