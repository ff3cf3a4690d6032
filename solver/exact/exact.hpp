#pragma once

#include "tfvs/solver/solve.hpp"

namespace tfvs {

/// `exact` and `auto`: a guaranteed answer first, then search until it is proved optimal or
/// `params.stop` ends it. `first_stop` is for the first answer.
Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                 const Stop& first_stop);

}  // namespace tfvs
