#include "tfvs/statement/circuit/refining_solver.hpp"

namespace tfvs::statement {
namespace {

// A solver that finds a proof again pauses after this much work, so that the judge can catch up.
constexpr std::uint64_t work_of_a_proof_slice = 2'000'000'000;

}  // namespace

RefiningSolver::RefiningSolver(DigraphFormula& formula, std::size_t max_trace_bytes)
    : formula_(formula),
      slice_(0, formula.stop()),
      solver_(std::make_unique<ResumableSat>(formula.stop(), max_trace_bytes)),
      added_(formula.add_to(*solver_)) {}

void RefiningSolver::freeze_arcs() {
  for (Vertex v = 0; v < formula_.order(); ++v) {
    for (const Vertex u : Members(formula_.vertices() & ~only(v)))
      solver_->freeze(formula_.as_solvers_see(formula_.arc(u, v)));
  }
}

// A formula that is stopped halfway through a change is of no more use, so the budget interrupts
// the solver alone.
std::optional<SmallDigraph> RefiningSolver::find_model(const Accept& accept) {
  while (true) {
    {
      const WorkBudget::WholeStep whole_step(formula_.stop());
      added_ = formula_.add_to(*solver_, added_);
    }
    if (!solver_->satisfiable()) return std::nullopt;
    const WorkBudget::WholeStep whole_step(formula_.stop());
    if (SmallDigraph digraph = formula_.digraph_in(*solver_); !accept || accept(digraph))
      return digraph;
  }
}

bool RefiningSolver::refine(const SmallDigraph& digraph) {
  return formula_.refine(digraph, [&](int literal) { return formula_.is_true(*solver_, literal); });
}

// A DRAT proof is about one fixed formula. So a formula that has grown, or whose proof was too long
// to keep, is refuted once more, and the judge reads along.
std::optional<std::string> RefiningSolver::next_proof_steps() {
  if (!solver_->has_whole_trace()) {
    const WorkBudget::WholeStep whole_step(formula_.stop());
    solver_ = std::make_unique<ResumableSat>(slice_.stop(), SIZE_MAX);
    formula_.add_to(*solver_);
    has_more_to_refute_ = true;
  }
  std::optional<std::string> steps = solver_->take_steps();
  for (; !steps && has_more_to_refute_; steps = solver_->take_steps()) {
    formula_.stop().throw_if_requested();
    slice_.renew(work_of_a_proof_slice);
    has_more_to_refute_ = !slice_.suffices_for([&](const Stop&) {
      if (solver_->satisfiable())
        throw std::logic_error("CaDiCaL finds a model of a formula that it has refuted");
    });
  }
  return steps;
}

}  // namespace tfvs::statement
