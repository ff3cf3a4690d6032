#include <iostream>
#include <tfvs/io/read.hpp>
#include <tfvs/solver/solve.hpp>

int main() {
  const tfvs::Instance input = tfvs::read_instance("-");
  const tfvs::Result result = tfvs::solve(input.digraph, input.weights);
  for (const tfvs::Vertex v : result.removed) std::cout << input.names[v] << '\n';
}
