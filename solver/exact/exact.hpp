#pragma once

#include "tfvs/solver/solve.hpp"

namespace tfvs {

/// `exact` and `auto`: a guaranteed answer first, then search until it is proved optimal or
/// `params.stop` ends it.
Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params);

}  // namespace tfvs
