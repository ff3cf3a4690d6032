#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs::verify {

void Evidence::set_piece(std::uint64_t piece) {
  if (counterexample) counterexample->piece = piece;
  if (worst) worst->piece = piece;
}

void Evidence::add(const Evidence& other) {
  tournaments += other.tournaments;
  checked += other.checked;
  non_vacuous += other.non_vacuous;
  if (other.counterexample &&
      (!counterexample || other.counterexample->piece < counterexample->piece))
    counterexample = other.counterexample;
  if (other.worst && (!worst || other.worst_ratio > worst_ratio ||
                      (other.worst_ratio == worst_ratio && other.worst->piece < worst->piece))) {
    worst = other.worst;
    worst_ratio = other.worst_ratio;
  }
}

}  // namespace tfvs::verify
