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
  /// What to do with open pairs: "open", "break" or "error".
  std::string ties = "open";
  /// The file to write a proof to, unless empty.
  std::string proof{};
  /// If present, every optimum is wanted, and at most this many are listed.
  std::optional<std::size_t> optima_limit{};
  /// The input's name, for messages.
  std::string file{};

  /// The time limit if the user gives none.
  std::optional<double> default_time_limit() const;
};

struct Solution {
  /// The instance as it was solved, with its ties broken if the request said so.
  Instance instance;
  Result result{};
  Algorithm algorithm{};
  /// The numbers of arcs and of open pairs as they were read, before any tie was broken.
  std::size_t arcs = 0;
  std::size_t open_pairs = 0;
  bool ties_broken = false;
  bool missed_guarantee = false;
  bool has_proof = false;
  std::optional<solver::Optima> optima{};
};

/// Does all that `request` asks, within the time limit in `request.params.stop`. Throws InputError.
Solution solution_for(Instance instance, const SolveRequest& request);

void write_certificate(const Solution& solution, const std::string& path);

}  // namespace tfvs::verify
