// An acyclic set has a first vertex, which no other member beats. So the heaviest acyclic subset
// of a set is bounded by one case for each vertex that might be first.

#include <algorithm>
#include <array>
#include <deque>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/cpu.hpp"
#include "tfvs/verify/judge/proof/problem.hpp"

namespace tfvs::judge {
namespace {

using Word = VertexSet::Word;
using Set = std::span<const Word>;

// Keeps the recursion within the stack.
constexpr std::size_t max_depth = 16'000;

class FirstVertices {
 public:
  FirstVertices(const Problem& problem, Steps& steps)
      : problem_(problem),
        steps_(steps),
        width_(problem.alive.words().size()),
        total_(weight_of(problem.alive, problem.weights)),
        are_unit_weights_(problem.weights == unit_weights(problem.order())),
        weight_of_byte_(width_),
        fact_at_(problem.order()) {
    for (Vertex v = 0; v < problem.order(); ++v) {
      auto& table = weight_of_byte_[v / 64][v % 64 / 8];
      const std::size_t bit = std::size_t{1} << v % 8;
      for (std::size_t low = 0; low < bit; ++low)
        table[bit + low] = table[low] + problem.weights[v];
    }
  }

  Weight bound() {
    while (steps_.next() == 't') {
      const Vertex from = steps_.exactly(1)[0];
      steps_.require(from < problem_.order(), "a vertex that is not there");
      VertexSet tail = problem_.alive;
      for (Vertex v = 0; v < from; ++v) tail.erase(v);
      steps_.next();
      const Weight most = heaviest(tail, 0);
      fact_at_[from] = stored(tail, most);
    }
    const Weight most = heaviest(problem_.alive, 0);
    steps_.release(held_);
    return std::max<Weight>(total_ - most, 0);
  }

 private:
  // No acyclic subset of `set` weighs more than `most`.
  struct Fact {
    const Word* set = nullptr;
    Weight most = 0;
  };

  struct Level {
    /// The vertices whose case is still to come.
    VertexSet open;
    VertexSet followers;
  };

  Fact stored(const VertexSet& set, Weight most) {
    hold(8 * width_ + 64);
    return {sets_.emplace_back(set.words().begin(), set.words().end()).data(),
            std::min(most, total_)};
  }

  void hold(std::size_t bytes) {
    steps_.hold(bytes);
    held_ += bytes;
  }

  Fact fact(std::size_t number) const {
    steps_.require(number < fact_at_.size() && fact_at_[number].set != nullptr,
                   "a fact that has not been proved");
    return fact_at_[number];
  }

  // Of the set whose i-th word is word_at(i).
  template <class WordAt>
  Weight weight(const WordAt& word_at) const {
    Weight sum = 0;
    for (std::size_t i = 0; i < width_; ++i) {
      const Word word = word_at(i);
      if (are_unit_weights_) {
        sum += static_cast<Weight>(size_of(word));
        continue;
      }
      if (width_ > 3 && word == 0) continue;
      for (std::size_t j = 0; j < 8; ++j) sum += weight_of_byte_[i][j][(word >> 8 * j) & 255U];
    }
    return sum;
  }

  // Begins at the present line.
  Weight heaviest(const VertexSet& set, std::size_t depth) {
    if (depth == levels_.size()) {
      if (depth > max_depth)
        throw TooLarge("checking this proof",
                       "its search is over " + std::to_string(max_depth) + " deep");
      hold(16 * width_);
      levels_.push_back({set, set});
    }
    const bool is_remembered = steps_.rule() == '!';
    if (is_remembered) {
      steps_.exactly(0);
      steps_.next();
    }
    const Weight most = steps_.rule() == '='   ? by_fact(set.words(), fact(steps_.exactly(1)[0]))
                        : steps_.rule() == 'd' ? without_one(set, depth)
                                               : by_cases(set, depth);
    if (is_remembered) fact_at_.push_back(stored(set, most));
    return most;
  }

