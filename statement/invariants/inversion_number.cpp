// Inversions commute, so only the sets matter, and an arc is reversed if an odd number of them hold
// both its ends. The search decides for one vertex after another which sets hold it, and keeps the
// vertices so far transitive.

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

class Inversions {
 public:
  Inversions(const SmallTournament& t, std::size_t count, WorkCounter& counter)
      : sets(count), t_(t), counter_(counter), tails_(t.order() + 1) {}

  /// Whether the sets, which are fixed below `v`, can be completed.
  bool complete(Vertex v) {
    return v == t_.order() || choose(v, 0, t_.out(v) & lowest_bits<Mask>(v));
  }

  std::vector<Mask> sets;

 private:
  // Decides on the sets from `index` on. `beaten` is whom v beats after the inversions so far. Of
  // two sets that are still equal, the later one takes v only if the earlier one does.
  bool choose(Vertex v, std::size_t index, Mask beaten) {
    if (index == sets.size()) return place(v, beaten);
    if (choose(v, index + 1, beaten)) return true;
    const Mask set = sets[index];
    if (index > 0 && sets[index - 1] == set) return false;
    sets[index] |= only(v);
    if (choose(v, index + 1, beaten ^ set)) return true;
    sets[index] = set;
    return false;
  }

  bool place(Vertex v, Mask beaten) {
    counter_.tick(5);
    const std::size_t score = size_of(beaten);
    if (tails_[v][score] != beaten) return false;
    for (std::size_t i = 0; i <= v + 1; ++i)
      tails_[v + 1][i] = i <= score ? tails_[v][i] : tails_[v][i - 1] | only(v);
    return complete(v + 1);
  }

  const SmallTournament& t_;
  WorkCounter& counter_;
  // tails_[v][i] is the last i in the transitive order of the vertices below v.
  std::vector<SmallTournament::Rows> tails_;
};

Number inversion_number(const SmallTournament& t, Workspace& work) {
  for (std::size_t count = 0;; ++count) {
    Inversions inversions(t, count, work.counter);
    if (!inversions.complete(0)) continue;
    for (const Mask set : inversions.sets) work.show(set);
    return count;
  }
}

}  // namespace

Invariant inversion_number_row() {
  return computed_by<inversion_number>(
      {.name = "inversion_number",
       .meaning = "fewest sets to reverse within, to leave no cycle",
       .cost = 200'000,
       .max_order = 14,
       .quick_order = 12,
       .hereditary = true,
       .witness = "sets"});
}

}  // namespace tfvs::statement::invariants
