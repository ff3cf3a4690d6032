// Invariants that ask for linear orders with some property, which CaDiCaL finds or rules out.

#include <algorithm>

#include "tfvs/sat/sat_solver.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// The variables and clauses of one unknown linear order.
class UnknownOrder {
 public:
  /// Several orders in one solver differ in their `index`.
  UnknownOrder(sat::SatSolver& solver, std::size_t order, std::size_t index)
      : solver_(solver), order_(order), first_(1 + index * order * (order - 1) / 2) {
    for (Vertex a = 0; a < order; ++a) {
      for (Vertex b = a + 1; b < order; ++b) {
        for (Vertex c = b + 1; c < order; ++c) {
          solver.add({before(a, b), before(b, c), before(c, a)});
          solver.add({before(b, a), before(c, b), before(a, c)});
        }
      }
    }
  }

  int before(Vertex u, Vertex v) const {
    return u > v ? -before(v, u) : static_cast<int>(first_ + v * (v - 1) / 2 + u);
  }

  /// Adds the order in the solver's model to the witness.
  void show(const Workspace& work) const {
    if (work.witness == nullptr) return;
    std::vector<Vertex>& line = work.witness->emplace_back(order_);
    for (Vertex v = 0; v < order_; ++v) {
      std::size_t place = 0;
      for (Vertex u = 0; u < order_; ++u)
        place += u != v && solver_.is_true(before(u, v)) ? 1U : 0U;
      line[place] = v;
    }
  }

 private:
  sat::SatSolver& solver_;
  std::size_t order_;
  std::size_t first_;
};

bool is_majority_of(const SmallTournament& t, std::size_t count, Workspace& work) {
  sat::SatSolver solver(work.counter.stop());
  std::vector<UnknownOrder> voters;
  voters.reserve(count);
  for (std::size_t i = 0; i < count; ++i) voters.emplace_back(solver, t.order(), i);
  for (Vertex u = 0; u < t.order(); ++u) {
    for (const Vertex v : Members(t.out(u))) {
      // No majority is against the arc.
      all_subsets(lowest_bits<Mask>(count), count / 2 + 1, [&](Mask majority) {
        sat::Clause some_agree;
        for (const std::size_t i : Members(majority)) some_agree.push_back(voters[i].before(u, v));
        solver.add(some_agree);
        return true;
      });
    }
  }
  if (!solver.satisfiable()) return false;
  for (const UnknownOrder& voter : voters) voter.show(work);
  return true;
}

// A clique of backward arcs is a transitive subtournament that the order turns upside down. This
// forbids that for each way to continue a chain, which ends at `last`, by `more` of `below`.
void forbid_cliques(const SmallTournament& t, Vertex last, Mask below, std::size_t more,
                    const UnknownOrder& order, sat::Clause& some_forward, sat::SatSolver& solver) {
  if (more == 0) return solver.add(some_forward);
  for (const Vertex next : Members(below)) {
    some_forward.push_back(order.before(last, next));
    forbid_cliques(t, next, below & t.out(next), more - 1, order, some_forward, solver);
    some_forward.pop_back();
  }
}

bool has_order_with_cliques_up_to(const SmallTournament& t, std::size_t size, Workspace& work) {
  sat::SatSolver solver(work.counter.stop());
  const UnknownOrder order(solver, t.order(), 0);
  sat::Clause clause;
  for (Vertex top = 0; top < t.order(); ++top)
    forbid_cliques(t, top, t.out(top), size, order, clause, solver);
  if (!solver.satisfiable()) return false;
  order.show(work);
  return true;
}

// The first value worth asking the solver about: 1 needs a transitive tournament.
std::size_t one_if_transitive(const SmallTournament& t, std::size_t otherwise) {
  return is_transitive(t, t.vertices()) ? 1 : otherwise;
}

Number majority_dimension(const SmallTournament& t, Workspace& work) {
  std::size_t count = one_if_transitive(t, 3);
  while (!is_majority_of(t, count, work)) count += 2;
  return count;
}

Number clique_number(const SmallTournament& t, Workspace& work) {
  std::size_t size = t.order() == 0 ? 0 : one_if_transitive(t, 2);
  while (!has_order_with_cliques_up_to(t, size, work)) ++size;
  return size;
}

}  // namespace

Invariant majority_dimension_row() {
  return computed_by<majority_dimension>(
      {.name = "majority_dimension",
       .meaning = "least odd number of orders whose majority it is",
       .cost = 2'000'000,
       .max_order = 18,
       .quick_order = 14,
       .hereditary = true,
       .witness = "orders",
       .witness_kind = WitnessKind::sequences});
}

Invariant clique_number_row() {
  return computed_by<clique_number>({.name = "clique_number",
                                     .meaning = "least clique number of an order's backward arcs",
                                     .cost = 500'000,
                                     .max_order = 24,
                                     .quick_order = 16,
                                     .hereditary = true,
                                     .witness = "order",
                                     .witness_kind = WitnessKind::sequences,
                                     .most_after = by_one_each});
}

}  // namespace tfvs::statement::invariants
