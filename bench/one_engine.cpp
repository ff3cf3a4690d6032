// `one_engine NAME FILE` prints the optimum by one of the exact engines, from the set that
// annealing finds. The name "oracle" is plain CaDiCaL, which lowers a bound on the weight until it
// fails.

#include <iostream>
#include <map>

#include "tfvs/io/read.hpp"
#include "tfvs/solver/exact/engine.hpp"
#include "tfvs/solver/improve/local_search.hpp"
#include "tfvs/verify/judge/oracle.hpp"

namespace tfvs {
namespace {

Weight optimum_by(const std::string& name, const Instance& input) {
  if (name == "oracle") return judge::Oracle(input.digraph).optimum(input.weights);
  const std::map<std::string, solver::Engine> engines{{"russian-doll", solver::russian_doll_search},
                                                      {"first-vertex", solver::first_vertex_search},
                                                      {"hitting-set", solver::hitting_set_search},
                                                      {"core-guided", solver::core_guided_search}};
  Answer answer{input.digraph.vertices(), {}, 0};
  Random random(0);
  WorkCounter counter;
  solver::anneal(input.digraph, input.weights, answer.removed, 40 * input.digraph.order(), random,
                 counter);
  engines.at(name)(input.digraph, input.weights, answer, counter, {});
  return answer.lower_bound;
}

}  // namespace
}  // namespace tfvs

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  try {
    std::cout << tfvs::optimum_by(argv[1], tfvs::read_instance(argv[2])) << '\n';
  } catch (const tfvs::Stopped&) {
    // The engine does not take this input, so nothing is printed.
  }
}
