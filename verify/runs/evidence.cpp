#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

const char* name_of(Status status) {
  if (status == Status::undecided) return "undecided";
  return status == Status::holds ? "holds" : "refuted";
}

void Tally::add(const Tally& other) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Evidence& ours = rows[i];
    const Evidence& theirs = other.rows[i];
    ours.tournaments += theirs.tournaments;
    ours.checked += theirs.checked;
    ours.non_vacuous += theirs.non_vacuous;
    if (theirs.counterexample &&
        (!ours.counterexample || other.counterexample_piece[i] < counterexample_piece[i])) {
      ours.counterexample = theirs.counterexample;
      counterexample_piece[i] = other.counterexample_piece[i];
    }
    const int worse = cmp(theirs.worst_ratio, ours.worst_ratio);
    if (theirs.worst &&
        (!ours.worst || worse > 0 || (worse == 0 && other.worst_piece[i] < worst_piece[i]))) {
      ours.worst = theirs.worst;
      ours.worst_ratio = theirs.worst_ratio;
      worst_piece[i] = other.worst_piece[i];
    }
  }
}

}  // namespace tfvs
