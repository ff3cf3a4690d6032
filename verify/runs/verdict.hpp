#pragma once

// The type Verdict, which is the final result of checking a claim, a conjecture or a solver, and of
// looking for a tournament.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Says which tournaments a run covered for one claim or expression, and whether the run finished.
struct RunExtent {
  /// Whether the tournaments were generated. False if they were read from a file.
  bool is_generated = false;
  /// The conditions that select the tournaments, as the user wrote them.
  std::string where{};
  /// The cycle lengths of a prescribed automorphism, as text. If set, the run covers only
  /// tournaments with such an automorphism.
  std::optional<std::string> symmetry{};
  std::size_t min_order = 0;
  std::size_t max_order = 0;
  /// Whether the work is finished, in the sense that more work could not change the answer. In a
  /// divided run, this speaks only of the present share.
  bool finished = false;
  /// The smallest number of vertices that has not been shown to be free of counterexamples, or of
  /// whatever else the run looks for.
  std::size_t next_order = 0;
  /// Whether the result covers the whole run, and not just one of several shares.
  bool is_whole = true;
  /// If set, no tournament with this many vertices or more meets the conditions.
  std::optional<std::size_t> dies_at{};
  /// Whether the run generated its whole hereditary class of tournaments: it finished, in all
  /// shares, without pruning by scores or prescribing an automorphism. Only then does an order
  /// without members show that all larger orders have none.
  bool saw_whole_class = false;

  bool is_complete() const { return finished && is_whole; }
};

/// The way in which a verdict was reached: by generating tournaments, by reading them from a file,
/// by SAT, or by a search among tournaments with a prescribed automorphism.
enum class Method { enumeration, input, sat, symmetric };

inline const char* name_of(Method method) {
  return std::array{"enumeration", "input", "sat", "symmetric"}.at(
      static_cast<std::size_t>(method));
}

using MethodsByOrder = std::map<std::size_t, SearchMethod>;

/// The final result for one claim, conjecture or solver: whether it holds, how far it was checked,
/// and any counterexample. For `tfvs find`, the claim is that the wanted tournament does not exist,
/// so finding one gives the status `refuted`.
struct Verdict {
  ClaimHeading claim{};
  Method method = Method::enumeration;
  /// Whether the claim holds or is refuted. The status is undecided if the work was stopped, or if
  /// nothing was checked.
  Status status = Status::undecided;
  RunExtent extent{};
  /// The numbers of vertices that were covered, as a short text such as "1-12" or "all". The text
  /// is "input" for tournaments from a file.
  std::string orders{};
  /// The numbers of tournaments and of cases that were checked. Each is absent if it is not known.
  /// For a claim that is decided by SAT formulas alone, `checked` counts the formulas.
  std::optional<mpz_class> tournaments = 0;
  std::optional<mpz_class> checked = 0;
  std::optional<std::uint64_t> non_vacuous{};
  /// The counterexample, if one was found. Its `order` and `method` are filled in only for a user's
  /// statement, not for a built-in claim or a solver.
  std::optional<Finding> found{};
  /// Whether `tfvs verify NAME --input` can check the counterexample again.
  bool is_replayable = false;
  /// Whether every tournament that is smaller than the counterexample was looked at.
  bool is_smallest = false;
  /// There is no counterexample on this many vertices or fewer. The value is 0 if the run covers
  /// only a file, only tournaments with a prescribed automorphism, or only one share of the work.
  std::size_t holds_up_to = 0;
  bool every_order = false;
  /// Whether the SAT formula for the first undecided order would not fit in memory.
  bool is_too_large = false;
  /// Whether the verdict depends on a search with methods such as SAT. False if the run has no
  /// search, or if enumerating the smaller orders already decided the question.
  bool is_by_search = false;
  /// The orders that were shown to have no tournament that the run looks for, each with the method
  /// that showed it. If a value is being optimised, the run looks for a tournament that beats the
  /// best one found.
  MethodsByOrder ruled_out{};

  bool as_expected() const { return status == claim.expected; }
  std::optional<Witness> counterexample() const {
    return found ? std::optional(found->witness) : std::nullopt;
  }
  /// Returns each decided order with the method that decided it. These are the orders in
  /// `ruled_out`, and the order of the counterexample unless that came from a file.
  MethodsByOrder settled() const;
  /// Sets the counts, the counterexample and the status from `evidence`, the result of a check that
  /// is written in C++. The status is `holds` only if the work is `finished` and at least one case
  /// was checked.
  void rest_on(const Evidence& evidence, bool finished);
};

/// Returns the verdict on the claim, statement or solver with the index `row` in `state`. The state
/// may be that of a fresh, resumed or merged run, or of one share. For a statement, the count of
/// tournaments covers the orders that were enumerated without a counterexample, plus one for the
/// counterexample.
Verdict verdict_of(const RunState& state, std::size_t row = 0);

}  // namespace tfvs::verify
