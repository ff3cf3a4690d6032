#pragma once

// What a solver is asked, and what it answers.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

enum class Algorithm { triangle, cdz, mvv, layers, mvv_fast, exact, automatic };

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
  /// Is told why, if a search gives up for lack of memory before `stop` ends it.
  std::function<void(const std::string&)> note{};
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

}  // namespace tfvs
