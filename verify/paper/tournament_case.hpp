#pragma once

// One tournament as the claims see it. What several claims need is worked out once, on first use.

#include <array>
#include <optional>
#include <vector>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/approximate/layers.hpp"
#include "tfvs/solver/approximate/mvv.hpp"
#include "tfvs/verify/paper/layers/layer_statement.hpp"
#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// A tournament under one weighting. Tests fill in false results to see the claims fail.
struct WeightedTournament {
  const Tournament& tournament;
  Weights weights;
  Stop stop{};

  std::optional<Weight> known_optimum{};
  std::optional<Answer> known_cdz{};
  std::optional<std::vector<solver::Layering>> known_layerings{};
  std::optional<std::vector<solver::Round>> known_rounds{};
  std::optional<Answer> known_mvv{};

  /// The optimum, by the judge's CaDiCaL oracle.
  Weight optimum();
  const Answer& cdz();
  /// A layering for each start of Layers: the first, and one after each stall.
  const std::vector<solver::Layering>& layerings();
  /// The first stage of Algorithm 1, and its result.
  const std::vector<solver::Round>& rounds();
  const Answer& mvv();

  mpz_class weight(const VertexSet& set) const { return weight_of(set, weights); }
};

class TournamentCase {
 public:
  TournamentCase(const Sampling& sampling, const Stop& stop) : sampling_(sampling), stop_(stop) {}
  TournamentCase(const TournamentCase&) = delete;
  TournamentCase& operator=(const TournamentCase&) = delete;

  /// Moves on to `t`, which has to outlive the calls that ask about it.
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
