#pragma once

#include <string>

#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

/// How often one expression has each of its values on the tournaments with `order` vertices.
struct Distribution {
  struct Entry {
    std::string value;
    std::uint64_t count;
    /// An example of a tournament on which the expression has this value: the first that was found.
    std::string digraph6;
  };

  std::size_t order;
  std::string expression;
  /// Each value that the expression takes, with the number of tournaments that have it, in
  /// increasing order of value.
  std::vector<Entry> entries{};
  std::uint64_t tournaments = 0;
  /// Whether the counts are complete. False if the run was stopped before it had seen all its
  /// tournaments with this number of vertices.
  bool finished = false;
};

struct Survey {
  verify::RunExtent extent;
  /// `distributions[i]` says how often expression i of `tfvs survey` takes each value. It has an
  /// entry for each number of vertices that has tournaments to count, in increasing order.
  std::vector<std::vector<Distribution>> distributions{};
  /// Notes for the reader of the output of `tfvs survey`, such as the numbers of vertices at which
  /// no tournament met the conditions.
  std::vector<std::string> remarks{};
};

/// An HTML page with a bar chart for each distribution in `survey`, and drawings of a tournament
/// with the least value and of one with the greatest.
std::string survey_page(const Survey& survey);

}  // namespace tfvs::report
