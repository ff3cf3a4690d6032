#include "tfvs/verify/runs/evidence.hpp"

#include "tfvs/core/error.hpp"

namespace tfvs {

const char* name_of(Status status) {
  if (status == Status::undecided) return "undecided";
  return status == Status::holds ? "holds" : "refuted";
}

void Census::require_room() const {
  if (line_bytes <= std::size_t{32} << 20U) return;
  throw InputError(
      "this finds over 32 MiB of lines, which are too many to keep; narrow it, or let `enumerate` "
      "or `pick` stream them, without --state");
}

void Census::add(const Census& other) {
  for (const auto& [key, theirs] : other.values) {
    Seen& ours = values[key];
    const std::uint64_t total = ours.count + theirs.count;
    if (ours.count == 0 || theirs.piece < ours.piece) ours = theirs;
    ours.count = total;
  }
  lines.insert(other.lines.begin(), other.lines.end());
  line_bytes += other.line_bytes;
  reached = std::max(reached, other.reached);
}

void Tally::add(const Tally& other) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Evidence& ours = rows[i];
    const Evidence& theirs = other.rows[i];
    ours.tournaments += theirs.tournaments;
    ours.checked += theirs.checked;
    ours.non_vacuous += theirs.non_vacuous;
    ours.census.add(theirs.census);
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
