#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/sink.hpp"
#include "tfvs/solver/params.hpp"

namespace tfvs::solver {

/// Implements Algorithm::exact and Algorithm::automatic. It finds a first answer by a quick
/// approximation, and then searches until the answer is proved optimal or `params.stop` ends the
/// search.
Answer exact_fvs(const Digraph& digraph, const Weights& weights, const Params& params);

struct ProvedAnswer {
  /// A feedback vertex set, and the lower bound on the optimum that proved_fvs() wrote a proof of.
  Answer answer;
  /// The lower bound that the solver found on the weight of a feedback vertex set. The proof file
  /// shows a weaker bound than this if time or memory ran out while that file was being written.
  Weight bound_of_search = 0;
};

/// Searches for an optimal feedback vertex set for up to half of the time that `params.stop`
/// allows, and then writes a proof of the lower bound to `proof`. The text follows
/// docs/proof-format.md, from the line `removed` to the line `end`. The caller writes the header
/// lines.
ProvedAnswer proved_fvs(const Digraph& digraph, const Weights& weights, const Params& params,
                        Sink& proof);

}  // namespace tfvs::solver
