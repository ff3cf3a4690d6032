#pragma once

#include "tfvs/enumerate/hereditary_class.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::verify {

/// Looks for subtournaments that satisfy a statement, to tell whether a tournament is minimal for
/// that statement. A tournament is called *clear* if neither it nor any of its subtournaments
/// satisfies the statement. Each thread needs its own object.
class PartSearch {
 public:
  /// Says which subtournaments need a look.
  enum class Parts {
    /// All of them.
    all,
    /// Those that the form of the statement does not rule out. If the statement stays true when
    /// vertices are added, only the largest proper subtournaments are tested.
    needed,
    /// As `needed`, and only those with the last vertex. The caller knows that the tournament is
    /// clear without that vertex.
    through_last_vertex,
  };

  PartSearch(statement::Statement statement, Parts parts, const Stop& stop);

  bool is_clear(const SmallTournament& t);
  /// Returns the vertices of a proper subtournament of `t` that satisfies the statement, or the
  /// empty set if there is none.
  Mask proper_part(const SmallTournament& t);

 private:
  bool satisfies(const SmallTournament& t);

  statement::Statement statement_;
  bool keeps_last_vertex_;
  bool is_monotone_;
  statement::Evaluator evaluator_;
  WorkCounter counter_;
};

/// Returns a test that a tournament passes if it is clear for `statement`, as PartSearch defines
/// that. The test may only be given tournaments that are clear without their last vertex. All
/// tournaments on `untested_order` vertices pass.
enumerate::HereditaryClass::MakeTest test_of_being_clear(const statement::Statement& statement,
                                                         std::size_t untested_order = SIZE_MAX);

}  // namespace tfvs::verify
