// The tournament equilibrium set. A vertex x points to the members of teq(into(x)), and the minimal
// sets that no pointer leaves are the last strong components of that relation. Pointers lead only
// to kings, so no other vertex needs to be looked at.

#include <unordered_map>

#include "tfvs/statement/invariants/kings.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

constexpr std::size_t min_size_to_keep = 7;
constexpr std::size_t max_kept_sets = 4'000'000;

class EquilibriumSets {
 public:
  EquilibriumSets(const SmallTournament& t, WorkCounter& counter) : t_(t), counter_(counter) {}

  Mask of(Mask set) {
    if (size_of(set) < min_size_to_keep) return compute(set);
    if (const auto known = known_.find(set); known != known_.end()) return known->second;
    const Mask result = compute(set);
    if (known_.size() < max_kept_sets) known_.emplace(set, result);
    return result;
  }

 private:
  Mask compute(Mask set) {
    counter_.tick(200);
    const Mask kings = kings_within(t_, set);
    // Three kings form a triangle that points round itself.
    if (size_of(kings) <= 3) return kings;
    SmallTournament::Rows reached;
    for (const Vertex x : Members(kings)) reached[x] = only(x) | of(t_.in(x)&set);
    for (const Vertex via : Members(kings)) {
      for (const Vertex x : Members(kings))
        reached[x] |= (reached[x] & only(via)) != 0 ? reached[via] : 0;
    }
    Mask last = kings;
    for (const Vertex x : Members(kings)) {
      for (const Vertex y : Members(reached[x])) last &= reached[y] == reached[x] ? last : ~only(x);
    }
    return last;
  }

  const SmallTournament& t_;
  WorkCounter& counter_;
  std::unordered_map<Mask, Mask> known_;
};

Mask teq(const SmallTournament& t, Workspace& work) {
  return EquilibriumSets(t, work.counter).of(t.vertices());
}

}  // namespace

Invariant teq_row() {
  return computed_by<teq>(
      {.name = "teq",
       .meaning = "the union of the minimal X that hold teq(into(x)) for each member x",
       .cost = 1'000});
}

}  // namespace tfvs::statement::invariants
