#pragma once

// What a search for one tournament was asked, and what it has found out. Unlike a sweep, a search
// has no fixed list of pieces: several methods take turns on each order until one of them settles
// it.

#include <array>
#include <set>

#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::verify {

enum class SearchMethod { automatic, enumerate, sat, symmetric };

inline constexpr std::array search_method_names{"auto", "enumerate", "sat", "symmetric"};

inline const char* name_of(SearchMethod method) {
  return search_method_names.at(static_cast<std::size_t>(method));
}

struct SearchDescription {
  std::size_t min_order = 1;
  std::size_t max_order = 1;
  SearchMethod method = SearchMethod::automatic;
  // The expression of an objective, and its target, as text. At most one of the first two is set.
  std::optional<std::string> maximize{};
  std::optional<std::string> minimize{};
  std::optional<std::string> target{};
};

/// A tournament that the plain evaluator has confirmed.
struct Finding {
  Witness witness;
  std::size_t order;
  SearchMethod method;
  /// The cycle type under which it was found.
  std::optional<std::string> symmetry{};
  /// The value of the objective.
  std::optional<statement::Number> value{};
};

struct OrderRecord {
  /// The method that proved that this order has no witness, or none that is better than the best.
  std::optional<SearchMethod> ruled_out_by{};
  /// In a shard: the ways that have ruled out its share of the order. They are "enumerate" and the
  /// symmetry breaks. The order is ruled out once one way has done so in every shard.
  std::set<std::string> share_ruled_out_by{};
  /// How far enumeration has come, and how many tournaments met the conditions on the way.
  std::size_t pieces_done = 0;
  std::uint64_t tournaments = 0;
  /// Whether `tournaments` lacks some, because they were pruned or settled without being counted.
  /// Absent if that is not known, as in a state that an earlier release stored.
  std::optional<bool> has_uncounted{};
  /// How far the search under symmetry has come, and the cycle types that it has ruled out.
  std::size_t symmetry_level = 0;
  std::set<std::string> types_ruled_out{};
  bool is_formula_too_large = false;
};

struct Census {
  std::map<std::size_t, OrderRecord> orders{};
  /// The witness with the best value, or else with the fewest vertices.
  std::optional<Finding> best{};
  /// For a statement without a counterexample: whether any tournament meets its conditions at all.
  /// Absent until that is known.
  std::optional<bool> meets_conditions{};

  std::optional<SearchMethod> ruled_out_by(std::size_t order) const {
    const auto found = orders.find(order);
    return found == orders.end() ? std::nullopt : found->second.ruled_out_by;
  }
};

}  // namespace tfvs::verify
