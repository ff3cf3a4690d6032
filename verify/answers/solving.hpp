#pragma once

#include <optional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/params.hpp"
#include "tfvs/solver/search/optima.hpp"

namespace tfvs::verify {

/// All that a user can ask of one input.
struct SolveRequest {
  Params params{};
  /// "open", "break" or "error".
  std::string ties = "open";
  /// Where to write it, unless empty.
  std::string proof{};
  /// Asks for every optimum.
  std::optional<std::size_t> optima_limit{};
  /// For messages.
  std::string file{};

  /// The time limit if the user gives none.
  std::optional<double> default_time_limit() const;
};

struct Solution {
  /// With its ties broken, if they were.
  Instance instance;
  Result result{};
  Algorithm algorithm{};
  /// These two are as read, before any tie was broken.
  std::size_t arcs = 0;
  std::size_t open_pairs = 0;
  bool ties_broken = false;
  bool missed_guarantee = false;
  bool has_proof = false;
  std::optional<solver::Optima> optima{};
};

/// `request.params.stop` holds the time limit. Throws InputError.
Solution solution_for(Instance instance, const SolveRequest& request);

void write_certificate(const Solution& solution, const std::string& path);

}  // namespace tfvs::verify
