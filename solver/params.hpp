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

/// The algorithms that solve() can run. A ratio of r means that the set found weighs at most r
/// times the optimum. docs/algorithms.md describes each algorithm.
///
/// - `exact` searches any digraph for the optimum. `automatic` does the same, but has a time limit
///   by default.
/// - `triangle` (ratio 3), `cdz` (5/2), `mvv` (7/3) and `mvv_fast` (7/3) take tournaments. `mvv`
///   takes at most 64 vertices.
/// - `layers` is the last step of `mvv`. It removes at most 7/9 of the total weight of a tournament
///   in which every 7 vertices include a transitive 5.
/// - `bipartite` (ratio 2) takes bipartite tournaments.
enum class Algorithm { triangle, cdz, mvv, layers, mvv_fast, exact, automatic, bipartite };

/// How many seconds Algorithm::automatic searches if Params::stop has no deadline.
inline constexpr double default_seconds = 10;

/// The options of solve(). With the defaults, solve() searches for the optimum on one thread, for
/// up to default_seconds.
struct Params {
  Algorithm algorithm = Algorithm::automatic;
  /// A time limit or a flag that ends solve() early, with the best answer found so far. That answer
  /// is still a feedback vertex set with a true lower bound, but it may miss the algorithm's
  /// approximation ratio.
  Stop stop{};
  /// The number of threads that may work at once. The answer does not depend on this number, unless
  /// the search is stopped early.
  std::size_t jobs = 1;
  /// The seed for the solver's random choices. The same seed gives the same answer, unless the
  /// search is stopped early.
  std::uint64_t seed = 0;
  /// Whether to spend extra time on Answer::packing, the checkable certificate of the lower bound,
  /// even after a search has proved the answer optimal.
  bool strong_certificate = false;
  /// An optional callback. It receives a message for the user if a search gives up early because it
  /// would need too much memory.
  std::function<void(const std::string&)> note{};
};

/// What solve() returns: a feedback vertex set and a lower bound, as in Answer, together with the
/// set's weight and a ranking of the remaining vertices.
struct Result : Answer {
  /// The vertices outside the feedback vertex set, best first. No arc leads from a later vertex to
  /// an earlier one.
  std::vector<Vertex> ranking;
  /// The total weight of the feedback vertex set, Answer::removed.
  Weight weight = 0;

  /// Whether the feedback vertex set is proved to have minimum weight, because its weight equals
  /// the lower bound.
  bool optimal() const { return weight == lower_bound; }
};

/// Thrown by Algorithm::layers when it meets a subtournament from the family T7, which it cannot
/// handle. T7 is the tournaments on 7 vertices with no transitive subtournament on 5. vertices()
/// lists the seven vertices.
class MetT7 : public InputError {
 public:
  explicit MetT7(std::vector<Vertex> vertices)
      : InputError("layers needs a T7-free tournament"), vertices_(std::move(vertices)) {}
  const std::vector<Vertex>& vertices() const { return vertices_; }

 private:
  std::vector<Vertex> vertices_;
};

}  // namespace tfvs
