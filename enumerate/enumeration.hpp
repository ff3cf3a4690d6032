#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "tfvs/enumerate/family.hpp"

namespace tfvs {

class ExtensionFilter;

/// All tournaments, or those that hold no member of a family. Copies share their tables.
class TournamentClass {
 public:
  TournamentClass() = default;
  explicit TournamentClass(const Family& free_of);

  /// Null for the class of all tournaments.
  const ExtensionFilter* filter() const { return filter_.get(); }

 private:
  std::shared_ptr<const ExtensionFilter> filter_;
};

/// Share `index` of `count`, from 0: every count-th piece of a run.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  std::size_t share_of(std::size_t pieces) const { return (pieces + count - 1 - index) / count; }
  std::size_t piece(std::size_t nth) const { return index + nth * count; }
};

/// The tournaments of a class on `order` vertices, one of each isomorphism class. They come in
/// pieces, which threads, shards and resumed runs work on independently.
class Enumeration {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  /// A transitive tournament on n vertices has 2^n extensions in most classes, and they are held
  /// in memory.
  static constexpr std::size_t max_order = 24;

  /// Throws InputError above max_order.
  Enumeration(TournamentClass tournaments, std::size_t order);

  std::size_t pieces() const { return roots_.size(); }
  void visit_piece(std::size_t piece, const Visit& visit) const;
  void visit_all(const Visit& visit) const;

 private:
  TournamentClass class_;
  std::size_t order_;
  std::vector<SmallTournament> roots_;
};

}  // namespace tfvs
