#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/sink.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

/// The algorithms `exact` and `auto`: first an answer with a guarantee, and then search until the
/// answer is proved optimal or `params.stop` ends it.
Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params);

struct ProvedAnswer {
  /// The answer, with the bound that the proof shows.
  Answer answer;
  /// The bound that the search found. It is higher if time or memory ran out during the proof.
  Weight bound_of_search = 0;
};

/// Like exact_fvs() with half of the time. Then writes a proof, from its `removed` line to its end.
ProvedAnswer proved_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                        Sink& proof);

}  // namespace tfvs::solver
