// CaDiCaL as a benchmark peer: `cadical_peer plain|cores FILE` prints the optimum of a tournament.
// "plain" is the oracle, which lowers a bound on the weight until it is unsatisfiable. "cores" is
// core-guided search (OLL, with weight strata), the alternative to tfvs's own hitting-set engine.

#include <algorithm>
#include <cadical.hpp>
#include <iostream>
#include <map>
#include <string_view>

#include "tfvs/io/read.hpp"
#include "tfvs/verify/judge/oracle.hpp"

namespace {

using tfvs::Vertex;
using tfvs::Weight;

class CoreGuidedSearch {
 public:
  explicit CoreGuidedSearch(const tfvs::Instance& input)
      : variables_(static_cast<int>(input.weights.size())) {
    const tfvs::Digraph& digraph = input.digraph;
    const auto removed = [](Vertex v) { return static_cast<int>(v) + 1; };
    for (Vertex a = 0; a < digraph.order(); ++a) {
      costs_[removed(a)] = input.weights[a];
      for (const Vertex b : digraph.out(a)) {
        for (const Vertex c : digraph.out(b) & digraph.in(a)) {
          if (a < b && a < c) add({removed(a), removed(b), removed(c)});
        }
      }
    }
  }

  Weight optimum() {
    Weight stratum = 1;
    for (const auto& [variable, cost] : costs_) stratum = std::max(stratum, cost);
    for (; stratum > 0; stratum /= 2) {
      std::vector<int> assumed;
      do {
        assumed.clear();
        for (const auto& [variable, cost] : costs_) {
          if (cost >= stratum) assumed.push_back(variable);
        }
      } while (relax_core_in(assumed));
    }
    return bound_;
  }

 private:
  void add(const std::vector<int>& clause) {
    for (const int literal : clause) solver_.add(literal);
    solver_.add(0);
  }

  // Narrows `variables` to some that cannot all be false, if they cannot.
  bool narrow_to_core(std::vector<int>& variables, int conflicts) {
    constexpr int unsatisfiable = 20;
    for (const int variable : variables) solver_.assume(-variable);
    solver_.limit("conflicts", conflicts);
    if (solver_.solve() != unsatisfiable) return false;
    std::erase_if(variables, [&](int variable) { return !solver_.failed(-variable); });
    return true;
  }

  bool relax_core_in(std::vector<int> core) {
    if (!narrow_to_core(core, -1)) return false;
    for (const int variable : std::vector<int>(core)) {
      std::vector<int> smaller = core;
      if (std::erase(smaller, variable) > 0 && narrow_to_core(smaller, 1000)) core = smaller;
    }
    Weight least = tfvs::max_total_weight;
    for (const int variable : core) least = std::min(least, costs_[variable]);
    for (const int variable : core) costs_[variable] -= least;
    bound_ += least;
    // One of the core is paid for. Each further one costs as much again.
    const std::vector<int> counts = totalizer(core);
    for (std::size_t i = 1; i < counts.size(); ++i) costs_[counts[i]] += least;
    return true;
  }

  // Entry i is true if more than i of `inputs` are.
  std::vector<int> totalizer(const std::vector<int>& inputs) {
    if (inputs.size() <= 1) return inputs;
    const auto middle = inputs.begin() + static_cast<long>(inputs.size() / 2);
    const std::vector<int> left = totalizer({inputs.begin(), middle});
    const std::vector<int> right = totalizer({middle, inputs.end()});
    std::vector<int> counts(inputs.size());
    for (int& count : counts) count = ++variables_;
    for (std::size_t i = 0; i <= left.size(); ++i) {
      for (std::size_t j = i == 0 ? 1 : 0; j <= right.size(); ++j) {
        std::vector<int> clause{counts[i + j - 1]};
        if (i > 0) clause.push_back(-left[i - 1]);
        if (j > 0) clause.push_back(-right[j - 1]);
        add(clause);
      }
    }
    return counts;
  }

  CaDiCaL::Solver solver_;
  int variables_;
  // What it costs to make each variable true.
  std::map<int, Weight> costs_;
  Weight bound_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const tfvs::Instance input = tfvs::read_instance(argv[2]);
  const bool plain = std::string_view(argv[1]) == "plain";
  std::cout << (plain ? tfvs::oracle_optimum(input.digraph, input.weights)
                      : CoreGuidedSearch(input).optimum())
            << '\n';
}
