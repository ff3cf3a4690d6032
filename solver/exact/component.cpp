#include "tfvs/solver/exact/component.hpp"

#include <algorithm>
#include <bit>

#include "tfvs/solver/block_packing.hpp"
#include "tfvs/solver/exact/race.hpp"
#include "tfvs/solver/local_search.hpp"
#include "tfvs/solver/minimal.hpp"
#include "tfvs/solver/mvv_fast.hpp"
#include "tfvs/solver/triangle.hpp"

namespace tfvs {
namespace {

// Up to this order the remembered search ends before a thread could be started.
constexpr std::size_t tiny_order = 20;
// The checker redoes such a block in milliseconds.
constexpr std::size_t block_size = 40;
// Annealing moves for each vertex, before the search and at most beside it.
constexpr std::size_t quick_moves = 40;
constexpr std::size_t thorough_moves = 5000;
// Before the search, the moves read no more places of the ranking than this.
constexpr std::size_t quick_places = 5'000'000;
// Most searches end before this, and need no help.
constexpr std::uint64_t improver_handicap = 100'000'000;
// For engines that are unlikely to win, and run only in case.
constexpr std::uint64_t outsider_handicap = 5'000'000'000;

void keep_better(Answer& best, Answer other, const Weights& weights) {
  if (weight_of(other.removed, weights) < weight_of(best.removed, weights))
    best.removed = other.removed;
  if (value_of(other.packing) > value_of(best.packing)) best.packing = std::move(other.packing);
  best.lower_bound = std::max(best.lower_bound, other.lower_bound);
}

Answer first_answer(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  if (digraph.open_pairs() == 0) return mvv_fast_fvs(Tournament(digraph), weights, stop);
  LocalRatio ratio(weights, digraph.vertices());
  subtract_cycles(digraph, ratio, stop);
  Answer answer = certified_answer(ratio.taken_set(), ratio.packing());
  make_minimal(digraph, weights, answer.removed, stop);
  return answer;
}

}  // namespace

Component::Component(const Digraph& whole, const Weights& weights, const VertexSet& members,
                     const Params& params, const Stop& first_stop)
    : vertices_(members.members()),
      digraph_(order() == whole.order() ? whole : whole.induced(vertices_)),
      weights_(induced_weights(weights, vertices_)),
      params_(params),
      random_(params.seed),
      answer_(first_answer(digraph_, weights_, first_stop)) {}

void Component::improve_quickly() {
  if (is_proved(answer_) || order() <= tiny_order) return;
  until_stopped([&](Effort& effort) {
    anneal(digraph_, weights_, answer_.removed, first_moves(), random_, effort);
  });
}

void Component::search() {
  if (is_proved(answer_)) return;
  if (order() <= tiny_order) {
    until_stopped([&](Effort& effort) { remembered_search(digraph_, weights_, answer_, effort); });
  } else if (!params_.stop.requested()) {
    race_engines();
  }
}

void Component::strengthen_certificate() {
  until_stopped([&](Effort& effort) { pack_blocks(answer_, effort); });
}

bool Component::prove_by_search(StepWriter& out, const ProofTime& time) {
  round_for_proof(answer_.packing, weights_);
  const Weight packed = bound_of(answer_.packing);
  if (packed >= answer_.lower_bound) return false;
  const auto bound = prove_by_engine(prover_, digraph_, weights_, answer_, packed, out, time);
  if (bound) answer_.lower_bound = *bound;
  return bound.has_value();
}

void Component::prove_by_packing(StepWriter& out, const Stop& stop) {
  prove_packing(digraph_, weights_, answer_.packing, out, stop);
  answer_.lower_bound = bound_of(answer_.packing);
}

void Component::add_set_to(VertexSet& whole) const {
  for (const Vertex v : answer_.removed) whole.insert(vertices_[v]);
}

void Component::move_bound_into(Answer& whole) {
  for (Block& block : answer_.packing) {
    for (Vertex& v : block.vertices) v = vertices_[v];
    whole.packing.push_back(std::move(block));
  }
  whole.lower_bound += answer_.lower_bound;
}

bool Component::is_proved(const Answer& answer) const {
  return weight_of(answer.removed, weights_) == answer.lower_bound;
}

std::size_t Component::first_moves() const {
  return std::min(quick_moves * order(), quick_places / std::max<std::size_t>(kept(), 1));
}

// A random tournament keeps about 2 log2(n) vertices, and sparse noise lets over half stay.
std::vector<Component::Entrant> Component::entrants() const {
  const auto favoured_if = [](bool likely) { return likely ? 0 : outsider_handicap; };
  const std::size_t log_order = std::bit_width(order());
  if (digraph_.open_pairs() == 0 && 2 * kept() <= 7 * log_order) {
    const std::uint64_t handicap = favoured_if(kept() > 2 * log_order + 1);
    return {{bare_search, 0}, {remembered_search, handicap}, {hitting_set_search, handicap}};
  }
  return {{remembered_search, 0},
          {hitting_set_search, 0},
          {core_guided_search, favoured_if(2 * kept() > order())}};
}

void Component::until_stopped(const std::function<void(Effort&)>& work) const {
  Effort effort([&](std::uint64_t) { params_.stop.throw_if_requested(); });
  try {
    params_.stop.throw_if_requested();
    work(effort);
  } catch (const Stopped&) {
    // What it has improved so far stands.
  }
}

// The racers share nothing, so the winner's answer is the same in every run.
void Component::race_engines() {
  const std::vector<Entrant> engines = entrants();
  std::vector<Answer> answers(engines.size() + 1, answer_);
  std::vector<Racer> racers;
  for (std::size_t i = 0; i < engines.size(); ++i) {
    const auto run = [&, i](Effort& effort) {
      engines[i].engine(digraph_, weights_, answers[i], effort, {});
      return true;
    };
    racers.push_back({run, engines[i].handicap});
  }
  racers.push_back({[&](Effort& effort) { return improve_thoroughly(answers.back(), effort); },
                    improver_handicap});
  if (const auto winner = race(racers, params_.jobs, params_.stop)) {
    answer_ = std::move(answers[*winner]);
    if (*winner < engines.size()) prover_ = engines[*winner].engine;
    return;
  }
  for (std::size_t i = 0; i < answers.size(); ++i) {
    if (i < engines.size() && answers[i].lower_bound > answer_.lower_bound)
      prover_ = engines[i].engine;
    keep_better(answer_, std::move(answers[i]), weights_);
  }
}

// For when no engine ends in time. Returns whether set and packing have met.
bool Component::improve_thoroughly(Answer& answer, Effort& effort) {
  pack_blocks(answer, effort);
  // Ever slower, since the time that is left is unknown.
  for (std::size_t moves = 2 * first_moves();
       moves <= thorough_moves * order() && !is_proved(answer); moves *= 2) {
    anneal(digraph_, weights_, answer.removed, moves, random_, effort);
  }
  return is_proved(answer);
}

void Component::pack_blocks(Answer& answer, Effort& effort) const {
  if (bound_of(answer.packing) == weight_of(answer.removed, weights_)) return;
  LocalRatio ratio(weights_, digraph_.vertices());
  const auto keep = [&] {
    keep_better(answer, certified_answer(answer.removed, ratio.packing()), weights_);
  };
  try {
    subtract_blocks(digraph_, block_size, ratio, effort);
  } catch (const Stopped&) {
    // The blocks so far are a packing too.
    keep();
    throw;
  }
  keep();
}

}  // namespace tfvs
