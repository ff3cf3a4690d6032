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
    add(i, other.rows[i], other.counterexample_piece[i], other.worst_piece[i]);
  }
}

void Tally::add(std::size_t row, const Evidence& theirs, std::uint64_t of_counterexample,
                std::uint64_t of_worst) {
  Evidence& ours = rows[row];
  ours.tournaments += theirs.tournaments;
  ours.checked += theirs.checked;
  ours.non_vacuous += theirs.non_vacuous;
  ours.census.add(theirs.census);
  if (theirs.counterexample &&
      (!ours.counterexample || of_counterexample < counterexample_piece[row])) {
    ours.counterexample = theirs.counterexample;
    counterexample_piece[row] = of_counterexample;
  }
  const int worse = cmp(theirs.worst_ratio, ours.worst_ratio);
  if (theirs.worst && (!ours.worst || worse > 0 || (worse == 0 && of_worst < worst_piece[row]))) {
    ours.worst = theirs.worst;
    ours.worst_ratio = theirs.worst_ratio;
    worst_piece[row] = of_worst;
  }
}

}  // namespace tfvs
