#pragma once

// The exact searches. Each is handed an answer and improves its set and its lower bound. If it
// returns, the two meet. If it is stopped, what it has written is still right. One that would need
// too much memory throws TooLarge.

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/exact/observers.hpp"

namespace tfvs::solver {

/// The weights are positive, and there are no loops.
using Engine = void (*)(const Digraph&, const Weights&, Answer&, WorkCounter&, const Observers&);

/// Tries each first vertex and remembers what it learns. For input near a ranking.
void russian_doll_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Tries each first vertex with nothing but a weight bound. For tournaments far from any ranking.
void first_vertex_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                         WorkCounter& counter, const Observers& observers = {});

/// Branch and reduce on the cycles to be hit. For few upsets that reach far, and for open pairs.
void hitting_set_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

/// MaxSAT on CaDiCaL. For hundreds or thousands of vertices with about one upset each, or fewer.
void core_guided_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        WorkCounter& counter, const Observers& observers = {});

}  // namespace tfvs::solver
