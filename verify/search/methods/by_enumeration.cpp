// Goes through all digraphs of an order, or all with the prescribed symmetry. With an objective, a
// witness is a counterexample to the statement that the objective is no better than the best value
// so far. The sieve can often show that for all descendants of a tournament at once.

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/verify/search/ancestor_sieve.hpp"
#include "tfvs/verify/search/methods/by_pieces.hpp"

namespace tfvs::verify {
namespace {

class ByEnumeration : public ByPieces {
 public:
  ByEnumeration(const SearchContext& context, std::size_t order, OrderRecord& record,
                enumerate::RootLevels& levels)
      : ByPieces(context, order, SearchMethod::enumerate, record, record.pieces_done),
        levels_(levels) {
    if (!question_.refutes) return;
    // What the negated statement prunes is never generated, though it meets the conditions.
    record.has_uncounted = record.has_uncounted == true ||
                           context.pruning_plan.pruning_rules() >
                               question_.pruning_plan_for(question_.where).pruning_rules();
  }

 private:
  std::size_t cut_into_pieces(const Stop& stop) override {
    const statement::PruningPlan& pruning_plan = context_.pruning_plan;
    if (question_.symmetry) {
      return symmetric_
          .emplace(question_.cycles_on(order_), pruning_plan.test_of_parts(order_), stop)
          .pieces();
    }
    // The roots are built here, where their work counts towards this turn.
    levels_.roots_for(order_, stop);
    return all_.emplace(levels_, order_, pruning_plan.pruning_at(order_, stop)).pieces();
  }

  PieceResult work_on(std::size_t piece, WorkBudget& budget) const override {
    Examiner examiner(question_, context_.filters, best_, budget.stop());
    std::uint64_t counted = 0;
    bool has_uncounted = false;
    PieceResult result;
    result.ending = ending_within(budget, [&](const Stop& stop) {
      stop.throw_if_requested();
      return examiner.examine_each([&](const auto& examine) {
        if (symmetric_) return symmetric_->visit_piece(piece, examine, stop);
        AncestorSieve sieve = sieve_for(*all_, stop);
        sieve.visit_piece(piece, examiner.evaluator(),
                          [&](const SmallDigraph& digraph, bool) { examine(digraph); });
        counted = sieve.counted();
        has_uncounted = sieve.has_uncounted();
      });
    });
    result.found = examiner.found();
    result.add_to_record = [this, passed = counted + examiner.passed(),
                            has_uncounted](bool is_finished) {
      if (is_finished) record_.tournaments += passed;
      if (is_finished && has_uncounted) record_.has_uncounted = true;
      return is_finished;
    };
    return result;
  }

  AncestorSieve sieve_for(const enumerate::Enumeration& all, const Stop& stop) const {
    using enumerate::Descendants;
    if (!question_.refutes) return {context_.filters, {}, Descendants::visit, all, stop};
    // An optimum needs no count, and a formula gives the number of all tournaments. In the other
    // classes the sieve settles nothing, so every digraph is counted.
    const bool needs_no_count = question_.objective || (question_.where.empty() &&
                                                        context_.pruning_plan.pruning_rules() == 0);
    const Descendants when_settled = needs_no_count ? Descendants::skip : Descendants::count;
    return {context_.filters, {*question_.refutes}, when_settled, all, stop};
  }

  enumerate::RootLevels& levels_;
  std::optional<enumerate::Enumeration> all_;
  std::optional<enumerate::SymmetricEnumeration> symmetric_;
};

}  // namespace

std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels) {
  return std::make_unique<ByEnumeration>(context, order, record, levels);
}

}  // namespace tfvs::verify
