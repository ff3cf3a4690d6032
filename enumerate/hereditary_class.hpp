#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "tfvs/enumerate/augmentation.hpp"
#include "tfvs/enumerate/extension_filter.hpp"

namespace tfvs::enumerate {

/// Says which tournaments to generate: all of them, or a class that is closed under taking
/// subtournaments. Copies of this object share the look-up tables for forbidden subtournaments.
struct HereditaryClass {
  using Test = std::function<bool(const SmallTournament&)>;
  /// A function that makes a test of tournaments. Each thread makes its own test, so that the test
  /// can keep a cache without locks.
  using MakeTest = std::function<Test(const Stop&)>;

  HereditaryClass() = default;
  explicit HereditaryClass(const Family& free_of) { forbid(free_of); }

  void forbid(const Family& family) {
    filters.push_back(std::make_shared<ExtensionFilter>(family));
  }

  std::vector<std::shared_ptr<const ExtensionFilter>> filters;
  /// An optional test that a tournament must pass to be generated. If a tournament passes, all its
  /// subtournaments must pass too.
  MakeTest member_test;
  /// The generator builds tournaments one vertex at a time, and does not extend a tournament that
  /// fails this optional test. Tournaments that already have the requested order are not tested.
  MakeTest parent_test;
  Numbering numbering = Numbering::first;
};

/// The generator builds tournaments one vertex at a time. This says what to do with all finished
/// tournaments that extend a given smaller one: pass each to the caller, only count them, or skip
/// them.
enum class Descendants { visit, count, skip };

/// A callback that the generator calls just before it adds vertices to a non-empty tournament,
/// `ancestor`. The result says whether to visit, count or skip the tournaments that grow from it.
using ChooseDescendants = std::function<Descendants(const SmallTournament& ancestor)>;

/// The range in which every vertex's score (out-degree) must lie in a generated tournament.
struct ScoreRange {
  std::size_t least = 0;
  std::size_t most = SmallTournament::max_order;
};

/// Extra conditions that the tournament generator uses to skip unwanted tournaments. They may
/// differ for each number of vertices. Unlike the conditions in a HereditaryClass, they do not
/// change how the work is divided among threads.
struct Pruning {
  ScoreRange scores{};
  /// An optional test that each generated tournament must pass, in addition to
  /// HereditaryClass::member_test. Each subtournament of a tournament that passes must pass too.
  HereditaryClass::MakeTest member_test{};
  /// The generator builds tournaments one vertex at a time. It extends a tournament only if that
  /// tournament passes both this optional test and HereditaryClass::parent_test.
  HereditaryClass::MakeTest parent_test{};
};

/// Combines `first` and `second` into a test that a tournament passes if it passes both. An empty
/// test passes every tournament.
inline HereditaryClass::MakeTest both(const HereditaryClass::MakeTest& first,
                                      const HereditaryClass::MakeTest& second) {
  if (!first || !second) return first ? first : second;
  return [first, second](const Stop& stop) -> HereditaryClass::Test {
    return [one = first(stop), other = second(stop)](const SmallTournament& t) {
      return one(t) && other(t);
    };
  };
}

}  // namespace tfvs::enumerate
