#pragma once

// Single automorphisms of a digraph that show its structure to a person.

#include <optional>
#include <vector>

#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// A permutation of vertices as its cycles. Each vertex goes to the next one in its cycle.
using Cycles = std::vector<std::vector<Vertex>>;

/// The cycles of `permutation` on the vertices below `order`, the longest first. A fixed vertex is
/// a cycle by itself, and each cycle begins with its least vertex.
Cycles cycles_of(const Permutation& permutation, std::size_t order);

/// The cycles of an automorphism of `digraph` that has few of them. The automorphism is the best of
/// many random ones, so another may have fewer cycles. The result depends on `digraph` alone.
Cycles automorphism_with_few_cycles(const SmallDigraph& digraph);

/// A way to write a digraph as a circulant: the vertices stand round a circle, and each vertex
/// beats those that are one of `steps` places ahead of it.
struct Circulant {
  std::vector<Vertex> vertices;
  std::vector<std::size_t> steps;
};

/// `digraph` as a circulant, or nothing if `digraph` is no circulant, has no arc or has fewer than
/// three vertices. If `digraph` is a circulant as it is numbered, the vertices keep that order. Any
/// other circulant is found by a random search, which in theory could miss it.
std::optional<Circulant> as_circulant(const SmallDigraph& digraph);

}  // namespace tfvs::enumerate
