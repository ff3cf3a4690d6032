// Variable v says that vertex v is removed, and costs its weight. Each clause holds for every FVS.
// A clause of variables alone makes each FVS pay for one of them, and new variables then count how
// many more it pays for.

#include <algorithm>

#include "tfvs/verify/judge/proof/problem.hpp"

namespace tfvs::judge {
namespace {

// Variable x is 2x, and its negation 2x + 1.
using ProofLiteral = std::size_t;
using ProofLiterals = std::vector<ProofLiteral>;

// Counting k literals takes k²/2 clauses, which one short line must not make into gigabytes.
constexpr std::size_t max_core_size = 2048;

class Clauses {
 public:
  Clauses(const Problem& problem, Steps& steps)
      : problem_(problem), steps_(steps), costs_(problem.order()) {
    for (const Vertex v : problem.alive) costs_[v] = problem.weights[v];
  }

  Weight bound() {
    Weight paid = 0;
    while (steps_.next() != '.') {
      steps_.require(steps_.rule() == 'c' || steps_.rule() == 'l' || steps_.rule() == 'y',
                     "no such rule here");
      if (steps_.rule() == 'c') add_cycle();
      if (steps_.rule() == 'l') add_lemma();
      if (steps_.rule() == 'y') paid += pay();
    }
    steps_.exactly(0);
    steps_.release(held_);
    return paid;
  }

 private:
  void add(ProofLiterals clause) {
    const std::size_t bytes = 64 + 8 * clause.size();
    steps_.spend(bytes);
    steps_.hold(bytes);
    held_ += bytes;
    clauses_.push_back(std::move(clause));
  }

  void add_cycle() {
    problem_.require_cycle(steps_.at_least(1), steps_);
    ProofLiterals clause;
    for (const Vertex v : steps_.numbers()) clause.push_back(2 * v);
    add(std::move(clause));
  }

  // With its literals false, each clause that it cites forces a literal, and the last has none
  // left.
  void add_lemma() {
    const std::span numbers = steps_.at_least(1).subspan(1);
    const std::size_t size = steps_.numbers()[0];
    steps_.require(size < numbers.size(), "too few numbers");
    is_false_.resize(2 * costs_.size());
    const ProofLiterals lemma(numbers.begin(), numbers.begin() + static_cast<long>(size));
    for (const ProofLiteral l : lemma) {
      steps_.require(l < is_false_.size(), "a variable that is not there");
      is_false_[l] = true;
    }
    ProofLiterals falsified = lemma;
    for (std::size_t i = size; i < numbers.size(); ++i) {
      steps_.require(numbers[i] < clauses_.size(), "a clause that has not been proved");
      const ProofLiterals& clause = clauses_[numbers[i]];
      steps_.spend(2 * clause.size());
      const auto left = std::ranges::find_if(clause, [&](ProofLiteral l) { return !is_false_[l]; });
      const auto is_out = [&](ProofLiteral l) { return is_false_[l] || l == *left; };
      const bool is_last = i + 1 == numbers.size();
      steps_.require((left == clause.end()) == is_last && std::all_of(left, clause.end(), is_out),
                     "the clause does not follow");
      if (!is_last) is_false_[falsified.emplace_back(*left ^ 1U)] = true;
    }
    for (const ProofLiteral l : falsified) is_false_[l] = false;
    add(lemma);
  }

  Weight pay() {
    steps_.exactly(0);
    steps_.require(!clauses_.empty(), "a clause that has not been proved");
    const ProofLiterals core = clauses_.back();
    if (core.size() > max_core_size)
      throw TooLarge("checking this proof",
                     "it pays for a clause of over " + std::to_string(max_core_size) + " literals");
    ProofLiterals sorted = core;
    std::ranges::sort(sorted);
    steps_.require(std::ranges::adjacent_find(sorted) == sorted.end() &&
                       std::ranges::all_of(core, [](ProofLiteral l) { return l % 2 == 0; }),
                   "the clause is not one of distinct variables");
    Weight least = max_total_weight;
    for (const ProofLiteral l : core) least = std::min(least, costs_[l / 2]);
    for (const ProofLiteral l : core) costs_[l / 2] -= least;
    const ProofLiterals counts = count(core);
    for (std::size_t i = 1; i < counts.size(); ++i) costs_[counts[i] / 2] = least;
    return least;
  }

  // The i-th new variable, from 0, means that more than i of the inputs are true.
  ProofLiterals count(std::span<const ProofLiteral> inputs) {
    if (inputs.size() <= 1) return {inputs.begin(), inputs.end()};
    const ProofLiterals left = count(inputs.first(inputs.size() / 2));
    const ProofLiterals right = count(inputs.subspan(inputs.size() / 2));
    ProofLiterals counts;
    for (; counts.size() < inputs.size(); costs_.push_back(0)) counts.push_back(2 * costs_.size());
    for (std::size_t i = 0; i <= left.size(); ++i) {
      for (std::size_t j = i == 0 ? 1 : 0; j <= right.size(); ++j) {
        ProofLiterals clause{counts[i + j - 1]};
        if (i > 0) clause.push_back(left[i - 1] + 1);
        if (j > 0) clause.push_back(right[j - 1] + 1);
        add(std::move(clause));
      }
    }
    return counts;
  }

  const Problem& problem_;
  Steps& steps_;
  Weights costs_;
  std::vector<ProofLiterals> clauses_;
  std::vector<bool> is_false_;
  std::size_t held_ = 0;
};

}  // namespace

Weight bound_by_clauses(const Problem& problem, Steps& steps) {
  return Clauses(problem, steps).bound();
}

}  // namespace tfvs::judge
