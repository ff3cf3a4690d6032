#include "tfvs/verify/paper/tournament_case.hpp"

#include "tfvs/solver/approximate/cdz.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs::verify {

Weight WeightedTournament::optimum() {
  if (!known_optimum) known_optimum = judge::checked_optimum(tournament, weights, stop);
  return *known_optimum;
}

const Answer& WeightedTournament::cdz() {
  if (!known_cdz) known_cdz = solver::cdz_fvs(tournament, weights, stop);
  return *known_cdz;
}

const std::vector<solver::Layering>& WeightedTournament::layerings() {
  if (!known_layerings) {
    known_layerings.emplace();
    for (VertexSet rest = tournament.vertices(); !rest.empty();
         rest = known_layerings->back().unreached) {
      known_layerings->push_back(solver::build_layers(tournament, weights, rest));
    }
  }
  return *known_layerings;
}

const std::vector<solver::Round>& WeightedTournament::rounds() {
  if (!known_rounds) {
    known_rounds = solver::round_iteratively(tournament, weights, tournament.vertices(),
                                             solver::Relaxation::triangles_and_t7, stop);
  }
  return *known_rounds;
}

const Answer& WeightedTournament::mvv() {
  if (!known_mvv) known_mvv = solver::finish_by_layers(tournament, weights, rounds());
  return *known_mvv;
}

void TournamentCase::set_tournament(const SmallTournament& t) {
  small_ = &t;
  weightings_.clear();
  tournament_.reset();
  layered_ = 0;
}

const Tournament& TournamentCase::tournament() {
  if (!tournament_) tournament_ = small_->to_tournament();
  return *tournament_;
}

std::vector<WeightedTournament>& TournamentCase::weightings() {
  if (weightings_.empty()) {
    Random random = random_for(tournament(), sampling_.seed);
    for (Weights& weights :
         unit_and_seeded_weights(small_->order(), sampling_.weightings, random)) {
      weightings_.push_back({tournament(), std::move(weights), stop_});
    }
  }
  return weightings_;
}

}  // namespace tfvs::verify
