#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs::verify {

/// The classes of digraphs on which a solver can be tested.
inline constexpr std::array certify_classes{DigraphClass::tournament, DigraphClass::bipartite,
                                            DigraphClass::oriented, DigraphClass::loopless,
                                            DigraphClass::digraph};

/// The value of --ratio with which a solver promises only that its set leaves no cycle.
inline constexpr const char* any_ratio = "any";
inline constexpr std::size_t max_large_order = 10'000;
/// CaDiCaL settles the optimum of any digraph on up to this many vertices in a fraction of a
/// second.
inline constexpr std::size_t quick_oracle_order = 30;
/// On more vertices, some random digraphs take even a good solver a noticeable time.
inline constexpr std::size_t thorough_random_order = 40;

/// The settings of a run of `tfvs certify`: the solver under test, and the instances on which it is
/// tested.
struct CertifyRun {
  static constexpr const char* command = "certify";
  /// The value of --algorithm, which names a built-in algorithm to test.
  std::optional<std::string> algorithm{};
  /// The value of --solver, the shell command of an external solver to test.
  std::optional<std::string> solver{};
  /// The seconds allowed for each run of the external solver, as typed after --time-limit.
  std::optional<std::string> time_limit{};
  /// The seconds until the external solver is sent SIGTERM, as typed after --sigterm-after.
  std::optional<std::string> sigterm_after{};
  /// The names and hashes of the programs, scripts and settings files that the shell command
  /// `solver` uses. They keep a saved run from being resumed with a changed solver.
  std::optional<std::string> files{};
  /// Absent for `--ratio any`.
  std::optional<Rational> ratio = Rational(1);
  /// The solver is tested on every digraph of its class with 1 to this many vertices.
  std::size_t max_order = 0;
  /// The solver is also tested on larger digraphs, up to this order. Some are random, and the
  /// largest are constructed.
  std::size_t large_order = 0;
  /// The class of digraphs on which the solver is tested.
  DigraphClass takes = DigraphClass::tournament;
  Sampling sampling{};
  /// Whether one process of the external solver answers many graphs, from --batch.
  bool batch = false;
  /// Whether the test takes many more instances, and also those of each narrower class.
  bool thorough = false;
  /// Whether the weightings of `sampling` are used only if the solver turns out to read weights.
  bool probes_weights = false;
  /// A hash of the graphs in the folder of --corpus.
  std::optional<std::string> corpus{};
  /// Set if the small oriented graphs and loopless digraphs come from the generator, to a hash of
  /// that generator's sequence. Releases before 1.8 took them from SmallMembers, and so does any
  /// run that completes one of theirs.
  std::optional<std::string> digraph_generator{};

  std::string ratio_text() const { return ratio ? ratio->get_str() : any_ratio; }
  /// Returns the order above which there are constructed digraphs. A test that releases before 1.6
  /// could run has none, and keeps its random digraphs on up to 64 vertices, so that it resumes.
  std::size_t constructed_above() const {
    const bool is_older_test = !thorough && takes != DigraphClass::loopless && large_order <= 64;
    return is_older_test ? large_order : std::min(large_order, quick_oracle_order);
  }
  /// Returns the largest order of the random digraphs.
  std::size_t random_order() const {
    return thorough ? std::min(large_order, thorough_random_order) : constructed_above();
  }
};

}  // namespace tfvs::verify
