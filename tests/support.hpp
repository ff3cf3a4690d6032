#pragma once

// Oracles that are too simple to be wrong, and small helpers.

#if TFVS_CATCH_VERSION >= 3
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators_all.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include <filesystem>
#include <string>
#include <vector>

#include "tfvs/enumerate/constructions.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/io/graphs/digraph6.hpp"

namespace tfvs {

// The tests speak of every layer, whichever of its headers they include.
namespace solver {}
namespace statement {}
namespace sat {}
namespace judge {}
namespace verify {
struct RunOptions;
}
using namespace enumerate;
using namespace io;
using namespace solver;
using namespace statement;
using namespace sat;
using namespace judge;
using namespace verify;

#if TFVS_CATCH_VERSION >= 3
inline auto Contains(const std::string& text) {
  return Catch::Matchers::ContainsSubstring(text);
}
#else
using Catch::Matchers::Contains;
#endif
using Catch::Matchers::StartsWith;

/// Tries every vertex set, for up to about 16 vertices.
Weight brute_force_optimum(const Digraph& digraph, const Weights& weights);

/// A noisy order in which each pair is open with probability `open`.
Digraph random_digraph(std::size_t order, double noise, double open, Random& random);

/// Each arc by itself with probability `density`, but 2-cycles more often, and a few loops.
Digraph any_digraph(std::size_t order, double density, Random& random, bool has_loops = true);

/// Those of the vertex sets, as masks, that leave no cycle.
std::vector<std::uint32_t> all_feedback_sets(const Digraph& digraph);

Digraph digraph_of(std::size_t order, const std::vector<std::pair<Vertex, Vertex>>& arcs);

bool is_strong(const SmallTournament& t);

/// The classes that statements can be about, other than tournaments.
inline constexpr std::array other_classes{DigraphClass::oriented, DigraphClass::semicomplete,
                                          DigraphClass::loopless, DigraphClass::bipartite};
/// The class for a round of a seeded test. Half of the rounds are about tournaments. The class does
/// not depend on the round modulo 2, 3 or 4, by which tests choose other things.
inline DigraphClass class_of_round(std::size_t round) {
  const std::size_t turn = round / 12;
  return turn % 2 == 0 ? DigraphClass::tournament : other_classes[turn / 2 % other_classes.size()];
}
/// The largest order at which the class has under a thousand members.
std::size_t quick_test_order(DigraphClass kind);
std::vector<SmallDigraph> all_members(DigraphClass kind, std::size_t order);
/// A member of the class. The densities of its arcs, backward arcs and 2-cycles are random too.
SmallDigraph random_member(DigraphClass kind, std::size_t order, Random& random);

std::vector<SmallTournament> all_tournaments(std::size_t order, const HereditaryClass& of = {});

/// Plans a sweep, and runs it here. Only tests that include the headers of `verify` can call this.
template <class SweepOrOutline, class Options = verify::RunOptions>
auto run_sweep(const SweepOrOutline& sweep, const Options& options) {
  return run_shard(plan_of(sweep, options), options);
}

/// Runs `test` with the hot loops that this processor would take, and then with the basic ones.
void with_and_without_avx2(const std::function<void()>& test);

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
