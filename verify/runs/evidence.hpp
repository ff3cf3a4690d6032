#pragma once

// The results of checking a built-in claim, or of testing a solver. A run is cut into numbered
// units of work, whose results are added up. Of two equally good examples, the one from the unit
// with the lower number is kept. So the total does not depend on how the units are divided among
// threads, machines and resumed runs.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/weights.hpp"
#include "tfvs/verify/runs/fields.hpp"

namespace tfvs::verify {

/// A digraph that serves as an example, such as a counterexample or a solver's worst instance. It
/// is kept as digraph6 text, so that tfvs can read it again.
struct Witness {
  std::string digraph6{};
  std::string reason{};
  std::optional<Vertex> root{};
  /// The vertex weights. Empty if weights play no part.
  Weights weights{};
  /// Explains why this tournament satisfies or violates a user's statement. Each pair is the text
  /// of a subexpression and of its value, such as ("fvs", "3"). Empty if there is no such
  /// statement.
  std::vector<std::pair<std::string, std::string>> values{};
  /// The positions in `values` at which the value is a vertex. A picture highlights those vertices,
  /// and could not tell them from other numbers by their text.
  std::vector<std::size_t> vertex_values{};
  std::uint64_t piece = 0;
  /// In a test of a solver: where the instance came from, such as the path of a file.
  std::optional<std::string> origin{};
  /// If a solver's set is wrong: that set, with the vertices numbered as the solver numbers them.
  std::optional<std::vector<Vertex>> answer{};
  /// If a solver's set is too heavy: a feedback vertex set that shows this, numbered like `answer`.
  std::optional<std::vector<Vertex>> lighter_set{};
  TFVS_FIELDS(digraph6, reason, root, weights, values, vertex_values, piece, origin, answer,
              lighter_set)

  /// Returns whether the digraph has too many vertices for its digraph6 to be worth showing.
  bool is_large() const;
};

/// What a solver does with vertex weights, as far as a few small inputs show. `unreadable` means
/// that the comment line with the weights keeps the solver from giving any valid answer.
enum class WeightUse { read, ignored, unreadable };

/// The facts about a test of a solver that its report needs, such as the ratios of the answers and
/// the inputs for which the solver was too slow.
struct SolverRecord {
  /// The ratios of the answers are counted in ranges that end at these values. Two more ranges
  /// follow, for larger ratios and for a set of positive weight where the optimum is 0.
  static constexpr std::array ratio_limits{"1", "11/10", "3/2", "2", "3"};

  std::uint64_t from_corpus = 0;
  /// The valid answers whose ratio is not known, because the optimum is not.
  std::uint64_t of_unknown_ratio = 0;
  /// The answers for which too little is known of the optimum to tell if they keep the promised
  /// ratio.
  std::uint64_t unsettled = 0;
  /// Where the first of the `unsettled` instances came from.
  std::optional<std::string> first_unsettled{};
  /// The number of answers in each range of ratios. A run that a release before 1.6 began lacks
  /// some of them. So reports print these counts only for `--ratio any`, which is new in 1.6.
  std::array<std::uint64_t, ratio_limits.size() + 2> ratio_counts{};
  /// The most vertices of any instance that the solver has answered.
  std::size_t largest_order = 0;
  /// The most vertices of a random instance that the solver has answered.
  std::size_t largest_random = 0;
  /// The most vertices of an instance with a constructed optimum that the solver has answered.
  std::size_t largest_built = 0;
  /// Whether any instance had weights, apart from those of the corpus.
  bool has_weights = false;
  /// Absent unless tfvs had to find out whether the solver reads weights.
  std::optional<WeightUse> weight_use{};
  /// Whether the user named no ratio, so that a solver of their own was held to 7/3.
  bool is_ratio_assumed = false;
  /// Each source of instances on which the solver was too slow, sorted by name, with the fewest
  /// vertices at which that happened.
  std::vector<std::pair<std::string, std::size_t>> too_slow{};
  /// The fewest vertices of a random instance on which the solver was too slow.
  std::optional<std::size_t> least_slow_random{};
  /// A smallest instance on which the solver was too slow.
  std::optional<Witness> slow_instance{};
  /// How often a process that solves many instances crashed or hung, although a new process then
  /// solved the instance. `first_restart_reason` says what happened the first time.
  std::uint64_t restarts = 0;
  std::optional<std::string> first_restart_reason{};
  TFVS_FIELDS(from_corpus, of_unknown_ratio, unsettled, first_unsettled, ratio_counts,
              largest_order, largest_random, largest_built, has_weights, weight_use,
              is_ratio_assumed, too_slow, least_slow_random, slow_instance, restarts,
              first_restart_reason)

  /// Counts an answer with this ratio. No value stands for an infinite ratio.
  void count_ratio(const std::optional<Rational>& ratio);
  bool is_too_slow_on(const std::string& source) const;
  void add(const SolverRecord& other);
};

struct Evidence {
  std::uint64_t tournaments = 0;
  /// The number of cases on which a claim or a solver was checked. A case is one SAT instance, or a
  /// tournament together with any root vertex or weights that the check needs.
  std::uint64_t checked = 0;
  /// The number of cases in which the claim being checked could have failed. This leaves out cases
  /// in which it holds trivially, for example because the tournament is too small.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample{};
  /// When a solver is tested: the first instance on which the solver had its worst approximation
  /// ratio.
  std::optional<Witness> worst{};
  Rational worst_ratio = 0;
  /// Absent unless a solver is tested.
  std::optional<SolverRecord> solver{};
  TFVS_FIELDS(tournaments, checked, non_vacuous, counterexample, worst, worst_ratio, solver)

  SolverRecord& solver_record() { return solver ? *solver : solver.emplace(); }
  const SolverRecord& solver_record() const {
    static const SolverRecord empty;
    return solver ? *solver : empty;
  }

  /// Records that a claim was checked on one more case, and whether it `holds` there. `could_fail`
  /// is false if the claim is trivially true in that case. At the first failure, `witness` is
  /// called to build the counterexample.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }

  /// Labels the stored examples with the number `piece` of the unit of work that found them. Of two
  /// equally good examples, add() keeps the one with the lower number, so that the outcome does not
  /// depend on the timing of threads.
  void set_piece(std::uint64_t piece);
  void add(const Evidence& other);
};

}  // namespace tfvs::verify
