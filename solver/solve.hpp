#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

enum class Algorithm { triangle, cdz, mvv, layers, mvv_fast, exact, automatic };

/// As the command line spells it, such as "mvv-fast" or "auto".
std::string_view name_of(Algorithm algorithm);
std::optional<Algorithm> algorithm_named(std::string_view name);
std::vector<Algorithm> all_algorithms();

/// The factor over the optimum that the algorithm never exceeds on a tournament if it runs to its
/// end. `layers` has none: its guarantee is 7/9 of the total weight.
std::optional<Rational> guaranteed_ratio(Algorithm algorithm);

/// True for `exact` and `auto`, which take open pairs and search for the optimum.
bool searches(Algorithm algorithm);

/// How long `auto` searches if it is given no deadline.
inline constexpr double default_seconds = 10;

struct Params {
  Algorithm algorithm = Algorithm::automatic;
  /// Ends the work with the best answer so far. That is a valid set with a true bound, but may miss
  /// the algorithm's ratio.
  Stop stop{};
  /// The answer does not depend on this.
  std::size_t jobs = 1;
  std::uint64_t seed = 0;
  /// Work on the packing even where the search has already proved the answer optimal.
  bool strong_certificate = false;
};

struct Result : Answer {
  /// The vertices that stay, best first.
  std::vector<Vertex> ranking;
  Weight weight = 0;

  bool optimal() const { return weight == lower_bound; }
};

/// `layers` met this copy of T7.
class MetT7 : public InputError {
 public:
  explicit MetT7(std::vector<Vertex> vertices)
      : InputError("layers needs a T7-free tournament"), vertices_(std::move(vertices)) {}
  const std::vector<Vertex>& vertices() const { return vertices_; }

 private:
  std::vector<Vertex> vertices_;
};

/// Throws InputError if the weights are invalid or the algorithm does not take this digraph.
Result solve(const Digraph& digraph, const Weights& weights, const Params& params = {});

}  // namespace tfvs
