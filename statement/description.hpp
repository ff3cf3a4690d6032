#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement {

/// The result of computing one invariant on one digraph, as `tfvs describe` shows it.
struct Fact {
  const Invariant* invariant;
  std::optional<Value> value{};
  VertexLists witness{};
  /// If the invariant was not computed or is undefined, so that `value` is empty, this text says
  /// why.
  std::string remark{};
  /// Whether `tfvs describe` skipped this invariant of the digraph because it may be slow to
  /// compute. If so, `value` is empty.
  bool is_slow = false;
};

enum class Effort { quick, everything };

/// Computes the invariants that say something about a member of the class `kind`, as `digraph` is,
/// in the order of all_invariants(). With Effort::quick, invariants that may take long get no
/// value. Once `stop` asks to end, the remaining invariants get no value.
std::vector<Fact> describe(const SmallDigraph& digraph, DigraphClass kind, const Stop& stop,
                           Effort effort = Effort::quick);

}  // namespace tfvs::statement
