#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/enumerate/augmentation.hpp"
#include "tfvs/enumerate/extension_filter.hpp"

namespace tfvs::enumerate {

/// A function that a generator calls on each digraph that it makes.
using Visit = std::function<void(const SmallDigraph&)>;

/// Says which digraphs to generate: all of the class `kind`, or a part of that class which is
/// closed under deleting vertices. Copies of this object share the look-up tables for forbidden
/// subtournaments.
struct HereditaryClass {
  using Test = std::function<bool(const SmallDigraph&)>;
  /// A function that makes a test of digraphs. Each thread makes its own test, so that the test can
  /// keep a cache without locks.
  using MakeTest = std::function<Test(const Stop&)>;

  HereditaryClass() = default;
  explicit HereditaryClass(DigraphClass all) : kind(all) {}
  /// The tournaments that have no subtournament in the family `free_of`.
  explicit HereditaryClass(const Family& free_of) { forbid(free_of); }

  /// Adds a filter against the members of `family`. Only the generator of tournaments takes those.
  void forbid(const Family& family) {
    filters.push_back(std::make_shared<ExtensionFilter>(family));
  }

  DigraphClass kind = DigraphClass::tournament;
  std::vector<std::shared_ptr<const ExtensionFilter>> filters;
  /// An optional test that a digraph must pass to be generated. If a digraph passes, all its
  /// induced subdigraphs must pass too.
  MakeTest member_test;
  /// An optional test that every proper induced subdigraph of a wanted digraph passes. The
  /// generator builds digraphs one vertex at a time, and does not extend a digraph that fails this
  /// test. A digraph is tested only if it passes without its last vertex, and is below the
  /// requested order.
  MakeTest parent_test;
  Numbering numbering = Numbering::first;
};

/// The generator builds tournaments one vertex at a time. This says what to do with all finished
/// tournaments that extend a given smaller one: pass each to the caller, only count them, or skip
/// them.
enum class Descendants { visit, count, skip };

/// A callback that the generator of tournaments calls just before it adds vertices to a non-empty
/// tournament, `ancestor`. The result says whether to visit, count or skip the tournaments that
/// grow from it.
using ChooseDescendants = std::function<Descendants(const SmallTournament& ancestor)>;

/// The range in which every vertex's score (out-degree) must lie in a generated tournament.
struct ScoreRange {
  std::size_t least = 0;
  std::size_t most = SmallTournament::max_order;
};

/// Extra conditions that a generator uses to skip unwanted digraphs. They may differ for each
/// number of vertices. Unlike the conditions in a HereditaryClass, they do not change how the work
/// is divided among threads.
struct Pruning {
  /// Only the generator of tournaments skips by the scores.
  ScoreRange scores{};
  /// An optional test that is applied together with HereditaryClass::member_test.
  HereditaryClass::MakeTest member_test{};
  /// An optional test that is applied together with HereditaryClass::parent_test.
  HereditaryClass::MakeTest parent_test{};
};

/// Combines `first` and `second` into a test that a digraph passes if it passes both. An empty test
/// passes every digraph.
inline HereditaryClass::MakeTest both(const HereditaryClass::MakeTest& first,
                                      const HereditaryClass::MakeTest& second) {
  if (!first || !second) return first ? first : second;
  return [first, second](const Stop& stop) -> HereditaryClass::Test {
    return [one = first(stop), other = second(stop)](const SmallDigraph& digraph) {
      return one(digraph) && other(digraph);
    };
  };
}

}  // namespace tfvs::enumerate
