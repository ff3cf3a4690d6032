#pragma once

#include <vector>

#include "tfvs/enumerate/generate.hpp"

namespace tfvs::verify {

/// Random numbers that are seeded by the digraph itself, so that it meets the same weights in
/// any piece or shard.
inline Random random_for(const Digraph& digraph, std::uint64_t seed) {
  for (Vertex v = 0; v < digraph.order(); ++v) seed = mix(seed, digraph.out(v).words()[0]);
  return Random(seed);
}

/// Unit weights, then `count` weightings that take the testing kinds in turn.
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
