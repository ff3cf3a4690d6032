#pragma once

// The exact searches for a lightest feedback vertex set, which are called *engines*. Each engine is
// handed a valid Answer, and improves its set and its lower bound. When an engine returns, the
// set's weight equals the bound. If an engine is stopped, the answer is still valid. An engine that
// would need too much memory throws TooLarge.

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// An exact search, which improves the given Answer until its feedback vertex set is proved
/// optimal. The weights must be positive, and the digraph must have no loops.
using Engine = void (*)(const Digraph&, const Weights&, Answer&, WorkCounter&, const Observers&);

/// Makes `answer` optimal by searching for the heaviest acyclic vertex set, trying each vertex as
/// the first in that set's topological order. It lists the vertices in a fixed order, solves the
/// problem on the last 1, 2, 3, ... of them, and prunes with the bounds from those smaller
/// problems. It suits digraphs that are close to acyclic.
void russian_doll_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Makes `answer` optimal by searching for the heaviest acyclic vertex set, trying each vertex as
/// the first in that set's topological order. It prunes only by the total weight of the remaining
/// candidates. It suits tournaments that are far from transitive, such as random ones.
void first_vertex_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Makes `answer` optimal by branching on whether a vertex is removed or stays, with reduction
/// rules at each step. It suits rankings with a few backward arcs that span many places, and
/// digraphs in which some pairs have no arc.
void hitting_set_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

/// Makes `answer` optimal by core-guided MaxSAT solving with CaDiCaL. It suits digraphs of hundreds
/// or thousands of vertices whose best ranking has at most about one backward arc per vertex.
void core_guided_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

}  // namespace tfvs::solver