  Weight by_fact(Set set, Fact known) const {
    return known.most + weight([&](std::size_t i) { return set[i] & ~known.set[i]; });
  }

  Weight without_one(const VertexSet& set, std::size_t depth) {
    VertexSet& rest = levels_[depth].followers = set;
    const Vertex v = taken_from(rest, steps_.exactly(1)[0]);
    steps_.next();
    return problem_.weights[v] + heaviest(rest, depth + 1);
  }

  Vertex taken_from(VertexSet& set, Vertex v) const {
    steps_.require(v < problem_.order() && set.contains(v), "a vertex that is not there");
    set.erase(v);
    return v;
  }

  Weight by_cases(const VertexSet& set, std::size_t depth) {
    Level& level = levels_[depth];
    std::ranges::copy(set.words(), level.open.words().begin());
    Weight most = 0;
    for (; steps_.rule() != '.'; steps_.next()) most = std::max(most, one_case(set, level, depth));
    steps_.exactly(0);
    return std::max(most, with_best_instructions(
                              [&] { return heaviest_case(set.words(), level.open.words()); }));
  }

  Weight heaviest_case(Set set, Set firsts) const {
    Weight most = 0;
    for (std::size_t word = 0; word < width_; ++word) {
      for (const std::size_t bit : Members(firsts[word])) {
        const Set beaters = problem_.in[64 * word + bit].words();
        most = std::max(most, weight([&](std::size_t i) { return set[i] & ~beaters[i]; }));
        steps_.spend(4 * width_);
      }
    }
    return most;
  }

  Weight one_case(const VertexSet& set, Level& level, std::size_t depth) {
    const char rule = steps_.rule();
    if (rule == 'e') return by_exclusion(set, level, fact(steps_.exactly(1)[0]));
    steps_.require(rule == 'f' || rule == 'u' || rule == 'o', "no such rule here");
    const Vertex first = taken_from(level.open, steps_.exactly(rule == 'f' ? 1 : 2)[0]);
    VertexSet& candidates = level.followers;
    for (std::size_t i = 0; i < width_; ++i)
      candidates.words()[i] = set.words()[i] & ~problem_.in[first].words()[i];
    if (rule == 'u') return by_fact(candidates.words(), fact(steps_.numbers()[1]));
    if (rule == 'o') {
      const Vertex before = steps_.numbers()[1];
      steps_.require(before < problem_.order() && set.contains(before) &&
                         !candidates.contains(before) &&
                         !problem_.in[before].intersects(candidates),
                     "that vertex cannot be put in front");
      return 0;
    }
    candidates.erase(first);
    steps_.next();
    return problem_.weights[first] + heaviest(candidates, depth + 1);
  }

  // If all that lie outside the fact's set beat the first vertex, none of them can follow it.
  Weight by_exclusion(const VertexSet& set, Level& level, Fact known) {
    VertexSet& beaten_by_all = level.followers = set;
    for (std::size_t word = 0; word < width_; ++word) {
      for (const std::size_t bit : Members(set.words()[word] & ~known.set[word])) {
        beaten_by_all &= problem_.out[64 * word + bit];
        steps_.spend(width_);
      }
    }
    level.open -= beaten_by_all;
    return known.most;
  }

  const Problem& problem_;
  Steps& steps_;
  const std::size_t width_;
  const Weight total_;
  const bool are_unit_weights_;
  std::vector<std::array<std::array<Weight, 256>, 8>> weight_of_byte_;
  // The tails come first, by the vertex at which each begins.
  std::vector<Fact> fact_at_;
  std::deque<std::vector<Word>> sets_;
  std::deque<Level> levels_;
  std::size_t held_ = 0;
};

}  // namespace

Weight bound_by_first_vertices(const Problem& problem, Steps& steps) {
  return FirstVertices(problem, steps).bound();
}

}  // namespace tfvs::judge
