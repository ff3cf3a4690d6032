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
  /// Each thread makes a test of its own, which may then keep notes.
  using MakeTest = std::function<Test(const Stop&)>;

  TournamentClass() = default;
  explicit TournamentClass(const Family& free_of) { forbid(free_of); }

  void forbid(const Family& family) {
    filters.push_back(std::make_shared<ExtensionFilter>(family));
  }

  std::vector<std::shared_ptr<const ExtensionFilter>> filters;
  /// Members pass this. What passes it must have only subtournaments that do.
  MakeTest member_test;
  /// Tournaments that fail this are visited, but not extended.
  MakeTest parent_test;
  Numbering numbering = Numbering::first;
};

/// The scores that the vertices may have in the end.
struct ScoreRange {
  std::size_t least = 0;
  std::size_t most = SmallTournament::max_order;
};

}  // namespace tfvs::enumerate
