#pragma once

// How the values of expressions are distributed.

#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// The sweep that counts the values of each expression. Throws InputError for one that is a set.
Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope);

/// The values of one expression on the tournaments of one order.
struct Distribution {
  struct Entry {
    std::string value;
    std::uint64_t count;
    /// The first tournament with this value.
    std::string digraph6;
  };

  std::size_t order;
  std::string expression;
  /// The entries, by rising value.
  std::vector<Entry> entries{};
  std::uint64_t tournaments = 0;
  /// Whether this shard has done all its work on the order.
  bool finished = false;
};

struct Survey {
  RunExtent extent;
  /// For each expression, by order.
  std::vector<std::vector<Distribution>> distributions{};
};

Survey survey_of(const RunState& state);

}  // namespace tfvs::verify
