#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// One of `count` shares of a run, with `index` counted from 0. The run's work is cut into numbered
/// *pieces*, and this share takes the pieces index, index + count, index + 2 * count, and so on.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  std::size_t share_of(std::size_t pieces) const { return (pieces + count - 1 - index) / count; }
  std::size_t piece(std::size_t nth) const { return index + nth * count; }
};

/// Returns the `nth` entry of a fixed permutation of the numbers below `pieces`. Every prefix of
/// the permutation is spread evenly, so units of work that are taken in this sequence are a fair
/// sample. Searches that are stored on disk depend on the permutation.
std::size_t scattered(std::size_t nth, std::size_t pieces);

/// A compact list of tournaments of one order, from which the generator grows larger tournaments.
/// The list takes a tenth of the memory of a vector of SmallTournament.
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

/// Lists the small members of a class of tournaments, with one list, or *level*, for each order.
/// They are the *roots* from which the generator grows the larger members. A level is built when it
/// is first needed, which may throw Stopped.
class RootLevels {
 public:
  using Level = std::shared_ptr<const Roots>;

  explicit RootLevels(TournamentClass tournaments, const Stop& stop = {});

  const TournamentClass& tournaments() const { return class_; }
  /// Returns the small tournaments from which the members on `order` vertices are grown, each as
  /// one unit of work. They are all members of the smallest order that has enough members to share
  /// out the work, and at the latest those of order `order` - 1.
  Level roots_for(std::size_t order) { return roots_for(order, stop_); }
  /// Like roots_for(order), but `stop` limits any generation that is still needed, in place of the
  /// Stop that the constructor was given.
  Level roots_for(std::size_t order, const Stop& stop);
  /// Returns the first order, up to `max_order`, at which the class has no members. Returns nothing
  /// if there is no such order, or if an earlier order has too many members to list cheaply.
  std::optional<std::size_t> extinction_up_to(std::size_t max_order);
  /// Returns the first order at which the class has no members or more than `count` members, or
  /// `max_order` if no smaller order does.
  std::size_t first_order_beyond(std::uint64_t count, std::size_t max_order);

 private:
  const Level& level(std::size_t order, const Stop& stop);

  TournamentClass class_;
  Stop stop_;
  std::vector<Level> levels_;
};

/// Generates the tournaments of a class on `order` vertices, one of each isomorphism class. The
/// work is cut into *pieces*, which threads, machines and resumed runs can do independently. A
/// piece consists of the tournaments that grow from one smaller tournament, its *root*.
class Enumeration {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  /// The largest order that can be generated. In most classes, a transitive tournament on n
  /// vertices has 2^n one-vertex extensions, and the generator holds them all in memory.
  static constexpr std::size_t max_order = 24;

  /// Prepares to generate the members of `tournaments` on `order` vertices. Both constructors throw
  /// InputError if `order` is above max_order.
  Enumeration(TournamentClass tournaments, std::size_t order);
  Enumeration(RootLevels& levels, std::size_t order, const Pruning& pruning = {});

  std::size_t order() const { return order_; }
  std::size_t pieces() const { return roots_->size(); }
  /// Calls `visit` on each tournament in the unit of work with the number `piece`. `choose`, if
  /// given, is asked before a smaller tournament is extended, and may have its extensions skipped
  /// or only counted. Returns the number of tournaments that were only counted.
  std::uint64_t visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {},
                            const ChooseDescendants& choose = {}) const;
  std::uint64_t count_piece(std::size_t piece, const Stop& stop = {}) const;
  /// Whether split() can cut a unit of work into smaller units. It cannot if each unit is already a
  /// single tournament of the final order.
  bool can_split() const { return roots_->order() < order_; }
  /// Returns an enumeration of only the tournaments in the unit of work `piece`, cut into smaller
  /// units. There is one unit for each one-vertex extension of the tournament from which `piece`
  /// grows.
  Enumeration split(std::size_t piece, const Stop& stop = {}) const;
  void visit_all(const Visit& visit, const Stop& stop = {}) const;

 private:
  TournamentClass class_;
  std::size_t order_;
  ScoreRange scores_;
  RootLevels::Level roots_;
};

}  // namespace tfvs::enumerate
