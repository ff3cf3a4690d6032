#pragma once

// The one result of checking a claim, a conjecture or a solver, or of looking for a tournament.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// How far a row of a run was taken.
struct RunExtent {
  /// False for the tournaments of a file.
  bool is_generated = false;
  /// The conditions, as they were written.
  std::string where{};
  /// The cycle type, if the run speaks only of tournaments with such an automorphism.
  std::optional<std::string> symmetry{};
  std::size_t min_order = 0;
  std::size_t max_order = 0;
  /// Whether more work in this shard could change nothing that was asked.
  bool finished = false;
  /// The least order that is not ruled out.
  std::size_t next_order = 0;
  /// Whether this is the run as a whole, and not one shard of several.
  bool is_whole = true;
  /// No tournament of this order or a larger one meets the conditions.
  std::optional<std::size_t> dies_at{};
  /// Whether Census::reached speaks of the whole hereditary class.
  bool saw_whole_class = false;

  bool is_complete() const { return finished && is_whole; }
};

/// How a verdict was reached: on generated tournaments, on those of a file, by SAT, or by a
/// search under symmetry.
enum class Method { enumeration, input, sat, symmetric };

inline const char* name_of(Method method) {
  return std::array{"enumeration", "input", "sat", "symmetric"}.at(
      static_cast<std::size_t>(method));
}

using MethodsByOrder = std::map<std::size_t, SearchMethod>;

/// For `find`, the statement is that there is no such tournament, and a witness refutes it.
struct Verdict {
  ClaimHeading claim{};
  Method method = Method::enumeration;
  /// The status is undecided if the work was stopped, or if nothing was checked.
  Status status = Status::undecided;
  RunExtent extent{};
  /// The orders covered, in a few characters: "1-12", "all" or "input".
  std::string orders{};
  /// The counts are absent if they are not known. By SAT, `checked` counts the formulas.
  std::optional<mpz_class> tournaments = 0;
  std::optional<mpz_class> checked = 0;
  std::optional<std::uint64_t> non_vacuous{};
  /// The counterexample. Only a statement's has its order and its method.
  std::optional<Finding> found{};
  /// Whether `tfvs verify NAME --input` can check the counterexample again.
  bool is_replayable = false;
  /// Whether every tournament that is smaller than the counterexample was looked at.
  bool is_smallest = false;
  /// There is no counterexample on this many vertices or fewer. 0 for a file, a symmetry or a
  /// single shard.
  std::size_t holds_up_to = 0;
  bool every_order = false;
  /// Whether the next order's formula would not fit in memory.
  bool is_too_large = false;
  /// Whether the verdict rests on a search, which it does unless the swept orders have settled it.
  bool is_by_search = false;
  /// The orders that were shown to hold nothing that the run looks for, each with the method that
  /// showed it. With an objective, the run looks for a witness that beats the best one.
  MethodsByOrder ruled_out{};

  bool as_expected() const { return status == claim.expected; }
  std::optional<Witness> counterexample() const {
    return found ? std::optional(found->witness) : std::nullopt;
  }
  /// The orders that are ruled out, and that of a generated counterexample.
  MethodsByOrder settled() const;
  /// Takes the counts, the counterexample and the status from a check in C++. A claim holds only if
  /// the work is `finished` and something was checked.
  void rest_on(const Evidence& evidence, bool finished);
};

/// Reads the verdict off the records of a row, be the run fresh, resumed, merged or one shard. The
/// count is of the orders that were enumerated without a counterexample, plus one for the
/// counterexample.
Verdict verdict_of(const RunState& state, std::size_t row = 0);

}  // namespace tfvs::verify
