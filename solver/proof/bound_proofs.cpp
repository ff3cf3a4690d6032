#include "tfvs/solver/proof/bound_proofs.hpp"

#include <algorithm>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/solver/proof/clause_record.hpp"
#include "tfvs/solver/proof/recurrence_record.hpp"
#include "tfvs/solver/proof/tree_writers.hpp"

namespace tfvs::solver {
namespace {

bool is_cycle(const Digraph& digraph, const std::vector<Vertex>& vertices) {
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (!digraph.has_arc(vertices[i], vertices[(i + 1) % vertices.size()])) return false;
  }
  return true;
}

// The factor that makes the multipliers whole, as far as the weights leave room for one.
Weight scale_for(const Packing& packing, const Weights& weights) {
  const Weight total = weight_of(VertexSet::all(weights.size()), weights);
  const Weight room = max_total_weight / std::max<Weight>(total, 1);
  mpz_class scale = 1;
  for (const Block& block : packing) {
    scale = lcm(scale, block.multiplier.get_den());
    if (scale > room) return room;
  }
  return scale.get_si();
}

// False if there was no time.
bool prove_block(const Digraph* digraph, Block& block, Weight amount, const Weights& left,
                 StepWriter& out, const Stop& stop) {
  std::vector<Vertex>& vertices = block.vertices;
  const auto is_in_order = [&] { return digraph == nullptr || is_cycle(*digraph, vertices); };
  if (block.needs == 1 && !is_in_order()) std::ranges::reverse(vertices);
  if (block.needs == 1 && is_in_order()) {
    if (std::ranges::any_of(vertices, [&](Vertex v) { return left[v] == amount; })) {
      out.line("c", {}, vertices);
      return true;
    }
    out.line("m", {static_cast<std::size_t>(amount)}, vertices);
    out.line("c", {}, VertexSet::all(vertices.size()).members());
    out.line(".");
    return true;
  }
  if (stop.requested()) return false;
  // The search ends when its bound meets the weight of the set in hand, whatever that set is.
  Answer answer{VertexSet(vertices.size()), {}, 0};
  for (Vertex v = 0; v < block.needs; ++v) answer.removed.insert(v);
  RecurrenceRecord record;
  WorkCounter counter(stop);
  try {
    russian_doll_search(digraph->induced(vertices), unit_weights(vertices.size()), answer, counter,
                        {.recurrence = &record});
  } catch (const Stopped&) {
    return false;
  }
  out.line("m", {static_cast<std::size_t>(amount)}, vertices);
  record.write(out, {});
  return true;
}

}  // namespace

std::optional<Weight> prove_by_engine(Engine engine, const Digraph& digraph, const Weights& weights,
                                      const Answer& found, Weight floor, StepWriter& out,
                                      const ProofTime& time) {
  if (time.searching.requested()) return std::nullopt;
  out.mark();
  TreeWriter tree(out);
  CoverWriter cover(out, digraph.order());
  RecurrenceRecord recurrence;
  ClauseRecord clauses(time.searching);
  Answer again{found.removed, {}, 0};
  WorkCounter counter([&](std::uint64_t) {
    if (again.lower_bound >= found.lower_bound) throw NotNeeded();
    time.searching.throw_if_requested();
  });
  try {
    engine(digraph, weights, again, counter, {&tree, &recurrence, &cover, &clauses});
  } catch (const TooLarge& reason) {
    if (time.note) time.note(reason.what());
  } catch (const Stopped&) {
    // The bound that the engine has reached stands.
  }
  try {
    if (again.lower_bound > floor) {
      recurrence.write(out, time.writing);
      clauses.write(out, time.writing);
      return std::min(again.lower_bound, found.lower_bound);
    }
  } catch (const Stopped&) {
    // Half a proof is of no use.
  }
  out.rewind();
  return std::nullopt;
}

void round_for_proof(Packing& packing, const Weights& weights) {
  const Weight scale = scale_for(packing, weights);
  for (Block& block : packing)
    block.multiplier = fraction(mpz_class(block.multiplier * scale), scale);
}

void prove_packing(const Digraph* digraph, const Weights& weights, Packing& packing,
                   StepWriter& out, const Stop& stop) {
  const Weight scale = scale_for(packing, weights);
  if (scale > 1) out.line("*", {static_cast<std::size_t>(scale)});
  Weights left = weights;
  for (Weight& weight : left) weight *= scale;
  Packing proved;
  for (Block& block : packing) {
    const Weight amount = mpz_class(block.multiplier * scale).get_si();
    if (amount == 0 || !prove_block(digraph, block, amount, left, out, stop)) continue;
    for (const Vertex v : block.vertices) left[v] -= amount;
    proved.push_back(std::move(block));
  }
  out.line(".");
  packing = std::move(proved);
}

}  // namespace tfvs::solver
