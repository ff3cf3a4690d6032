#include "tfvs/verify/search/part_search.hpp"

#include "tfvs/statement/heredity.hpp"

namespace tfvs::verify {

PartSearch::PartSearch(statement::Statement statement, Parts parts, const Stop& stop)
    : statement_(std::move(statement)),
      keeps_last_vertex_(parts == Parts::through_last_vertex),
      is_monotone_(parts != Parts::all && statement::is_cohereditary(statement_.node())),
      evaluator_(stop),
      counter_(stop) {}

bool PartSearch::is_clear(const SmallDigraph& digraph) {
  return !satisfies(digraph) && (is_monotone_ || proper_part(digraph) == 0);
}

Mask PartSearch::proper_part(const SmallDigraph& digraph) {
  const Mask kept = keeps_last_vertex_ ? only(digraph.order() - 1) : 0;
  const std::size_t most_deleted =
      std::min(is_monotone_ ? 1 : digraph.order(), digraph.order() - 1);
  const TournamentView tournament(digraph);
  Mask part = 0;
  const auto fails_without = [&](Mask deleted) {
    part = digraph.vertices() & ~deleted;
    // The evaluator would have to check again that a part of a tournament is a tournament.
    return !(tournament ? satisfies(tournament->induced(part)) : satisfies(digraph.induced(part)));
  };
  for (std::size_t deleted = 1; deleted <= most_deleted; ++deleted) {
    if (!all_subsets(digraph.vertices() & ~kept, deleted, fails_without)) return part;
  }
  return 0;
}

bool PartSearch::satisfies(const SmallDigraph& digraph) {
  counter_.tick(50);
  evaluator_.set_digraph(digraph);
  return evaluator_.holds(statement_);
}

enumerate::HereditaryClass::MakeTest test_of_being_clear(const statement::Statement& statement,
                                                         std::size_t untested_order) {
  return [=](const Stop& stop) -> enumerate::HereditaryClass::Test {
    const auto search =
        std::make_shared<PartSearch>(statement, PartSearch::Parts::through_last_vertex, stop);
    return [=](const SmallDigraph& digraph) {
      return digraph.order() == untested_order || search->is_clear(digraph);
    };
  };
}

}  // namespace tfvs::verify
