// Solves one strong component. An approximation and a short annealing give a first answer. A
// portfolio then runs the exact engines beside the heuristics, because no engine is best on all
// inputs. Each task works on its own copy of the answer, so the result does not depend on the
// threads.

#include "tfvs/solver/search/component.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "tfvs/solver/approximate/minimal.hpp"
#include "tfvs/solver/approximate/mvv_fast.hpp"
#include "tfvs/solver/approximate/triangle.hpp"
#include "tfvs/solver/improve/block_packing.hpp"
#include "tfvs/solver/improve/local_search.hpp"
#include "tfvs/solver/improve/sparse_improvement.hpp"
#include "tfvs/solver/search/portfolio.hpp"

namespace tfvs::solver {
namespace {

// Up to this order the Russian doll search ends before a thread could be started.
constexpr std::size_t tiny_order = 20;
// The checker redoes such a block in milliseconds.
constexpr std::size_t block_size = 40;
// Annealing moves for each vertex, before the search and at most beside it.
constexpr std::size_t quick_moves = 40;
constexpr std::size_t thorough_moves = 5000;
// Before the search, the moves read no more places of the ranking than this.
constexpr std::size_t quick_places = 5'000'000;
// Most searches end before this, and need no help.
constexpr std::uint64_t improver_delay = 100'000'000;
// For engines that are unlikely to win, and run only in case.
constexpr std::uint64_t unlikely_engine_delay = 5'000'000'000;
// On a sparse digraph the annealing matters most, so an engine gets this small a share beside it.
constexpr std::uint64_t sparse_cost_factor = 5;
// The engines hold bit rows, and the hitting-set search a copy for each level.
constexpr std::size_t max_sparse_engine_order = 5000;

// At most a quarter of the pairs have met.
bool is_sparse(std::size_t order, std::size_t arcs) {
  return order > tiny_order && 8 * arcs <= order * order;
}

void until_stopped(const Stop& stop, const std::function<void(WorkCounter&)>& work) {
  WorkCounter counter(stop);
  try {
    stop.throw_if_requested();
    work(counter);
  } catch (const Stopped&) {
    // What it has improved so far stands.
  }
}

void keep_better(Answer& best, Answer other, const Weights& weights) {
  if (weight_of(other.removed, weights) < weight_of(best.removed, weights))
    best.removed = other.removed;
  if (value_of(other.packing) > value_of(best.packing)) best.packing = std::move(other.packing);
  best.lower_bound = std::max(best.lower_bound, other.lower_bound);
}

Answer first_answer(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  if (digraph.is_tournament()) return mvv_fast_fvs(Tournament(digraph), weights, stop);
  LocalRatio ratio(weights, digraph.vertices());
  subtract_cycles(digraph, ratio, stop);
  Answer answer = certified_answer(ratio.taken_set(), ratio.packing());
  make_minimal(digraph, weights, answer.removed, stop);
  return answer;
}

}  // namespace

Component::Component(const Digraph& whole, const Weights& weights, std::vector<Vertex> members,
                     const Params& params, const Stop& stop)
    : vertices_(std::move(members)),
      weights_(induced_weights(weights, vertices_)),
      jobs_(params.jobs),
      note_(params.note),
      random_(params.seed) {
  const VertexSet inside = VertexSet::of(whole.order(), vertices_);
  std::size_t arcs = 0;
  for (auto v = vertices_.begin(); v != vertices_.end() && is_sparse(order(), arcs); ++v)
    arcs += whole.out(*v).count_common(inside);
  if (is_sparse(order(), arcs)) {
    lists_.emplace(whole, vertices_);
  } else {
    digraph_ = order() == whole.order() ? whole : whole.induced(vertices_);
  }
  start(stop);
}

Component::Component(const SparseDigraph& whole, const Weights& weights,
                     std::vector<Vertex> members, const Params& params, const Stop& stop)
    : vertices_(std::move(members)),
      lists_(std::in_place, whole, vertices_),
      weights_(induced_weights(weights, vertices_)),
      jobs_(params.jobs),
      note_(params.note),
      random_(params.seed) {
  if (!is_sparse(order(), lists_->arc_count()))
    digraph_ = std::exchange(lists_, std::nullopt)->dense();
  start(stop);
}

void Component::start(const Stop& stop) {
  if (!lists_) {
    answer_ = first_answer(*digraph_, weights_, stop);
    return;
  }
  if (order() <= max_sparse_engine_order) digraph_ = lists_->dense();
  SparseImprovement(*lists_, weights_, answer_, random_, stop).start();
}

void Component::improve_quickly(const Stop& stop) {
  if (is_proved() || order() <= tiny_order) return;
  until_stopped(stop, [&](WorkCounter& counter) {
    if (lists_)
      return SparseImprovement(*lists_, weights_, answer_, random_, stop).anneal_briefly(counter);
    anneal(*digraph_, weights_, answer_.removed, first_moves(), random_, counter);
  });
}

void Component::search(const Stop& stop) {
  if (is_proved()) return;
  if (order() <= tiny_order) {
    until_stopped(stop, [&](WorkCounter& counter) {
      russian_doll_search(*digraph_, weights_, answer_, counter);
    });
  } else if (!stop.requested()) {
    run_engines(stop);
  }
}

void Component::strengthen_certificate(const Stop& stop) {
  until_stopped(stop, [&](WorkCounter& counter) {
    if (lists_) SparseImprovement(*lists_, weights_, answer_, random_, stop).solve_lp(counter);
    if (digraph_) pack_blocks(answer_, counter);
  });
}

void Component::accept(VertexSet removed, Weight lower_bound) {
  assert(lower_bound <= weight_of(removed, weights_));
  keep_better(answer_, {std::move(removed), {}, lower_bound}, weights_);
}

Weight Component::packed_bound() {
  round_for_proof(answer_.packing, weights_);
  return bound_of(answer_.packing);
}

void Component::lower_bound_to(Weight proved) {
  answer_.lower_bound = proved;
  while (bound_of(answer_.packing) > proved) answer_.packing.resize(answer_.packing.size() / 2);
}

void Component::prove(StepWriter& out, ProofTime& time) {
  const Weight packed = packed_bound();
  out.line("p", {}, vertices_);
  if (digraph_ && packed < answer_.lower_bound) {
    if (const auto bound =
            prove_by_engine(prover_, *digraph_, weights_, answer_, packed, out, time)) {
      answer_.lower_bound = *bound;
      return;
    }
  }
  prove_packing(digraph_ ? &*digraph_ : nullptr, weights_, answer_.packing, out,
                time.for_packing());
  answer_.lower_bound = bound_of(answer_.packing);
}

void Component::prove_by_packing(StepWriter& out, ProofTime& time) {
  answer_.lower_bound = 0;
  prove(out, time);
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
std::vector<Component::EngineChoice> Component::chosen_engines() const {
  const auto favoured_if = [](bool likely) { return likely ? 0 : unlikely_engine_delay; };
  if (!digraph_) return {};
  if (lists_)
    return {{hitting_set_search, 0, sparse_cost_factor},
            {core_guided_search, 0, sparse_cost_factor}};
  const auto log_order = static_cast<std::size_t>(std::bit_width(order()));
  if (digraph_->is_tournament() && 2 * kept() <= 7 * log_order) {
    const std::uint64_t start_delay = favoured_if(kept() > 2 * log_order + 1);
    return {{first_vertex_search, 0},
            {russian_doll_search, start_delay},
            {hitting_set_search, start_delay}};
  }
  return {{russian_doll_search, 0},
          {hitting_set_search, 0},
          {core_guided_search, favoured_if(2 * kept() > order())}};
}

// The tasks share nothing, so the winner's answer is the same in every run.
void Component::run_engines(const Stop& stop) {
  const std::vector<EngineChoice> engines = chosen_engines();
  std::vector<Answer> answers(engines.size() + 1, answer_);
  std::vector<PortfolioTask> tasks;
  for (std::size_t i = 0; i < engines.size(); ++i) {
    const auto run = [&, i](WorkCounter& counter) {
      engines[i].engine(*digraph_, weights_, answers[i], counter, {});
      return true;
    };
    tasks.push_back({run, engines[i].start_delay, engines[i].cost_factor});
  }
  // This task has a thread of its own, which must not touch the budget.
  Stop without_budget = stop;
  without_budget.budget = nullptr;
  tasks.push_back({[&](WorkCounter& counter) {
                     return improve_thoroughly(answers.back(), without_budget, counter);
                   },
                   lists_ ? 0 : improver_delay});
  const auto [winner, limits] = run_portfolio(tasks, jobs_, stop);
  if (winner) {
    answer_ = std::move(answers[*winner]);
    if (*winner < engines.size()) prover_ = engines[*winner].engine;
    return;
  }
  if (note_ && !stop.requested()) std::ranges::for_each(limits, note_);
  for (std::size_t i = 0; i < answers.size(); ++i) {
    if (i < engines.size() && answers[i].lower_bound > answer_.lower_bound)
      prover_ = engines[i].engine;
    keep_better(answer_, std::move(answers[i]), weights_);
  }
}

// For when no engine ends in time. Returns whether set and packing have met.
bool Component::improve_thoroughly(Answer& answer, const Stop& stop, WorkCounter& counter) {
  if (lists_) {
    SparseImprovement(*lists_, weights_, answer, random_, stop).run(counter);
    return true;
  }
  pack_blocks(answer, counter);
  // Ever slower, since the time that is left is unknown.
  for (std::size_t moves = 2 * first_moves();
       moves <= thorough_moves * order() && !is_proved(answer); moves *= 2) {
    anneal(*digraph_, weights_, answer.removed, moves, random_, counter);
  }
  return is_proved(answer);
}

void Component::pack_blocks(Answer& answer, WorkCounter& counter) const {
  if (bound_of(answer.packing) == weight_of(answer.removed, weights_)) return;
  LocalRatio ratio(weights_, digraph_->vertices());
  const auto keep = [&] {
    keep_better(answer, certified_answer(answer.removed, ratio.packing()), weights_);
  };
  try {
    subtract_blocks(*digraph_, block_size, ratio, counter);
  } catch (const Stopped&) {
    // The blocks so far are a packing too.
    keep();
    throw;
  }
  keep();
}

}  // namespace tfvs::solver
