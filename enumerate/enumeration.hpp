#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "tfvs/enumerate/hereditary_class.hpp"

namespace tfvs::enumerate {

/// One of `count` shares of a run, with `index` counted from 0. The run's work is cut into numbered
/// *pieces*, and this share takes the pieces index, index + count, index + 2 * count, and so on.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  std::size_t share_of(std::size_t pieces) const { return (pieces + count - 1 - index) / count; }
  std::size_t piece(std::size_t nth) const { return index + nth * count; }
};

/// Shuffles the numbers 0 .. pieces-1 in a fixed way, and returns the one at position `nth`. Units
/// of work are taken in this sequence so that the first few are a fair sample of all. The sequence
/// must not change, because searches that are saved on disk rely on it.
std::size_t scattered(std::size_t nth, std::size_t pieces);

/// Generates the `members` on `order` vertices that grow from `root`, with the generator that suits
/// their class. Calls `visit` on each, or only counts them if `visit` is empty. `scores` and
/// `choose` serve only the generator of tournaments. Returns the number of digraphs that were
/// counted and not visited.
std::uint64_t generate_from(const SmallDigraph& root, const HereditaryClass& members,
                            std::size_t order, ScoreRange scores, const Stop& stop,
                            const Visit& visit = {}, const ChooseDescendants& choose = {});

/// A compact list of digraphs of one order, from which the generator grows larger digraphs. The
/// list takes a tenth of the memory of a vector of SmallDigraph.
class Roots {
 public:
  explicit Roots(std::size_t order) : order_(order) {}

  std::size_t order() const { return order_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  void push_back(const SmallDigraph& digraph);
  SmallDigraph operator[](std::size_t index) const;

 private:
  std::size_t order_;
  std::size_t size_ = 0;
  std::vector<NewVertex> rows_;
};

/// Holds a list of all digraphs of a class for each small order. The generator grows the larger
/// digraphs of the class from these *roots*. Each list is built when it is first needed, which may
/// throw Stopped.
class RootLevels {
 public:
  using Level = std::shared_ptr<const Roots>;

  explicit RootLevels(HereditaryClass members, const Stop& stop = {});

  const HereditaryClass& members() const { return class_; }
  /// Returns the small digraphs from which the generator grows those on `order` vertices, by adding
  /// one vertex at a time. Each starts one unit of work. The list holds all digraphs of the class
  /// on k vertices, for the least k that gives enough units, or else for k = `order` - 1.
  Level roots_for(std::size_t order) { return roots_for(order, stop_); }
  /// Returns the small digraphs from which those on `order` vertices are grown. If they still have
  /// to be generated, `stop` can interrupt that, instead of the Stop given to the constructor.
  Level roots_for(std::size_t order, const Stop& stop);
  /// Returns the first order, up to `max_order`, at which the class has no members. Returns nothing
  /// if there is no such order, or if an earlier order has too many members to list cheaply. Orders
  /// above Enumeration::max_order are not looked at.
  std::optional<std::size_t> extinction_up_to(std::size_t max_order, const Stop& stop);
  /// Returns the smallest number of vertices on which this class of digraphs has either no members
  /// or more than `count`. The result is capped at `max_order`.
  std::size_t first_order_beyond(std::uint64_t count, std::size_t max_order);

 private:
  const Level& level(std::size_t order, const Stop& stop);

  HereditaryClass class_;
  Stop stop_;
  std::vector<Level> levels_;
};

/// Generates the digraphs of a class on `order` vertices, one of each isomorphism class. The work
/// is cut into *pieces*, which threads, machines and resumed runs can do independently. A piece
/// consists of the digraphs that grow from one smaller digraph, its *root*.
class Enumeration {
 public:
  /// The largest order that can be generated. In most classes, a transitive tournament on n
  /// vertices has 2^n one-vertex extensions, and the generator holds them all in memory.
  static constexpr std::size_t max_order = 24;

  /// Prepares to generate the digraphs on `order` vertices that belong to the class `members`.
  /// Throws InputError if `order` is above max_order, as the next constructor does.
  Enumeration(HereditaryClass members, std::size_t order);
  Enumeration(RootLevels& levels, std::size_t order, const Pruning& pruning = {});

  std::size_t order() const { return order_; }
  std::size_t pieces() const { return roots_->size(); }
  /// Generates the digraphs in unit of work number `piece`, and calls `visit` on each. They are
  /// built one vertex at a time. For each partly built digraph, `choose` may say to skip the
  /// digraphs that grow from it, or only to count them. Returns how many were only counted. Only
  /// the generator of tournaments asks `choose`.
  std::uint64_t visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {},
                            const ChooseDescendants& choose = {}) const;
  std::uint64_t count_piece(std::size_t piece, const Stop& stop = {}) const;
  /// Whether split() can divide the enumeration's units of work further. It cannot if each unit is
  /// already a single digraph on order() vertices.
  bool can_split() const { return roots_->order() < order_; }
  /// Cuts a large unit of work into smaller units. Unit number `piece` generates the digraphs that
  /// grow from one small digraph T. The returned Enumeration generates just those digraphs, with a
  /// separate unit for each way to add one vertex to T.
  Enumeration split(std::size_t piece, const Stop& stop = {}) const;
  void visit_all(const Visit& visit, const Stop& stop = {}) const;

 private:
  HereditaryClass class_;
  std::size_t order_;
  ScoreRange scores_;
  RootLevels::Level roots_;
};

}  // namespace tfvs::enumerate
