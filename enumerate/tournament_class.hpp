#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "tfvs/enumerate/augmentation.hpp"
#include "tfvs/enumerate/extension_filter.hpp"

namespace tfvs::enumerate {

/// All tournaments, or a hereditary class of them. Copies share their tables.
struct TournamentClass {
  using Test = std::function<bool(const SmallTournament&)>;
  /// Makes a test for one thread, so that a test can keep a cache without locks.
  using MakeTest = std::function<Test(const Stop&)>;

  TournamentClass() = default;
  explicit TournamentClass(const Family& free_of) { forbid(free_of); }

  void forbid(const Family& family) {
    filters.push_back(std::make_shared<ExtensionFilter>(family));
  }

  std::vector<std::shared_ptr<const ExtensionFilter>> filters;
  /// The test for membership. Each subtournament of a tournament that passes must pass too.
  MakeTest member_test;
  /// Tournaments that fail this test are visited, but not extended.
  MakeTest parent_test;
  Numbering numbering = Numbering::first;
};

/// What the generator does with the descendants of a tournament that have the final order.
enum class Descendants { visit, count, skip };

/// Is asked about each tournament with vertices, just before it is extended.
using ChooseDescendants = std::function<Descendants(const SmallTournament& ancestor)>;

/// The scores that a vertex may have in a tournament of the final order.
struct ScoreRange {
  std::size_t least = 0;
  std::size_t most = SmallTournament::max_order;
};

/// What is left out below the roots, on the way to one order. It does not change the pieces.
struct Pruning {
  ScoreRange scores{};
  /// Tests that come on top of those of the class. Either may be empty.
  TournamentClass::MakeTest member_test{};
  TournamentClass::MakeTest parent_test{};
};

/// The test that passes where both do. An empty one passes everything.
inline TournamentClass::MakeTest both(const TournamentClass::MakeTest& first,
                                      const TournamentClass::MakeTest& second) {
  if (!first || !second) return first ? first : second;
  return [first, second](const Stop& stop) -> TournamentClass::Test {
    return [one = first(stop), other = second(stop)](const SmallTournament& t) {
      return one(t) && other(t);
    };
  };
}

}  // namespace tfvs::enumerate
