#include "tfvs/statement/description.hpp"

namespace tfvs::statement {

std::vector<Fact> describe(const SmallDigraph& digraph, DigraphClass kind, const Stop& stop,
                           Effort effort) {
  std::vector<Fact> facts;
  Workspace work(stop);
  for (const Invariant& invariant : all_invariants()) {
    if (!invariant.accepts(kind) ||
        (invariant.is_hidden_for_tournaments && kind == DigraphClass::tournament))
      continue;
    Fact& fact = facts.emplace_back(Fact{&invariant});
    work.witness = &fact.witness;
    try {
      stop.throw_if_requested();
      require_order_within(invariant, digraph.order());
      const std::size_t quick_order =
          digraph.is_tournament() ? invariant.quick_order : invariant.on_digraphs.quick_order;
      fact.is_slow = effort == Effort::quick && digraph.order() > quick_order;
      if (fact.is_slow) throw NoValue("left out, as it may take long; --all computes it");
      fact.value = invariant.value_on(digraph, work);
    } catch (const NoValue& error) {
      fact.remark = error.what();
    } catch (const Stopped& error) {
      fact = {.invariant = &invariant, .remark = error.what()};
    }
  }
  return facts;
}

}  // namespace tfvs::statement
