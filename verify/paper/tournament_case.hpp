#pragma once

// A tournament on which the built-in claims are being checked. Results that several claims need,
// such as the optimum, are computed on first use and then cached.

#include <array>
#include <optional>
#include <vector>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/approximate/layers.hpp"
#include "tfvs/solver/approximate/mvv.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// A tournament with one choice of vertex weights, on which claims about the approximation
/// algorithms are checked. It caches what the algorithms return. The cache is public so that tests
/// can fill in wrong results and see the claims fail.
struct WeightedTournament {
  const Tournament& tournament;
  Weights weights;
  Stop stop{};

  std::optional<Weight> known_optimum{};
  std::optional<Answer> known_cdz{};
  std::optional<std::vector<solver::Layering>> known_layerings{};
  std::optional<std::vector<solver::Round>> known_rounds{};
  std::optional<Answer> known_mvv{};

  /// Returns the least weight of a feedback vertex set. It is computed by judge::checked_optimum(),
  /// independently of the approximation algorithms whose results are compared with it.
  Weight optimum();
  const Answer& cdz();
  /// Returns the layers into which solver::build_layers(), a kind of breadth-first search, divides
  /// the tournament's vertices. That function may leave some vertices unreached, and is then called
  /// again on those vertices. The list has one entry for each call.
  const std::vector<solver::Layering>& layerings();
  /// Returns the result of solver::round_iteratively() on this tournament. That is the first stage
  /// of the 7/3-approximation, which repeatedly solves a linear program and rounds its solution.
  const std::vector<solver::Round>& rounds();
  const Answer& mvv();

  mpz_class weight(const VertexSet& set) const { return weight_of(set, weights); }
};

class TournamentCase {
 public:
  TournamentCase(const Sampling& sampling, const Stop& stop) : sampling_(sampling), stop_(stop) {}
  TournamentCase(const TournamentCase&) = delete;
  TournamentCase& operator=(const TournamentCase&) = delete;

  /// Makes `t` the current tournament, and clears the cached results. `t` must stay alive for as
  /// long as this object is asked about it.
  void set_tournament(const SmallTournament& t);

  const SmallTournament& small() const { return *small_; }
  const Stop& stop() const { return stop_; }
  const Tournament& tournament();
  std::vector<WeightedTournament>& weightings();

  const RootedLayers& layers_from(Vertex root) {
    if ((layered_ & only(root)) == 0) layers_[root].assign(*small_, root);
    layered_ |= only(root);
    return layers_[root];
  }

 private:
  Sampling sampling_;
  Stop stop_;
  const SmallTournament* small_ = nullptr;
  std::optional<Tournament> tournament_;
  std::vector<WeightedTournament> weightings_;
  std::array<RootedLayers, SmallTournament::max_order> layers_;
  Mask layered_ = 0;
};

}  // namespace tfvs::verify
