#pragma once

// What a run finds out about one statement or expression. It keeps one record for each order, and
// every method writes that record, whether it sweeps the order or searches it.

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

/// A counterexample, or what `find` looks for, once the plain evaluator has confirmed it.
struct Finding {
  Witness witness{};
  std::size_t order = 0;
  SearchMethod method = SearchMethod::enumerate;
  /// The cycle type under which it was found.
  std::optional<std::string> symmetry{};
  /// The value of the objective.
  std::optional<statement::Number> value{};
  TFVS_FIELDS(witness, order, method, symmetry, value)
};

struct ValueCount {
  std::uint64_t count = 0;
  /// The first tournament with the value.
  Witness first{};
  TFVS_FIELDS(count, first)
};

/// An order is open until a method has ruled it out or has found a witness in it.
struct OrderRecord {
  /// The method that proved that this order has no witness, or none that is better than `found`.
  std::optional<SearchMethod> ruled_out_by{};
  /// In a shard: the ways that have ruled out its share of the order. They are "enumerate" and the
  /// symmetry breaks. The order is ruled out once one way has done so in every shard.
  std::set<std::string> share_ruled_out_by{};
  std::optional<Finding> found{};
  /// How many tournaments enumeration has met that meet the conditions.
  std::uint64_t tournaments = 0;
  /// Whether `tournaments` lacks some, because they were pruned or settled without being counted.
  /// Absent if that is not known, as in a search that an earlier release stored.
  std::optional<bool> has_uncounted = false;
  /// For a survey: how many tournaments give the expression each value.
  std::map<statement::Value, ValueCount> values{};

  // How far a search has come with enumeration, under symmetry and with SAT.
  std::size_t pieces_done = 0;
  std::size_t symmetry_level = 0;
  std::set<std::string> types_ruled_out{};
  bool is_formula_too_large = false;
  // state_format.cpp stores the other fields by hand.
  TFVS_FIELDS(ruled_out_by, share_ruled_out_by, tournaments, pieces_done, symmetry_level,
              types_ruled_out)

  /// Notes that `method` has proved, in a `way`, that the shard's share has no witness.
  void rule_out(const enumerate::Shard& shard, SearchMethod method, const std::string& way);
  /// Keeps the finding with the better value, or else the one from the earlier piece.
  void keep_better(const std::optional<Finding>& other, bool maximizes);
};

struct Census {
  std::map<std::size_t, OrderRecord> orders{};
  /// The output of each piece.
  std::map<std::uint64_t, std::string> lines{};
  std::size_t line_bytes = 0;
  /// The largest order at which the generated class has a member.
  std::size_t reached = 0;
  /// What a search for any tournament that meets the conditions has shown, if one was needed.
  std::optional<bool> meets_conditions{};

  std::optional<SearchMethod> ruled_out_by(std::size_t order) const;
  /// The witness with the fewest vertices, or null.
  const Finding* best() const;
  /// Whether some tournament is known to meet the conditions.
  bool has_met_conditions() const;

  /// Adds the records of other pieces, or of another shard.
  void add(const Census& other, bool maximizes = false);
  /// Throws InputError if there are more lines than a stored state can hold.
  void require_room() const;
};

}  // namespace tfvs::verify
