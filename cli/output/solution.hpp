#pragma once

// What solve prints.

#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/search/optima.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::cli {

struct Solution {
  const Instance& instance;
  const Result& result;
  Algorithm algorithm;
  /// As read, before any were broken.
  std::size_t open_pairs;
  bool ties_broken;
  bool missed_guarantee;
  bool has_proof;
  /// If they were asked for.
  const std::optional<Optima>& optima;

  std::string json() const;
  std::string text() const;
  /// One vertex on each line, by its place in the input from 1.
  std::string pace() const;
};

/// One line, with the names as a row of CSV or as JSON.
std::string set_line(const VertexSet& removed, const Instance& instance, bool as_json);

/// Such as "1.34", rounded up so that it never overstates. `bound` is positive.
std::string factor_text(Weight weight, Weight bound);

}  // namespace tfvs::cli
