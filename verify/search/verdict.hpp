#pragma once

// The one result of checking a claim, a conjecture or a solver, by any method.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// How far a row of a sweep was taken.
struct RunExtent {
  bool is_generated = false;
  /// The conditions, as they were written.
  std::string where{};
  /// The cycle type, if the run speaks only of tournaments with such an automorphism.
  std::optional<std::string> symmetry{};
  std::size_t min_order = 0;
  std::size_t max_order = 0;
  /// Whether this shard has done all its work for the row. If not, it has done the orders below
  /// `next_order`.
  bool finished = false;
  std::size_t next_order = 0;
  /// Whether this is the run as a whole, and not one shard of several.
  bool is_whole = true;
  /// No tournament of this order or a larger one meets the conditions.
  std::optional<std::size_t> dies_at{};
  /// Whether Evidence::reached speaks of the whole hereditary class.
  bool saw_whole_class = false;

  bool is_complete() const { return finished && is_whole; }
};

RunExtent extent_of(const RunState& state, std::size_t row = 0);

/// How a verdict was reached: on generated tournaments, on those of a file, by SAT, or by a
/// search under symmetry.
enum class Method { enumeration, input, sat, symmetric };

inline const char* name_of(Method method) {
  return std::array{"enumeration", "input", "sat", "symmetric"}.at(
      static_cast<std::size_t>(method));
}

struct Verdict {
  ClaimHeading claim{};
  Method method = Method::enumeration;
  /// The status is undecided if the work was stopped, or if nothing was checked.
  Status status = Status::undecided;
  /// The counts and the witnesses. By SAT, `checked` counts the formulas.
  Evidence evidence{};
  RunExtent extent{};
  /// The orders covered, in a few characters: "1-12", "all" or "input".
  std::string orders{};
  /// Whether `evidence.non_vacuous` means anything. Nothing tells when a user's statement could
  /// fail.
  bool counts_non_vacuous = true;
  /// Whether `tfvs verify NAME --input` can check the counterexample again.
  bool is_replayable = false;
  /// Whether every tournament that is smaller than the counterexample was looked at.
  bool is_smallest = false;
  /// There is no counterexample on this many vertices or fewer. 0 for a file, a symmetry or a
  /// single shard.
  std::size_t holds_up_to = 0;
  bool every_order = false;
  /// Whether the search is undecided because the next order's formula would not fit in memory.
  bool is_too_large = false;
  /// For a statement: the method that settled each order that is settled.
  std::map<std::size_t, SearchMethod> methods{};
  /// Whether a search took part, beside the sweep of the small orders.
  bool was_searched = false;
  /// The order of a counterexample that a search found, and the cycle type under which it did.
  std::size_t counterexample_order = 0;
  std::optional<std::string> found_under{};
  /// The tournaments of the orders that were checked without being counted. `evidence` lacks them.
  mpz_class by_formula = 0;
  /// Whether some tournaments were passed over that no formula can count.
  bool lacks_count = false;

  /// The number of tournaments, and that of cases. Both are absent if they are not known.
  std::optional<mpz_class> tournaments() const { return total_with(evidence.tournaments); }
  std::optional<mpz_class> checked() const { return total_with(evidence.checked); }
  bool as_expected() const { return status == claim.expected; }
  std::optional<std::uint64_t> non_vacuous() const {
    return counts_non_vacuous ? std::optional(evidence.non_vacuous) : std::nullopt;
  }
  std::optional<mpz_class> total_with(std::uint64_t counted) const {
    if (lacks_count) return std::nullopt;
    return by_formula + static_cast<unsigned long>(counted);
  }
};

/// A counterexample refutes. A claim holds only if all the work is done and something was checked.
Status status_of(const Evidence& evidence, bool finished);

/// The verdict for a row of a sweep whose check uses Evidence::record.
Verdict native_verdict(const RunState& state, std::size_t row = 0);

}  // namespace tfvs::verify
