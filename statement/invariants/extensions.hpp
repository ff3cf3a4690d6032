#pragma once

#include <optional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement {

/// A set of *extensions*, which are ways to add one vertex to a given tournament. An extension is
/// identified by the vertices that the new vertex beats. Each extension is stored as one bit, so
/// that one instruction handles up to 256 of them.
class Extensions {
 public:
  /// A tournament on n vertices can be extended by one vertex in 2^n ways. This is the largest n
  /// for which all those ways are tested at once, as a bit set. For larger n, a feasible
  /// enumeration visits so few of them that a bit set would not save time.
  static constexpr std::size_t max_parent_order = 13;

  Extensions() = default;
  /// Returns the ways to add a vertex that beats at most `score` vertices to a tournament on
  /// `parent_order` vertices.
  static Extensions up_to_score(std::size_t parent_order, std::size_t score);
  Extensions emptied() const { return Extensions(std::vector<std::uint64_t>(words_.size())); }

  bool contains(Mask beaten) const { return ((words_[beaten / 64] >> (beaten % 64)) & 1U) != 0; }
  bool empty() const { return !first(); }
  std::optional<Mask> first() const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if (words_[i] != 0) return 64 * i + lowest(words_[i]);
    }
    return std::nullopt;
  }

  /// Whether this collection of ways to add a vertex to a tournament has one in which the new
  /// vertex beats all of `beaten` and no other vertex of `among`. `beaten` must be a subset of
  /// `among`.
  bool has_any(Mask among, Mask beaten) const {
    const std::uint64_t pattern = pattern_of(among, beaten);
    std::uint64_t found = 0;
    for (std::size_t i = 0; i < words_.size(); ++i)
      found |= words_[i] & ((i & (among / 64)) == beaten / 64 ? pattern : 0);
    return found != 0;
  }

  /// Removes from this collection each way to add a vertex to a tournament in which the new vertex
  /// beats all of `beaten` and no other vertex of `among`. `beaten` must be a subset of `among`.
  void remove(Mask among, Mask beaten) {
    const std::uint64_t pattern = pattern_of(among, beaten);
    std::uint64_t* const words = words_.data();
    for (std::size_t i = 0, count = words_.size(); i < count; ++i)
      words[i] &= ~((i & (among / 64)) == beaten / 64 ? pattern : 0);
  }

  /// Removes from this collection each way to add a vertex to `parent` in which the new vertex and
  /// the vertices of `set` form a transitive subtournament. `set` must be transitive in `parent`.
  void remove_fitting(const SmallTournament& parent, Mask set) {
    remove(set, set);
    for (const Vertex v : Members(set)) remove(set, parent.out(v) & set);
  }

  Extensions& operator|=(const Extensions& other);
  Extensions& operator-=(const Extensions& other);
  friend Extensions operator-(Extensions left, const Extensions& right) {
    left -= right;
    return left;
  }

 private:
  explicit Extensions(std::vector<std::uint64_t> words) : words_(std::move(words)) {}

  /// Returns a mask over the 64 ways in which a new vertex can be joined to the vertices 0 to 5.
  /// Bit i stands for the way in which the new vertex beats exactly the bit set i. The bit is set
  /// if, of the vertices 0 to 5 in `among`, the new vertex beats exactly those in `beaten`.
  static std::uint64_t pattern_of(Mask among, Mask beaten) {
    constexpr std::array<std::uint64_t, 6> beating{0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC,
                                                   0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00,
                                                   0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};
    std::uint64_t wrong = 0;
    for (Vertex v = 0; v < beating.size(); ++v)
      wrong |= (beating[v] ^ (0 - ((beaten >> v) & 1U))) & (0 - ((among >> v) & 1U));
    return ~wrong;
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace tfvs::statement
