#include "tfvs/statement/description.hpp"

namespace tfvs::statement {

std::vector<Fact> describe(const SmallTournament& t, const Stop& stop, Effort effort) {
  std::vector<Fact> facts;
  Workspace work(stop);
  for (const Invariant& invariant : all_invariants()) {
    Fact& fact = facts.emplace_back(Fact{&invariant});
    work.witness = &fact.witness;
    try {
      stop.throw_if_requested();
      require_order_within(invariant, t.order());
      fact.is_slow = effort == Effort::quick && t.order() > invariant.quick_order;
      if (fact.is_slow) throw NoValue("left out, as it may take long; --all computes it");
      fact.value = invariant.compute(t, work);
    } catch (const NoValue& error) {
      fact.remark = error.what();
    } catch (const Stopped& error) {
      fact = {.invariant = &invariant, .remark = error.what()};
    }
  }
  return facts;
}

}  // namespace tfvs::statement
