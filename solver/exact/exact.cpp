#include "tfvs/solver/exact/exact.hpp"

#include <algorithm>
#include <bit>

#include "tfvs/core/structure.hpp"
#include "tfvs/solver/block_packing.hpp"
#include "tfvs/solver/chain.hpp"
#include "tfvs/solver/exact/race.hpp"
#include "tfvs/solver/local_search.hpp"
#include "tfvs/solver/mvv_fast.hpp"
#include "tfvs/solver/triangle.hpp"

namespace tfvs {
namespace {

// Up to this order the remembered search ends before a thread could be started.
constexpr std::size_t tiny_order = 20;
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

// Puts back, heaviest first, those of `candidates` that close no cycle.
void make_minimal(const Digraph& digraph, const Weights& weights, const VertexSet& candidates,
                  VertexSet& removed, const Stop& stop) {
  std::vector<Vertex> order = candidates.members();
  if (order.empty()) return;
  std::ranges::stable_sort(order, [&](Vertex u, Vertex v) { return weights[u] > weights[v]; });
  if (digraph.open_pairs() == 0)
    return put_back(Tournament(digraph), digraph.vertices(), order, removed);
  for (auto v = order.begin(); v != order.end() && !stop.requested(); ++v) {
    removed.erase(*v);
    if (!shortest_cycle(digraph, *v, digraph.vertices() - removed).empty()) removed.insert(*v);
  }
}

// One strong component, with vertex numbers of its own.
class Component {
 public:
  Component(const Digraph& whole, const Weights& weights, const VertexSet& members,
            const Params& params)
      : vertices_(members.members()),
        digraph_(vertices_.size() == whole.order() ? whole : whole.induced(vertices_)),
        weights_(induced_weights(weights, vertices_)),
        params_(params),
        random_(params.seed) {
    if (digraph_.open_pairs() == 0) {
      answer_ = mvv_fast_fvs(Tournament(digraph_), weights_);
      return;
    }
    LocalRatio ratio(weights_, digraph_.vertices());
    subtract_cycles(digraph_, ratio);
    answer_ = certified_answer(ratio.taken_set(), ratio.packing());
    make_minimal(digraph_, weights_, ratio.taken_set(), answer_.removed, params_.stop);
  }

  void improve_quickly() {
    if (is_solved() || order() <= tiny_order) return;
    alone([&](Effort& effort) {
      anneal(digraph_, weights_, answer_.removed, first_moves(), random_, effort);
    });
  }

  void search() {
    if (!is_solved() && order() <= tiny_order) {
      alone([&](Effort& effort) { remembered_search(digraph_, weights_, answer_, effort); });
    }
    if (!is_solved() && !params_.stop.requested()) race_engines();
    if (!is_solved())
      make_minimal(digraph_, weights_, VertexSet(answer_.removed), answer_.removed, params_.stop);
  }

  void strengthen_certificate() {
    alone([&](Effort& effort) { pack_blocks(answer_, effort); });
  }

  void add_to(Answer& whole) {
    for (const Vertex v : answer_.removed) whole.removed.insert(vertices_[v]);
    for (Block& block : answer_.packing) {
      for (Vertex& v : block.vertices) v = vertices_[v];
      whole.packing.push_back(std::move(block));
    }
    whole.lower_bound += answer_.lower_bound;
  }

 private:
  std::size_t order() const { return vertices_.size(); }
  bool is_solved() const { return weight_of(answer_.removed, weights_) == answer_.lower_bound; }

  template <class Work>
  void alone(const Work& work) {
    Effort effort([&](std::uint64_t) { params_.stop.throw_if_requested(); });
    try {
      if (!params_.stop.requested()) work(effort);
    } catch (const Stopped&) {
      // What it has improved so far stands.
    }
  }

  std::size_t kept() const { return order() - answer_.removed.size(); }
  std::size_t first_moves() const { return std::min(quick_moves * order(), quick_places / kept()); }

  // With their handicaps. A random tournament keeps about 2 log2(n) vertices.
  std::vector<std::pair<Engine, std::uint64_t>> engines() const {
    const std::size_t log_order = std::bit_width(order());
    if (digraph_.open_pairs() > 0 || 2 * kept() > 7 * log_order) {
      return {{remembered_search, 0},
              {hitting_set_search, 0},
              {core_guided_search, 2 * kept() > order() ? 0 : outsider_handicap}};
    }
    const std::uint64_t handicap = kept() <= 2 * log_order + 1 ? outsider_handicap : 0;
    return {{bare_search, 0}, {remembered_search, handicap}, {hitting_set_search, handicap}};
  }

  // The racers share nothing, so the winner's answer is the same in every run.
  void race_engines() {
    const auto chosen = engines();
    std::vector<Answer> answers(chosen.size() + 1, answer_);
    std::vector<Racer> racers;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      const auto run = [&, i](Effort& effort) {
        chosen[i].first(digraph_, weights_, answers[i], effort);
        return true;
      };
      racers.push_back({run, chosen[i].second});
    }
    racers.push_back({[&](Effort& effort) { return improve_thoroughly(answers.back(), effort); },
                      improver_handicap});
    if (const auto winner = race(racers, params_.jobs, params_.stop)) {
      answer_ = std::move(answers[*winner]);
      return;
    }
    for (Answer& answer : answers) keep_better(answer_, std::move(answer), weights_);
  }

  // For when no search ends in time. Returns whether set and packing have met.
  bool improve_thoroughly(Answer& answer, Effort& effort) {
    pack_blocks(answer, effort);
    const auto have_met = [&] { return weight_of(answer.removed, weights_) == answer.lower_bound; };
    // Ever slower, since the time that is left is unknown.
    for (std::size_t moves = 2 * first_moves(); moves <= thorough_moves * order() && !have_met();
         moves *= 2) {
      anneal(digraph_, weights_, answer.removed, moves, random_, effort);
    }
    return have_met();
  }

  void pack_blocks(Answer& answer, Effort& effort) const {
    if (bound_of(answer.packing) == weight_of(answer.removed, weights_)) return;
    LocalRatio ratio(weights_, digraph_.vertices());
    try {
      subtract_blocks(digraph_, block_size, ratio, effort);
    } catch (const Stopped&) {
      // The blocks so far are a packing too.
    }
    keep_better(answer, certified_answer(answer.removed, ratio.packing()), weights_);
  }

  std::vector<Vertex> vertices_;
  Digraph digraph_;
  Weights weights_;
  const Params& params_;
  Random random_;
  Answer answer_;
};

}  // namespace

Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params) {
  VertexSet weightless(digraph.order());
  for (Vertex v = 0; v < digraph.order(); ++v) {
    if (weights[v] == 0) weightless.insert(v);
  }
  std::vector<VertexSet> parts = cyclic_components(digraph, digraph.vertices() - weightless);
  // Small ones first, so that a hard one cannot keep them waiting.
  std::ranges::stable_sort(parts, {}, &VertexSet::size);
  std::vector<Component> components;
  components.reserve(parts.size());
  for (const VertexSet& part : parts) components.emplace_back(digraph, weights, part, params);

  for (Component& component : components) component.improve_quickly();
  for (Component& component : components) component.search();
  Answer answer{weightless, {}, 0};
  for (Component& component : components) {
    if (params.strong_certificate) component.strengthen_certificate();
    component.add_to(answer);
  }

  make_minimal(digraph, weights, weightless, answer.removed, params.stop);
  return answer;
}

}  // namespace tfvs
