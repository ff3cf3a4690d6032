// Goes through all tournaments of an order, or all with the prescribed symmetry. The pieces come in
// a scattered order, so that the first few tell what all of them will cost.

#include <fmt/format.h>

#include "tfvs/core/parallel.hpp"
#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/verify/search/methods/order_search.hpp"

namespace tfvs::verify {
namespace {

constexpr std::uint64_t work_of_a_piece = 3'000;
// Setting out counts as cheap for this long, because it often is all that a small class takes.
constexpr std::uint64_t work_of_setting_out = 50'000'000;

class ByEnumeration : public OrderSearch {
 public:
  ByEnumeration(const SearchContext& context, std::size_t order, OrderRecord& record,
                enumerate::RootLevels& levels)
      : context_(context), order_(order), record_(record), levels_(levels) {}

  TurnResult take_turn(const Turn& turn) override {
    TurnResult result;
    if (turn.budget < least_budget_) return result;
    if (!visit_piece_) {
      WorkBudget budget(turn.budget);
      if (!budget.suffices_for([&] { cut_into_pieces(); })) least_budget_ = 2 * turn.budget;
      result.spent = budget.spent();
    }
    if (visit_piece_) work_on_pieces(turn, result);
    spent_ += result.spent;
    if (visit_piece_ && record_.pieces_done == pieces_)
      record_.ruled_out_by = SearchMethod::enumerate;
    return result;
  }

  std::optional<double> estimated_work() const override {
    if (!visit_piece_) return spent_ < work_of_setting_out ? std::optional(0.0) : std::nullopt;
    const auto work_of_piece = static_cast<double>(spent_on_pieces_) /
                               static_cast<double>(std::max<std::size_t>(pieces_met_, 1));
    return work_of_piece * static_cast<double>(pieces_ - record_.pieces_done);
  }

 private:
  struct Outcome {
    bool is_done;
    std::uint64_t spent;
    std::optional<UnconfirmedWitness> found;
    std::uint64_t passed;
  };

  void cut_into_pieces() {
    const auto take = [&](auto all) {
      pieces_ = all.pieces();
      visit_piece_ = std::bind_front(&decltype(all)::visit_piece, std::move(all));
    };
    if (context_.question.symmetry) {
      take(enumerate::SymmetricEnumeration(context_.question.cycles_on(order_),
                                           context_.selection.test_of_parts(order_)));
    } else {
      take(enumerate::Enumeration(levels_, order_,
                                  context_.selection.pruning_at(order_, context_.stop)));
    }
    least_budget_ = 0;
  }

  void work_on_pieces(const Turn& turn, TurnResult& result) {
    std::atomic<bool> has_ended = false;
    const Stop stop{.flag = &has_ended, .outer = &context_.stop};
    const std::size_t first = record_.pieces_done;
    run_in_order(pieces_ - first, context_.jobs, [&](std::size_t nth, const AwaitTurn&) {
      return [&, outcome = work_on(enumerate::scattered(first + nth, pieces_), turn, stop)] {
        has_ended = !take(outcome, turn, result) || result.spent >= turn.budget;
        return !has_ended;
      };
    });
  }

  Outcome work_on(std::size_t piece, const Turn& turn, const Stop& stop) const {
    WorkBudget budget(turn.budget);
    auto examiner =
        std::make_optional<Examiner>(context_.question, context_.filters, turn.best, stop);
    const bool is_done = budget.suffices_for([&] {
      stop.throw_if_requested();
      visit_piece_(
          piece, [&](const SmallTournament& t) { examiner->examine(t); }, stop);
    });
    Outcome outcome{is_done, work_of_a_piece, examiner->found(), examiner->passed()};
    // A counter charges the last of its work when it ends.
    examiner.reset();
    outcome.spent += budget.spent();
    return outcome;
  }

  // Returns whether the next piece may follow.
  bool take(const Outcome& outcome, const Turn& turn, TurnResult& result) {
    result.spent += outcome.spent;
    spent_on_pieces_ += outcome.spent;
    const bool goes_on =
        !outcome.found || result.take(context_.question, outcome.found, SearchMethod::enumerate,
                                      context_.question.cycles_on(order_));
    if (!outcome.is_done) {
      least_budget_ = 2 * turn.budget;
      return false;
    }
    ++pieces_met_;
    ++record_.pieces_done;
    record_.tournaments += outcome.passed;
    // The record must not be stored ahead of a witness that is not yet in it.
    if (!result.found)
      context_.report(
          fmt::format("order {}, enumerated to {}%", order_, 100 * record_.pieces_done / pieces_));
    return goes_on;
  }

  const SearchContext& context_;
  std::size_t order_;
  OrderRecord& record_;
  enumerate::RootLevels& levels_;

  std::size_t pieces_ = 0;
  std::function<void(std::size_t, const enumerate::Enumeration::Visit&, const Stop&)> visit_piece_;
  // A step that was cut short starts again, so it waits for a larger budget.
  std::uint64_t least_budget_ = 0;
  std::uint64_t spent_ = 0;
  std::uint64_t spent_on_pieces_ = 0;
  std::size_t pieces_met_ = 0;
};

}  // namespace

std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels) {
  return std::make_unique<ByEnumeration>(context, order, record, levels);
}

}  // namespace tfvs::verify
