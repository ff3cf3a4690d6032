#pragma once

// The parameters and the result of solve().

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

/// `triangle`, `cdz`, `mvv` and `mvv_fast` approximate within 3, 5/2, 7/3 and 7/3. `layers` is a
/// part of `mvv`. `exact` searches for the optimum, and `automatic` does so within a time limit.
/// `bipartite` is within 2 on bipartite tournaments. docs/algorithms.md describes each.
enum class Algorithm { triangle, cdz, mvv, layers, mvv_fast, exact, automatic, bipartite };

/// How many seconds Algorithm::automatic searches if Params::stop has no deadline.
inline constexpr double default_seconds = 10;

/// How to solve. The defaults search for the optimum for up to default_seconds, on one thread.
struct Params {
  Algorithm algorithm = Algorithm::automatic;
  /// Ends the work with the best answer so far. That answer is a valid set with a true bound, but
  /// may miss the algorithm's ratio.
  Stop stop{};
  /// The number of threads. An answer that is not cut short does not depend on it.
  std::size_t jobs = 1;
  /// Seeds the random choices. The same seed gives the same answer.
  std::uint64_t seed = 0;
  /// Whether to improve the packing even after a search has proved the answer optimal.
  bool strong_certificate = false;
  /// Receives the reason if a search gives up for lack of memory before `stop` ends it.
  std::function<void(const std::string&)> note{};
};

/// An Answer with the ranking that it leaves.
struct Result : Answer {
  /// The vertices that stay, best first. No arc leads from a later vertex to an earlier one.
  std::vector<Vertex> ranking;
  /// The total weight of `removed`.
  Weight weight = 0;

  /// Whether `removed` is proved to be a lightest FVS.
  bool optimal() const { return weight == lower_bound; }
};

/// Thrown by Algorithm::layers, which needs a T7-free tournament. vertices() is a copy of T7.
class MetT7 : public InputError {
 public:
  explicit MetT7(std::vector<Vertex> vertices)
      : InputError("layers needs a T7-free tournament"), vertices_(std::move(vertices)) {}
  const std::vector<Vertex>& vertices() const { return vertices_; }

 private:
  std::vector<Vertex> vertices_;
};

}  // namespace tfvs
