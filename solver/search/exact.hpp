#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/sink.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

/// `exact` and `auto`: a guaranteed answer first, then search until it is proved optimal or
/// `params.stop` ends it.
Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params);

struct ProvedAnswer {
  /// Its bound is that of the proof.
  Answer answer;
  /// Higher if time or memory ran out before all of it was proved.
  Weight bound_of_search = 0;
};

/// The same with half of the time. Then it writes a proof, from its `removed` line to its end.
ProvedAnswer proved_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                        Sink& proof);

}  // namespace tfvs::solver
