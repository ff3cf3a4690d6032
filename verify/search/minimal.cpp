// Deleting a vertex from a member leaves a tournament that is *clear*: nothing in it satisfies the
// statement. So only clear tournaments are extended, and where they die out the list is complete.

#include "tfvs/verify/search/statement_sweeps.hpp"

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/heredity.hpp"

namespace tfvs::verify {
namespace {

class PartSearch {
 public:
  /// With a plan, the search is given only tournaments that are clear without their last vertex.
  PartSearch(Statement statement, bool planned, const Stop& stop)
      : statement_(std::move(statement)),
        planned_(planned),
        monotone_(planned && statement::is_cohereditary(statement_.node())),
        evaluator_(stop),
        counter_(stop) {}

  bool is_clear(const SmallTournament& t) {
    return !satisfies(t) && (monotone_ || !in_proper_part(t));
  }

  bool in_proper_part(const SmallTournament& t) {
    const Mask kept = planned_ ? only(t.order() - 1) : 0;
    const std::size_t most_deleted = std::min(monotone_ ? 1 : t.order(), t.order() - 1);
    for (std::size_t deleted = 1; deleted <= most_deleted; ++deleted) {
      if (!all_subsets(t.vertices() & ~kept, deleted,
                       [&](Mask gone) { return !satisfies(t.induced(t.vertices() & ~gone)); })) {
        return true;
      }
    }
    return false;
  }

 private:
  bool satisfies(const SmallTournament& t) {
    counter_.tick(50);
    evaluator_.set_tournament(t);
    return evaluator_.holds(statement_);
  }

  Statement statement_;
  bool planned_;
  bool monotone_;
  statement::Evaluator evaluator_;
  WorkCounter counter_;
};

}  // namespace

Sweep minimal_sweep(const Statement& statement, const Scope& scope) {
  const auto check = [statement, planned = scope.planned](Piece& piece) {
    PartSearch search(statement, planned, piece.assignment().stop);
    Piece::CountsByOrder met{};
    std::size_t& reached = piece.census(0).reached;
    piece.for_each_unfiltered([&](const SmallTournament& t) {
      if (reached == 0 && search.is_clear(t)) reached = t.order() + 1;
      if (!piece.passes_filters()) return;
      ++met[t.order()];
      if (piece.evaluator().holds(statement) && !search.in_proper_part(t))
        piece.add_line(piece.census(0), io::to_digraph6(t));
    });
    piece.add_counts(0, met);
  };
  Stage stage{.source = scope, .check = check, .statements = {statement}, .rows = {0}};
  if (scope.planned) {
    stage.parent_test = [statement](const Stop& stop) -> enumerate::TournamentClass::Test {
      return [search = std::make_shared<PartSearch>(statement, true, stop)](
                 const SmallTournament& t) { return search->is_clear(t); };
    };
  }
  Sweep sweep{{{CatalogueRun(), {{.claim = {.statement = statement.text()}}, {}}}}, {stage}};
  if (scope.where.empty()) return sweep;
  // The conditions may be met only beyond what is clear. A counterexample to False shows that.
  Stage any_met = assertion_stage({Statement::parse({"False"})}, {1}, scope);
  any_met.is_settled = [](const Tally& tally) {
    return std::get<Census>(tally[0]).has_met_conditions() || witness_in(tally[1]) != nullptr;
  };
  sweep.stages.push_back(std::move(any_met));
  return sweep;
}

}  // namespace tfvs::verify
