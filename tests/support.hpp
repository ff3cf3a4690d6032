#pragma once

// Oracles that are too simple to be wrong, and small helpers.

#include <catch2/catch.hpp>
#include <filesystem>
#include <string>
#include <vector>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs {

using Catch::Contains;
using Catch::StartsWith;

/// Tries every vertex set, for up to about 16 vertices.
Weight brute_force_optimum(const Digraph& digraph, const Weights& weights);

/// A noisy order in which each pair is open with probability `open`.
Digraph random_digraph(std::size_t order, double noise, double open, Random& random);

Digraph digraph_of(std::size_t order, const std::vector<std::pair<Vertex, Vertex>>& arcs);

std::vector<SmallTournament> all_tournaments(std::size_t order, const TournamentClass& of = {});

/// Removed with its content at the end of the test.
class ScratchDirectory {
 public:
  ScratchDirectory();
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  std::string operator/(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

}  // namespace tfvs
