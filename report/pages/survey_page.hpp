#pragma once

#include <string>

#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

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
  verify::RunExtent extent;
  /// For each expression, by order.
  std::vector<std::vector<Distribution>> distributions{};
};

/// A plot of each distribution, with a tournament at each extreme.
std::string survey_page(const Survey& survey, const std::string& remark);

}  // namespace tfvs::report
