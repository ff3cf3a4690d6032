#pragma once

#include <functional>
#include <string>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Throws InputError, with the reason, unless `digraph` is a bipartite tournament. `name` gives the
/// name by which the message refers to a vertex.
void require_bipartite(const Digraph& digraph, const std::function<std::string(Vertex)>& name);

/// Finds a feedback vertex set of a bipartite tournament that weighs at most twice the optimum. It
/// rounds the linear program that covers all 4-cycles, whose dual certifies the lower bound. If
/// `stop` comes before that program is solved, it returns the lighter side and the bound 0.
Answer bipartite_fvs(const Digraph& digraph, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
