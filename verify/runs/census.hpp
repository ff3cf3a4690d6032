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

/// A counterexample, or a tournament that `tfvs find` looks for. It has been confirmed by a second
/// evaluation that takes no short cuts.
struct Finding {
  Witness witness{};
  std::size_t order = 0;
  SearchMethod method = SearchMethod::enumerate;
  /// The cycle lengths, as text, of the automorphism that was prescribed when the tournament was
  /// found. Absent if none was prescribed.
  std::optional<std::string> symmetry{};
  /// The tournament's value of the expression that is being maximised or minimised, if there is
  /// one.
  std::optional<statement::Number> value{};
  TFVS_FIELDS(witness, order, method, symmetry, value)
};

struct ValueCount {
  std::uint64_t count = 0;
  /// The first tournament on which the surveyed expression took this value.
  Witness first{};
  TFVS_FIELDS(count, first)
};

/// What a run knows about one statement or expression on the tournaments with one number of
/// vertices. That order stays undecided until a method finds a wanted tournament in it, such as a
/// counterexample, or proves that there is none.
struct OrderRecord {
  /// The method that proved that this order has no wanted tournament, such as a counterexample, or
  /// none that is better than `found`. Absent until that is proved.
  std::optional<SearchMethod> ruled_out_by{};
  /// For a run that is divided into shares (shards): the techniques that have proved that this
  /// share of the order has no wanted tournament. Each is "enumerate" or the name of a way to break
  /// symmetry in SAT. The techniques divide an order differently, so the whole order is decided
  /// only once the same technique has succeeded in every share.
  std::set<std::string> share_ruled_out_by{};
  std::optional<Finding> found{};
  /// The number of tournaments of this order that were enumerated so far and meet the user's
  /// conditions.
  std::uint64_t tournaments = 0;
  /// Whether the count `tournaments` is too low, because some tournaments were pruned or decided in
  /// bulk without being counted. Absent if a stored search does not say.
  std::optional<bool> has_uncounted = false;
  /// For `tfvs survey`: how many tournaments of this order give the expression each value.
  std::map<statement::Value, ValueCount> values{};

  // These four fields let a search resume. They hold the units of enumeration work that are done,
  // the rounds done by the search under automorphisms, the cycle types of automorphisms that no
  // wanted tournament has, and whether the SAT formula was too large.
  std::size_t pieces_done = 0;
  std::size_t symmetry_level = 0;
  std::set<std::string> types_ruled_out{};
  bool is_formula_too_large = false;
  // The fields that are not listed here are stored by code of their own in state_format.cpp.
  TFVS_FIELDS(ruled_out_by, share_ruled_out_by, tournaments, pieces_done, symmetry_level,
              types_ruled_out)

  /// Records that `method` has proved that the share `shard` of this order has no wanted
  /// tournament. `way` is "enumerate", or names the symmetry breaking that SAT used. If the run has
  /// only one share, the whole order is decided.
  void rule_out(const enumerate::Shard& shard, SearchMethod method, const std::string& way);
  /// Replaces `found` by `other` if `found` is absent or `other` has a better value. If the values
  /// are equal, the tournament that comes earlier in the run's fixed sequence of work is kept.
  void keep_better(const std::optional<Finding>& other, bool maximizes);
};

struct Census {
  std::map<std::size_t, OrderRecord> orders{};
  /// The lines that a listing has produced. The key is the number of the unit of work that produced
  /// them, so the map holds them in output order.
  std::map<std::uint64_t, std::string> lines{};
  std::size_t line_bytes = 0;
  /// The largest number of vertices at which the generated class of tournaments is taken to have a
  /// member. It shows whether the class has died out. For `tfvs catalogue`, it is one more than the
  /// order of the largest tournament that could still grow into an entry.
  std::size_t reached = 0;
  /// Whether any tournament meets the user's conditions. This is set only by an extra search, which
  /// runs when a statement has no counterexample but might hold vacuously.
  std::optional<bool> meets_conditions{};

  std::optional<SearchMethod> ruled_out_by(std::size_t order) const;
  /// Returns the tournament with the fewest vertices among those that were found, or null if none
  /// was found.
  const Finding* best() const;
  /// Returns whether some tournament is known to meet the user's conditions, so that a result is
  /// not vacuous.
  bool has_met_conditions() const;

  /// Adds `other`, the results of another part of the same run. `maximizes` says whether the larger
  /// or the smaller value wins if both have found a tournament.
  void add(const Census& other, bool maximizes = false);
  /// Throws InputError if the listed `lines` take more space than a run may keep, which is 32 MiB.
  void require_room() const;
};

}  // namespace tfvs::verify
