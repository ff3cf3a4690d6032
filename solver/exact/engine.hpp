#pragma once

// The exact searches, or *engines*. Each is handed an answer, and improves its set and its lower
// bound. When an engine returns, the set's weight equals the bound. When it is stopped, the answer
// is still right. An engine that would need too much memory throws TooLarge.

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// The type of an engine. The weights must be positive, and the digraph must have no loops.
using Engine = void (*)(const Digraph&, const Weights&, Answer&, WorkCounter&, const Observers&);

/// Tries each vertex as the first of the ranking, and keeps bounds in a table. Suits input that is
/// near a ranking.
void russian_doll_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Tries each vertex as the first of the ranking, with a weight bound alone. Suits tournaments that
/// are far from any ranking.
void first_vertex_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Branches and reduces on the cycles to be hit. Suits few upsets that reach far, and open pairs.
void hitting_set_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

/// MaxSAT on CaDiCaL. Suits hundreds or thousands of vertices with about one upset each, or fewer.
void core_guided_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

}  // namespace tfvs::solver
