// The paper's ratio 7/3 without its n^7 LP rows. Copies of T7 are handled by local ratio, where 7
// vertices need 3. The rest is rounded by the LP of triangles alone, and finished by Layers, which
// either succeeds or shows another T7. The run ends as soon as a set in hand is within 7/3 of a
// packing in hand. docs/algorithms.md has the proof.

#include "tfvs/solver/approximate/mvv_fast.hpp"

#include <algorithm>
#include <stdexcept>

#include "tfvs/core/random.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/solver/approximate/copies.hpp"
#include "tfvs/solver/approximate/minimal.hpp"
#include "tfvs/solver/approximate/mvv.hpp"
#include "tfvs/solver/approximate/relabel.hpp"
#include "tfvs/solver/approximate/triangle.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {
namespace {

// Three triangles that share just one vertex often form a T7, and five nearly always hold one.
constexpr std::size_t fan_triangles = 5;
// Step 1 may read the matrix this many times over.
constexpr std::size_t matrix_passes = 256;

// Up to fan_triangles triangles through z that are otherwise disjoint, as a list of vertices.
// `cursor` goes round the vertices from call to call, so that fruitless ones are not always first.
std::vector<Vertex> fan_at(const Tournament& tournament, Vertex z, const VertexSet& left,
                           Vertex& cursor, std::size_t& rows_read) {
  std::vector<Vertex> fan{z};
  VertexSet winners = tournament.in(z)&left;
  VertexSet losers = tournament.out(z) & left;
  for (std::size_t untried = losers.size(); untried > 0 && fan.size() <= 2 * fan_triangles;
       --untried, ++rows_read) {
    cursor = losers.first_from(cursor + 1);
    if (cursor == tournament.order()) cursor = losers.first();
    if (const Vertex u = tournament.out(cursor).first_common(winners); u != tournament.order()) {
      fan.insert(fan.end(), {cursor, u});
      winners.erase(u);
    }
  }
  return fan;
}

// The lightest set and the highest bound in hand, which need not come from the same attempt.
class BestSoFar {
 public:
  BestSoFar(const Tournament& tournament, const Weights& weights, const Stop& stop)
      : tournament_(tournament),
        weights_(weights),
        stop_(stop),
        best_{tournament.vertices(), {}, 0} {}

  bool is_enough_with(Answer attempt) {
    make_minimal(tournament_, weights_, attempt.removed, stop_);
    if (weight_of(attempt.removed, weights_) <= weight_of(best_.removed, weights_)) {
      best_.removed = std::move(attempt.removed);
    }
    if (attempt.lower_bound > best_.lower_bound) {
      best_.packing = std::move(attempt.packing);
      best_.lower_bound = attempt.lower_bound;
    }
    if (3 * mpz_class(weight_of(best_.removed, weights_)) <= 7 * mpz_class(best_.lower_bound))
      return true;
    stop_.throw_if_requested();
    return false;
  }

  Answer take() { return std::move(best_); }

 private:
  const Tournament& tournament_;
  const Weights& weights_;
  const Stop& stop_;
  Answer best_;
};

Answer finish_by_triangles(const Tournament& tournament, LocalRatio ratio, const Stop& stop) {
  subtract_triangles(tournament, ratio, stop);
  return certified_answer(ratio.taken_set(), ratio.packing());
}

// Where like vertices have neighbouring numbers, each search for triangles meets the same few
// kinds, which hold no T7. So what takes long is done under a labelling of its own.
bool is_enough_when_shuffled(const Tournament& tournament, const Weights& weights, BestSoFar& best,
                             const Stop& stop) {
  const std::vector<Vertex> labels = Random(0).permutation(tournament.order());
  const Tournament shuffled(tournament.induced(labels));
  const auto is_enough_with = [&](const Answer& answer) {
    return best.is_enough_with(relabelled(answer, labels, tournament.order()));
  };
  LocalRatio ratio(induced_weights(weights, labels), shuffled.vertices());
  subtract_t7_copies(shuffled, ratio, stop);
  return is_enough_with(finish_by_triangles(shuffled, ratio, stop)) ||
         is_enough_with(round_and_layer(shuffled, ratio, Relaxation::triangles_roughly, stop)) ||
         is_enough_with(round_and_layer(shuffled, ratio, Relaxation::triangles, stop));
}

}  // namespace

void subtract_t7_copies(const Tournament& tournament, LocalRatio& ratio, const Stop& stop) {
  const std::vector<Vertex> ranked = by_balance(tournament, ratio.left());
  Vertex cursor = 0;
  std::size_t rows_read = 0;
  // From the middle outwards, since most upsets span the middle of a noisy order.
  for (std::size_t i = 0; i < ranked.size(); ++i) {
    const std::size_t middle = ranked.size() / 2;
    const Vertex z = ranked[i % 2 == 0 ? middle + i / 2 : middle - 1 - i / 2];
    while (ratio.left().contains(z) && rows_read < matrix_passes * tournament.order()) {
      stop.throw_if_requested();
      auto copy = find_t7_among(tournament, fan_at(tournament, z, ratio.left(), cursor, rows_read));
      if (!copy) break;
      ratio.subtract(std::move(*copy), 3);
    }
  }
}

Answer round_and_layer(const Tournament& tournament, LocalRatio& ratio, Relaxation relaxation,
                       const Stop& stop) {
  while (true) {
    try {
      Answer rest = finish_by_layers(
          tournament, ratio.residual(),
          round_iteratively(tournament, ratio.residual(), ratio.left(), relaxation, stop), stop);
      rest.packing.insert(rest.packing.end(), ratio.packing().begin(), ratio.packing().end());
      return certified_answer(rest.removed | ratio.taken_set(), std::move(rest.packing));
    } catch (const MetT7& copy) {
      ratio.subtract(copy.vertices(), 3);
    }
  }
}

Answer mvv_fast_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop) {
  BestSoFar best(tournament, weights, stop);
  try {
    LocalRatio ratio(weights, tournament.vertices());
    if (best.is_enough_with(finish_by_triangles(tournament, ratio, stop))) return best.take();
    subtract_t7_copies(tournament, ratio, stop);
    if (best.is_enough_with(finish_by_triangles(tournament, ratio, stop)) ||
        is_enough_when_shuffled(tournament, weights, best, stop))
      return best.take();
  } catch (const Stopped&) {
    return best.take();
  }
  throw std::logic_error("mvv-fast missed the ratio 7/3");
}

}  // namespace tfvs::solver
