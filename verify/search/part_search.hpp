#pragma once

#include "tfvs/enumerate/hereditary_class.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs::verify {

/// Looks for induced subdigraphs that satisfy a statement, to tell whether a digraph is minimal for
/// that statement. A digraph is called *clear* if neither it nor any of its subdigraphs satisfies
/// the statement. Each thread needs its own object.
class PartSearch {
 public:
  /// Says which subdigraphs need a look.
  enum class Parts {
    /// All of them.
    all,
    /// Those that the form of the statement does not rule out. If the statement stays true when
    /// vertices are added, only the largest proper subdigraphs are tested.
    needed,
    /// As `needed`, and only those with the last vertex. The caller knows that the digraph is clear
    /// without that vertex.
    through_last_vertex,
  };

  PartSearch(statement::Statement statement, Parts parts, const Stop& stop);

  bool is_clear(const SmallDigraph& digraph);
  /// Returns the vertices of a proper subdigraph of `digraph` that satisfies the statement, or the
  /// empty set if there is none.
  Mask proper_part(const SmallDigraph& digraph);

 private:
  bool satisfies(const SmallDigraph& digraph);

  statement::Statement statement_;
  bool keeps_last_vertex_;
  bool is_monotone_;
  statement::Evaluator evaluator_;
  WorkCounter counter_;
};

/// Returns a test that a digraph passes if it is clear for `statement`, as PartSearch defines that.
/// The test may only be given digraphs that are clear without their last vertex. All digraphs on
/// `untested_order` vertices pass.
enumerate::HereditaryClass::MakeTest test_of_being_clear(const statement::Statement& statement,
                                                         std::size_t untested_order = SIZE_MAX);

}  // namespace tfvs::verify
