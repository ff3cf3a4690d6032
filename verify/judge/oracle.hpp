#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::judge {

/// The weight of a lightest FVS, by CaDiCaL: it finds a set of that weight, and refutes that there
/// is a lighter one. Throws Stopped.
Weight oracle_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::judge
