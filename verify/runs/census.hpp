#pragma once

// The results of a run for one statement or expression. There is one record for each order (number
// of vertices). Every method writes to that same record, whether it enumerates the order or
// searches it in another way.

#include <array>
#include <map>
#include <set>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/value.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::verify {

enum class SearchMethod { automatic, enumerate, sat, symmetric };

inline constexpr std::array search_method_names{"auto", "enumerate", "sat", "symmetric"};

inline const char* name_of(SearchMethod method) {
  return search_method_names.at(static_cast<std::size_t>(method));
}

/// A tournament that a run was looking for, such as a counterexample. It has been confirmed by
/// evaluating the user's statement on it a second time, with all optimisations turned off.
struct Finding {
  Witness witness{};
  std::size_t order = 0;
  SearchMethod method = SearchMethod::enumerate;
  /// If this tournament was found by a search among the tournaments with a given automorphism,
  /// these are the cycle lengths of that permutation, as text.
  std::optional<std::string> symmetry{};
  /// The tournament's value of the expression that is being maximised or minimised, if there is
  /// one.
  std::optional<statement::Number> value{};
  TFVS_FIELDS(witness, order, method, symmetry, value)
};

struct ValueCount {
  std::uint64_t count = 0;
  /// An example for `tfvs survey`, which counts the tournaments by their value of an expression. It
  /// is the first tournament that gave the value counted here.
  Witness first{};
  TFVS_FIELDS(count, first)
};

/// What a run knows about one statement or expression on the tournaments with one number of
/// vertices. That order stays undecided until a method finds a wanted tournament in it, such as a
/// counterexample, or proves that there is none.
struct OrderRecord {
  /// The method that proved that there is nothing more to find with this number of vertices: no
  /// counterexample, say, or no tournament with a better value than `found`. Absent until that is
  /// proved.
  std::optional<SearchMethod> ruled_out_by{};
  /// When a run is split across machines: the techniques by which this machine has proved that its
  /// part of this order has no tournament of the kind searched for. Each is "enumerate" or the name
  /// of a way to break symmetry in SAT. Each technique splits the order differently, so the whole
  /// order is decided only once the same technique has succeeded on every part.
  std::set<std::string> share_ruled_out_by{};
  std::optional<Finding> found{};
  /// The number of tournaments of this order that were enumerated so far and meet the user's
  /// conditions.
  std::uint64_t tournaments = 0;
  /// Whether the count in `tournaments` may be too low, because the run skipped some tournaments
  /// without counting them. Absent if the record was read from a state file that does not say.
  std::optional<bool> has_uncounted = false;
  /// For `tfvs survey`, which tabulates an expression: each value that the expression takes on the
  /// tournaments of this order, with the number of those tournaments and an example.
  std::map<statement::Value, ValueCount> values{};

  /// How many batches of this order's tournaments have been enumerated. A resumed search skips
  /// them.
  std::size_t pieces_done = 0;
  /// To find a symmetric tournament, a search makes ever longer passes over the cycle types that an
  /// automorphism could have. This counts the finished passes, so that the search can resume.
  std::size_t symmetry_level = 0;
  /// The cycle types of automorphisms, as text, under which the search has proved that nothing is
  /// left to find at this order. A resumed search skips them.
  std::set<std::string> types_ruled_out{};
  /// Whether the SAT formula for this order was too large to use, so that a report can say so.
  bool is_formula_too_large = false;
  // Lists the fields that are saved in a state file automatically. state_format.cpp has separate
  // code to save the other fields.
  TFVS_FIELDS(ruled_out_by, share_ruled_out_by, tournaments, pieces_done, symmetry_level,
              types_ruled_out)

  /// Records that `method` has proved that this order has no tournament of the kind searched for.
  /// If the run is split across machines, the proof covers only the part `shard`. `way` then names
  /// the technique that split the order: "enumerate", or a way to break symmetry in SAT.
  void rule_out(const enumerate::Shard& shard, SearchMethod method, const std::string& way);
  /// Replaces the tournament `found` by `other` if `found` is absent or `other` has a better value.
  /// A larger value is better if `maximizes` is true. On a tie, the tournament from the earlier
  /// batch of the enumeration is kept, so that the result does not depend on the timing of threads.
  void keep_better(const std::optional<Finding>& other, bool maximizes);
};

struct Census {
  std::map<std::size_t, OrderRecord> orders{};
  /// The output lines of a command that lists tournaments. Threads work on numbered batches of
  /// tournaments, and the key is the batch's number, so the map holds the lines in output order.
  std::map<std::uint64_t, std::string> lines{};
  std::size_t line_bytes = 0;
  /// Shows whether a hereditary class of tournaments is finite: if the run has exhausted a larger
  /// order than this, the class has no member with more than `reached` vertices. For `tfvs
  /// catalogue`, which lists the minimal tournaments that satisfy a statement, it bounds their
  /// order in the same way.
  std::size_t reached = 0;
  /// Whether any tournament meets the conditions, such as --where, by which the user selects
  /// tournaments. This is set only by an extra search, which runs when a statement has no
  /// counterexample but might hold vacuously.
  std::optional<bool> meets_conditions{};

  std::optional<SearchMethod> ruled_out_by(std::size_t order) const;
  /// Returns the counterexample, or other tournament that was searched for, with the fewest
  /// vertices. Returns null if the run has found none.
  const Finding* best() const;
  /// Returns whether some tournament is known to meet the conditions, such as --where, by which the
  /// user selects tournaments. If none does, a statement about them holds vacuously.
  bool has_met_conditions() const;

  /// Merges in `other`, the results of another part of the same run. If both have found a
  /// tournament of the same order while optimising an expression, the better one is kept.
  /// `maximizes` says whether a larger value of the expression is better.
  void add(const Census& other, bool maximizes = false);
  /// Throws InputError if the output lines that are stored in `lines` take more than 32 MiB.
  void require_room() const;
};

}  // namespace tfvs::verify
