#pragma once

// Single automorphisms of a tournament that show its structure to a person.

#include <optional>
#include <vector>

#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// A permutation of vertices as its cycles. Each vertex goes to the next one in its cycle.
using Cycles = std::vector<std::vector<Vertex>>;

/// The cycles of `permutation` on the vertices below `order`, the longest first. A fixed vertex is
/// a cycle by itself, and each cycle begins with its least vertex.
Cycles cycles_of(const Permutation& permutation, std::size_t order);

/// The cycles of an automorphism of `t` that has few of them. The automorphism is the best of
/// many random ones, so another may have fewer cycles. The result depends on `t` alone.
Cycles automorphism_with_few_cycles(const SmallTournament& t);

/// A way to write a tournament as a circulant: the vertices stand round a circle, and each vertex
/// beats those that are one of `steps` places ahead of it.
struct Circulant {
  std::vector<Vertex> vertices;
  std::vector<std::size_t> steps;
};

/// `t` as a circulant, or nothing if `t` is no circulant or has fewer than three vertices. If `t`
/// is a circulant as it is numbered, the vertices keep that order. Any other circulant is found by
/// a random search, which in theory could miss it.
std::optional<Circulant> as_circulant(const SmallTournament& t);

}  // namespace tfvs::enumerate
