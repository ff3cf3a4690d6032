#pragma once

#include <string>

#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

/// How often one expression has each of its values on the tournaments with `order` vertices.
struct Distribution {
  struct Entry {
    std::string value;
    std::uint64_t count;
    /// The first tournament that was met with this value.
    std::string digraph6;
  };

  std::size_t order;
  std::string expression;
  /// One entry for each value that occurs, from the least value to the greatest.
  std::vector<Entry> entries{};
  std::uint64_t tournaments = 0;
  /// False if the run was stopped before it had counted all its tournaments of this order.
  bool finished = false;
};

struct Survey {
  verify::RunExtent extent;
  /// For each expression, its distribution on each order, from the smallest order up.
  std::vector<std::vector<Distribution>> distributions{};
  /// Sentences that say what the survey covers, such as which orders have no tournament.
  std::vector<std::string> remarks{};
};

/// An HTML page with a bar chart for each distribution in `survey`, and drawings of a tournament
/// with the least value and of one with the greatest.
std::string survey_page(const Survey& survey);

}  // namespace tfvs::report
