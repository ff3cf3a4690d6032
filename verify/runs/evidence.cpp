#include "tfvs/verify/runs/evidence.hpp"

#include "tfvs/core/error.hpp"

namespace tfvs::verify {

void Evidence::set_piece(std::uint64_t piece) {
  if (counterexample) counterexample->piece = piece;
  if (worst) worst->piece = piece;
  for (auto& [key, entry] : histogram) entry.first.piece = piece;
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
  for (const auto& [key, theirs] : other.histogram) {
    HistogramEntry& ours = histogram[key];
    if (ours.count == 0 || theirs.first.piece < ours.first.piece) ours.first = theirs.first;
    ours.count += theirs.count;
  }
  lines.insert(other.lines.begin(), other.lines.end());
  line_bytes += other.line_bytes;
  reached = std::max(reached, other.reached);
  uncounted_orders.insert(other.uncounted_orders.begin(), other.uncounted_orders.end());
}

void Evidence::require_room() const {
  if (line_bytes <= std::size_t{32} << 20U) return;
  throw InputError(
      "this finds over 32 MiB of lines, which are too many to keep; narrow it, or let `enumerate` "
      "or `pick` stream them, without --state");
}

}  // namespace tfvs::verify
