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
  /// Whether the work is finished, in the sense that more work could not change the answer. If the
  /// run is divided among processes, this refers only to the parts that this result covers.
  bool finished = false;
  /// The smallest number of vertices that has not been shown to be free of counterexamples, or of
  /// whatever else the run looks for.
  std::size_t next_order = 0;
  /// False if the run was divided among several processes, and this result covers only some of the
  /// parts.
  bool is_whole = true;
  /// If set, no tournament with this many vertices or more meets the conditions by which the user
  /// selected the run's tournaments.
  std::optional<std::size_t> dies_at{};
  /// Whether the run generated all tournaments of a class that is closed under deleting vertices,
  /// up to the run's largest order. If so, and the class has no tournament on n vertices, then it
  /// has none on more than n. False if the run is unfinished, covers only some parts of a divided
  /// run, left out tournaments because of their scores, or prescribed an automorphism.
  bool saw_whole_class = false;
  /// The class of digraphs that the run is about.
  DigraphClass kind = DigraphClass::tournament;

  bool is_complete() const { return finished && is_whole; }
};

/// The way in which a verdict was reached: by generating tournaments, by reading them from a file,
/// by SAT, by a search among tournaments with a prescribed automorphism, or by gluing.
enum class Method { enumeration, input, sat, symmetric, gluing };

inline const char* name_of(Method method) {
  return std::array{"enumeration", "input", "sat", "symmetric", "gluing"}.at(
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
  /// The number of tournaments that were checked, if it is known.
  std::optional<mpz_class> tournaments = 0;
  /// The number of cases that were checked, if it is known. A case is a tournament, with a choice
  /// of root vertex or weights if the claim needs one. For a claim that is decided by SAT formulas
  /// alone, this is the number of formulas.
  std::optional<mpz_class> checked = 0;
  /// The number of checked cases on which the claim could have failed, if those are counted.
  std::optional<mpz_class> non_vacuous{};
  /// The counterexample, if one was found. `found->order` and `found->method` are filled in only
  /// when the run checks a statement that the user wrote, and not a built-in claim or a solver.
  std::optional<Finding> found{};
  /// Whether the user can check the counterexample again by giving it to
  /// `tfvs verify CLAIM --input`. If so, the report prints that command.
  bool is_replayable = false;
  /// Whether the counterexample is known to have the fewest vertices possible. If the tournaments
  /// came from a file, only those in the file are considered.
  bool is_smallest = false;
  /// There is no counterexample on this many vertices or fewer. The value is 0 if the run covers
  /// only a file, only tournaments with a prescribed automorphism, or only some parts of a run that
  /// was divided among processes.
  std::size_t holds_up_to = 0;
  bool every_order = false;
  /// The methods that gave up on the order `extent.next_order`, because they would need too much
  /// memory.
  std::vector<SearchMethod> too_large_for{};
  /// A run may enumerate the small orders and then search the larger orders with methods such as
  /// SAT. This says whether the verdict depends on that search. It is false if the run has no
  /// search, or if the enumeration already decided the question.
  bool is_by_search = false;
  /// The orders on which the run has shown that there is no counterexample (or no wanted
  /// tournament), each with the method that showed it. When a value is optimised, these are the
  /// orders on which no tournament beats the best one found.
  MethodsByOrder ruled_out{};

  /// Whether SAT, gluing or the search under symmetry has decided some order.
  bool is_beyond_enumeration() const {
    return method != Method::enumeration && method != Method::input;
  }
  bool as_expected() const { return status == claim.expected; }
  std::optional<Witness> counterexample() const {
    return found ? std::optional(found->witness) : std::nullopt;
  }
  /// Returns each number of vertices for which the run knows whether a counterexample exists, with
  /// the method that decided it. These are the orders in `ruled_out`, and the order of the
  /// counterexample unless that came from a file.
  MethodsByOrder settled() const;
  /// Fills in this verdict's counts, counterexample and status from `evidence`, which a check
  /// written in C++ has collected. The status is `holds` only if the check has `finished`, tested
  /// at least one case and found no counterexample.
  void rest_on(const Evidence& evidence, bool finished);
};

/// Returns the verdict on one of the claims, statements or solvers that a run checks. `row` is its
/// index among them, and `state` holds the run's results so far.
///
/// For a statement, Verdict::tournaments counts the tournaments of each order that was enumerated
/// without a counterexample. A counterexample adds one to that count.
Verdict verdict_of(const RunState& state, std::size_t row = 0);

}  // namespace tfvs::verify
