// Branch and bound for the heaviest acyclic set. Every acyclic set has a first vertex, which no
// other member beats, so trying each vertex as the first misses no set. In a tournament far from
// any ranking, each such choice halves the candidates and no set comes up twice. A table is then of
// no use, and all the time goes into the last few levels, which run on single words.

#include <algorithm>
#include <array>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/cpu.hpp"
#include "tfvs/solver/exact/engine.hpp"

namespace tfvs::solver {
namespace {

using Word = std::uint64_t;
constexpr std::size_t word_bits = 64;

struct EqualWeights {
  Weight each;

  void load(const Weights& /*weights*/, const std::vector<Vertex>& /*members*/) {}
  Weight of_vertex(std::size_t /*index*/) const { return each; }
  Weight of_set(Word set) const { return each * static_cast<Weight>(size_of(set)); }
};

// The weight of a word by one lookup for each byte.
struct AnyWeights {
  std::array<std::array<Weight, 256>, 8> by_byte{};

  void load(const Weights& weights, const std::vector<Vertex>& members) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      auto& table = by_byte[i / 8];
      const std::size_t bit = std::size_t{1} << (i % 8);
      for (std::size_t low = 0; low < bit; ++low)
        table[bit + low] = table[low] + weights[members[i]];
    }
  }
  Weight of_vertex(std::size_t index) const {
    return by_byte[index / 8][std::size_t{1} << (index % 8)];
  }
  Weight of_set(Word set) const {
    Weight sum = 0;
    for (std::size_t i = 0; i < by_byte.size(); ++i) sum += by_byte[i][(set >> (8 * i)) & 255U];
    return sum;
  }
};

template <class Scale>
class FirstVertexSearch {
 public:
  FirstVertexSearch(const Digraph& digraph, const Weights& weights, Answer& answer,
                    WorkCounter& counter, Scale scale, TreeObserver* observer)
      : digraph_(digraph),
        weights_(weights),
        answer_(answer),
        counter_(counter),
        scale_(scale),
        observer_(observer),
        best_(weight_of(digraph.vertices() - answer.removed, weights)) {}

  void extend(const VertexSet& candidates, Weight chosen) {
    if (candidates.size() <= word_bits) return extend_in_one_word(candidates, chosen);
    counter_.tick(4 * candidates.size());
    for (const Vertex v : candidates) {
      VertexSet rest = candidates - digraph_.in(v);
      if (chosen + weight_of(rest, weights_) <= best_) continue;
      rest.erase(v);
      path_.push_back(v);
      if (observer_ != nullptr) observer_->try_first(v);
      extend(rest, chosen + weights_[v]);
      if (observer_ != nullptr) observer_->end();
      path_.pop_back();
    }
  }

 private:
  void extend_in_one_word(const VertexSet& candidates, Weight chosen) {
    members_ = candidates.members();
    counter_.tick(members_.size() * members_.size());
    scale_.load(weights_, members_);
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const VertexSet& beaters = digraph_.in(members_[i]);
      Word excluded = Word{1} << i;
      for (std::size_t j = 0; j < members_.size(); ++j) {
        excluded |= static_cast<Word>(beaters.contains(members_[j])) << j;
      }
      may_follow_[i] = ~excluded;
    }
    descend(lowest_bits<Word>(members_.size()), chosen, 0);
  }

  // Sifts without branches, as nearly all fail and the processor cannot guess which do not.
  Word promising(Word set, Weight chosen) const {
    Word firsts = 0;
    for (const std::size_t v : Members(set)) {
      const Weight most = scale_.of_vertex(v) + scale_.of_set(set & may_follow_[v]);
      firsts |= static_cast<Word>(most > best_ - chosen) << v;
    }
    return firsts;
  }

  [[gnu::noinline]] void descend(Word set, Weight chosen, Word taken) {
    if (chosen > best_) record(chosen, taken);
    with_best_instructions([&] {
      counter_.tick(size_of(set) * size_of(set) / 2);
      for (const std::size_t v : Members(promising(set, chosen))) {
        const Word rest = set & may_follow_[v];
        const Weight with_v = chosen + scale_.of_vertex(v);
        if (observer_ != nullptr) observer_->try_first(members_[v]);
        if (with_v > best_ || promising(rest, with_v) != 0)
          descend(rest, with_v, taken | Word{1} << v);
        if (observer_ != nullptr) observer_->end();
      }
    });
  }

  [[gnu::noinline]] void record(Weight weight, Word taken) {
    best_ = weight;
    answer_.removed = digraph_.vertices() - VertexSet::of(digraph_.order(), path_);
    for (const std::size_t i : Members(taken)) answer_.removed.erase(members_[i]);
  }

  const Digraph& digraph_;
  const Weights& weights_;
  Answer& answer_;
  WorkCounter& counter_;
  Scale scale_;
  TreeObserver* observer_;
  Weight best_;
  std::vector<Vertex> path_;
  // Bit i of a word stands for members_[i].
  std::vector<Vertex> members_;
  std::array<Word, word_bits> may_follow_{};
};

}  // namespace

void first_vertex_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers) {
  const auto search = [&](auto scale) {
    if (observers.tree != nullptr) observers.tree->begin();
    FirstVertexSearch(digraph, weights, answer, counter, scale, observers.tree)
        .extend(digraph.vertices(), 0);
    if (observers.tree != nullptr) observers.tree->end();
  };
  if (!weights.empty() && std::ranges::min(weights) == std::ranges::max(weights)) {
    search(EqualWeights{weights.front()});
  } else {
    search(AnyWeights{});
  }
  answer.lower_bound = weight_of(answer.removed, weights);
}

}  // namespace tfvs::solver
