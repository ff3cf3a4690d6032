#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// Share `index` of `count`, from 0: every count-th piece of a run.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  std::size_t share_of(std::size_t pieces) const { return (pieces + count - 1 - index) / count; }
  std::size_t piece(std::size_t nth) const { return index + nth * count; }
};

/// The piece that comes `nth` in an order of all `pieces` whose every beginning is a fair sample.
/// Stored searches depend on this order.
std::size_t scattered(std::size_t nth, std::size_t pieces);

/// Generated tournaments of one order, in a tenth of the memory that SmallTournaments would take.
class Roots {
 public:
  explicit Roots(std::size_t order) : order_(order) {}

  std::size_t order() const { return order_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  void push_back(const SmallTournament& t);
  SmallTournament operator[](std::size_t index) const;

 private:
  std::size_t order_;
  std::size_t size_ = 0;
  std::vector<NewVertex> rows_;
};

/// The members of a class on few vertices, built order by order as far as they are asked for. They
/// are the roots from which all larger orders grow. Building a level throws Stopped.
class RootLevels {
 public:
  using Level = std::shared_ptr<const Roots>;

  explicit RootLevels(TournamentClass tournaments, const Stop& stop = {});

  const TournamentClass& tournaments() const { return class_; }
  /// The first level with enough members to split the work on `order` vertices.
  Level roots_for(std::size_t order) { return roots_for(order, stop_); }
  /// The same, but the levels that are still missing are built under `stop`.
  Level roots_for(std::size_t order, const Stop& stop);
  /// The order, up to `max_order`, at which the class dies out while its levels are still small.
  std::optional<std::size_t> extinction_up_to(std::size_t max_order);
  /// The first order with no members or over `count` of them, or else `max_order`.
  std::size_t first_order_beyond(std::uint64_t count, std::size_t max_order);

 private:
  const Level& level(std::size_t order, const Stop& stop);

  TournamentClass class_;
  Stop stop_;
  std::vector<Level> levels_;
};

/// The tournaments of a class on `order` vertices, one of each isomorphism class. They come in
/// pieces, which threads, shards and resumed runs work on independently.
class Enumeration {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  /// The largest order that is generated. A transitive tournament on n vertices has 2^n extensions
  /// in most classes, and they are held in memory.
  static constexpr std::size_t max_order = 24;

  /// Both constructors throw InputError above max_order.
  Enumeration(TournamentClass tournaments, std::size_t order);
  Enumeration(RootLevels& levels, std::size_t order, const Pruning& pruning = {});

  std::size_t order() const { return order_; }
  std::size_t pieces() const { return roots_->size(); }
  /// Returns the number of tournaments that `choose` had counted, and not visited.
  std::uint64_t visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {},
                            const ChooseDescendants& choose = {}) const;
  std::uint64_t count_piece(std::size_t piece, const Stop& stop = {}) const;
  /// Whether a piece is more than one tournament of the final order.
  bool can_split() const { return roots_->order() < order_; }
  /// The tournaments of one piece, with a piece for each child of its root.
  Enumeration split(std::size_t piece, const Stop& stop = {}) const;
  void visit_all(const Visit& visit, const Stop& stop = {}) const;

 private:
  TournamentClass class_;
  std::size_t order_;
  ScoreRange scores_;
  RootLevels::Level roots_;
};

}  // namespace tfvs::enumerate
