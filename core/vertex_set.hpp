#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace tfvs {

/// Vertices are numbered from 0.
using Vertex = std::size_t;

/// A set of vertices, stored as bits. Each set has a fixed *universe* n, usually the number of
/// vertices of a digraph, and can hold the vertices 0 .. n-1. Two sets can be combined only if they
/// have the same universe. `for (Vertex v : set)` visits the members in increasing order.
class VertexSet {
 public:
  using Word = std::uint64_t;
  static constexpr std::size_t word_bits = 64;

  /// Visits the members of a VertexSet in increasing order.
  class Iterator {
   public:
    Iterator(const VertexSet& set, Vertex at) : set_(&set), at_(at) {}
    Vertex operator*() const { return at_; }
    Iterator& operator++() {
      at_ = set_->first_from(at_ + 1);
      return *this;
    }
    bool operator==(const Iterator&) const = default;

   private:
    const VertexSet* set_;
    Vertex at_;
  };

  VertexSet() = default;
  /// Builds an empty set that can hold the vertices 0 .. universe-1.
  explicit VertexSet(std::size_t universe)
      : universe_(universe), words_((universe + word_bits - 1) / word_bits) {}
  /// Returns the set of all the vertices 0 .. universe-1.
  static VertexSet all(std::size_t universe);
  /// Returns the set of the vertices in `members`, each of which must be less than `universe`.
  static VertexSet of(std::size_t universe, const std::vector<Vertex>& members);

  /// Returns the number n for which this set can hold the vertices 0 .. n-1.
  std::size_t universe() const { return universe_; }
  bool contains(Vertex v) const { return (words_[word_of(v)] & bit(v)) != 0; }
  void insert(Vertex v) { words_[word_of(v)] |= bit(v); }
  void erase(Vertex v) { words_[word_of(v)] &= ~bit(v); }

  bool empty() const { return first() == universe_; }
  std::size_t size() const { return count_common(*this); }
  /// Returns the number of vertices that are in both this set and `other`.
  std::size_t count_common(const VertexSet& other) const;
  bool intersects(const VertexSet& other) const { return first_common(other) != universe_; }
  std::vector<Vertex> members() const;

  /// Returns the smallest member, or universe() if the set is empty.
  Vertex first() const { return first_from(0); }
  /// Returns the smallest vertex that is in both this set and `other`, or universe() if there is
  /// none.
  Vertex first_common(const VertexSet& other) const;
  /// Returns the smallest member that is at least `from`, or universe() if there is none.
  Vertex first_from(Vertex from) const {
    if (from >= universe_) return universe_;
    std::size_t index = from / word_bits;
    Word word = words_[index] & (~Word{0} << (from % word_bits));
    while (word == 0) {
      if (++index == words_.size()) return universe_;
      word = words_[index];
    }
    return index * word_bits + static_cast<std::size_t>(std::countr_zero(word));
  }

  Iterator begin() const { return {*this, first()}; }
  Iterator end() const { return {*this, universe_}; }

  /// The operators &, | and - give the intersection, the union and the difference of two sets.
  VertexSet& operator&=(const VertexSet& other);
  VertexSet& operator|=(const VertexSet& other);
  VertexSet& operator-=(const VertexSet& other);
  friend VertexSet operator&(VertexSet left, const VertexSet& right) {
    left &= right;
    return left;
  }
  friend VertexSet operator|(VertexSet left, const VertexSet& right) {
    left |= right;
    return left;
  }
  friend VertexSet operator-(VertexSet left, const VertexSet& right) {
    left -= right;
    return left;
  }
  bool operator==(const VertexSet&) const = default;

  /// Gives direct access to the bits of the set: vertex v is bit v % 64 of word v / 64. The caller
  /// must leave the bits from position universe() onwards at zero.
  std::span<Word> words() { return words_; }
  std::span<const Word> words() const { return words_; }

 private:
  std::size_t word_of(Vertex v) const {
    assert(v < universe_);
    return v / word_bits;
  }
  static Word bit(Vertex v) { return Word{1} << (v % word_bits); }

  std::size_t universe_ = 0;
  std::vector<Word> words_;
};

}  // namespace tfvs
