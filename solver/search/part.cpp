#include "tfvs/solver/search/part.hpp"

#include "tfvs/solver/proof/tree_writers.hpp"

namespace tfvs::solver {

void Part::reduce(const Params& params, const Stop& first_stop, bool keeps_steps) {
  if (!whole_.lists() || whole_.is_proved() || params.stop.requested()) return;
  reduction_.emplace(*whole_.lists(), whole_.weights());
  TextSink steps;
  StepWriter out(steps);
  CoverWriter observer(out, whole_.order());
  reduction_->exhaust(after_share(0.5, params.stop), keeps_steps ? &observer : nullptr);
  // The pieces would have no time even for a first answer.
  if (params.stop.requested()) return reduction_.reset();
  out.flush();
  reduction_steps_ = std::move(steps.text);
  for (std::vector<Vertex>& members : reduction_->graph().cyclic_components())
    pieces_.emplace_back(reduction_->graph(), reduction_->weights(), std::move(members), params,
                         first_stop);
}

Weight Part::bound_of_pieces() const {
  Weight bound = reduction_->cost();
  for (const Component& piece : pieces_) bound += piece.answer().lower_bound;
  return bound;
}

void Part::gather() {
  if (!reduction_) return;
  VertexSet removed(whole_.order());
  for (const Component& piece : pieces_) piece.add_set_to(removed);
  whole_.accept(reduction_->completed(std::move(removed)), bound_of_pieces());
}

void Part::prove(StepWriter& out, ProofTime& time) {
  if (!reduction_) return whole_.prove(out, time);
  if (whole_.packed_bound() >= bound_of_pieces()) return whole_.prove_by_packing(out, time);
  out.line("p", {}, whole_.vertices());
  out.lines(reduction_steps_);
  for (Component& piece : pieces_) piece.prove(out, time);
  out.line(".");
  whole_.lower_bound_to(bound_of_pieces());
}

}  // namespace tfvs::solver
