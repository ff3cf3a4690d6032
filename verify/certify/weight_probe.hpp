#pragma once

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::verify {

/// Finds out whether `solver` takes vertex weights into account. It is given cycles with one light
/// vertex, and its answer must follow from where that vertex is. The answer need not be right,
/// since a solver that misreads weights has to be tested with them too. The cycles have length 4 if
/// `kind` is bipartite, and otherwise length 3.
WeightUse weight_use_of(const SolverUnderTest& solver, DigraphClass kind, const Stop& stop);

}  // namespace tfvs::verify
