#pragma once

#include <vector>

#include "tfvs/enumerate/generate.hpp"

namespace tfvs::verify {

/// Says how many random choices of vertex weights each tournament is tested with, in addition to
/// unit weights, and gives their seed.
struct Sampling {
  std::size_t weightings = 4;
  std::uint64_t seed = 0;
};

/// Returns a random generator that is seeded by `seed` and the arcs of `digraph`. A digraph thus
/// gets the same random weights whichever thread or machine checks it.
inline Random random_for(const Digraph& digraph, std::uint64_t seed) {
  for (Vertex v = 0; v < digraph.order(); ++v) seed = mix(seed, digraph.out(v).words()[0]);
  return Random(seed);
}

/// Returns unit weights for `order` vertices, followed by `count` random choices of weights. The
/// random choices cycle through the distributions in enumerate::testing_weightings.
inline std::vector<Weights> unit_and_seeded_weights(std::size_t order, std::size_t count,
                                                    Random& random) {
  std::vector<Weights> all{unit_weights(order)};
  for (std::size_t i = 0; i < count; ++i) {
    all.push_back(enumerate::random_weights(
        order, enumerate::testing_weightings[i % enumerate::testing_weightings.size()], random));
  }
  return all;
}

}  // namespace tfvs::verify
