#include "tfvs/verify/search/part_search.hpp"

#include "tfvs/statement/heredity.hpp"

namespace tfvs::verify {

PartSearch::PartSearch(statement::Statement statement, Parts parts, const Stop& stop)
    : statement_(std::move(statement)),
      keeps_last_vertex_(parts == Parts::through_last_vertex),
      is_monotone_(parts != Parts::all && statement::is_cohereditary(statement_.node())),
      evaluator_(stop),
      counter_(stop) {}

bool PartSearch::is_clear(const SmallDigraph& t) {
  return !satisfies(t) && (is_monotone_ || proper_part(t) == 0);
}

Mask PartSearch::proper_part(const SmallDigraph& t) {
  const Mask kept = keeps_last_vertex_ ? only(t.order() - 1) : 0;
  const std::size_t most_deleted = std::min(is_monotone_ ? 1 : t.order(), t.order() - 1);
  const TournamentView tournament(t);
  Mask part = 0;
  const auto fails_without = [&](Mask deleted) {
    part = t.vertices() & ~deleted;
    // The evaluator would have to check again that a part of a tournament is a tournament.
    return !(tournament ? satisfies(tournament->induced(part)) : satisfies(t.induced(part)));
  };
  for (std::size_t deleted = 1; deleted <= most_deleted; ++deleted) {
    if (!all_subsets(t.vertices() & ~kept, deleted, fails_without)) return part;
  }
  return 0;
}

bool PartSearch::satisfies(const SmallDigraph& t) {
  counter_.tick(50);
  evaluator_.set_digraph(t);
  return evaluator_.holds(statement_);
}

enumerate::HereditaryClass::MakeTest test_of_being_clear(const statement::Statement& statement,
                                                         std::size_t untested_order) {
  return [=](const Stop& stop) -> enumerate::HereditaryClass::Test {
    const auto search =
        std::make_shared<PartSearch>(statement, PartSearch::Parts::through_last_vertex, stop);
    return
        [=](const SmallDigraph& t) { return t.order() == untested_order || search->is_clear(t); };
  };
}

}  // namespace tfvs::verify
