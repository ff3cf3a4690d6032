#pragma once

#include <optional>
#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/solver/params.hpp"
#include "tfvs/solver/search/optima.hpp"

namespace tfvs::verify {

/// Everything that a user can ask for when one input is solved.
struct SolveRequest {
  Params params{};
  /// What to do with pairs of vertices that have no arc between them: "open" leaves them, "break"
  /// gives each pair an arc, and "error" refuses the input.
  std::string ties = "open";
  /// The path of the file to which a proof of the lower bound is written. Empty if no proof is
  /// wanted.
  std::string proof{};
  /// If this limit is present, the user asks for all optimal feedback vertex sets, and at most this
  /// many of them are listed.
  std::optional<std::size_t> optima_limit{};
  /// The input's name, for messages.
  std::string file{};

  /// Returns the time limit in seconds that applies if the user gives none. Only the algorithm
  /// `auto` has such a limit.
  std::optional<double> default_time_limit() const;
};

struct Solution {
  /// The instance as it was solved. If the request was to break ties, an arc has been added between
  /// each two vertices that had none.
  Instance instance;
  Result result{};
  Algorithm algorithm{};
  /// The number of arcs in the input as it was read, before any were added to break ties.
  std::size_t arcs = 0;
  /// The number of vertex pairs without an arc in the input as it was read.
  std::size_t open_pairs = 0;
  bool ties_broken = false;
  bool missed_guarantee = false;
  bool has_proof = false;
  std::optional<solver::Optima> optima{};
};

/// Solves `instance` and does everything else that `request` asks, within the time limit in
/// `request.params.stop`. Throws InputError.
Solution solution_for(Instance instance, const SolveRequest& request);

void write_certificate(const Solution& solution, const std::string& path);

}  // namespace tfvs::verify
