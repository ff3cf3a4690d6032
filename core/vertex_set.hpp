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

/// A subset of the vertices 0 .. universe-1, stored as bits. The two operands of an operation must
/// have the same universe. `for (Vertex v : set)` visits the members in rising order.
class VertexSet {
 public:
  using Word = std::uint64_t;
  static constexpr std::size_t word_bits = 64;

  /// Visits the members in rising order.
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
  /// The empty set.
  explicit VertexSet(std::size_t universe)
      : universe_(universe), words_((universe + word_bits - 1) / word_bits) {}
  /// The set of all vertices below `universe`, and the set with the given members.
  static VertexSet all(std::size_t universe);
  static VertexSet of(std::size_t universe, const std::vector<Vertex>& members);

  std::size_t universe() const { return universe_; }
  bool contains(Vertex v) const { return (words_[word_of(v)] & bit(v)) != 0; }
  void insert(Vertex v) { words_[word_of(v)] |= bit(v); }
  void erase(Vertex v) { words_[word_of(v)] &= ~bit(v); }

  bool empty() const { return first() == universe_; }
  std::size_t size() const { return count_common(*this); }
  /// The size of the intersection with `other`.
  std::size_t count_common(const VertexSet& other) const;
  bool intersects(const VertexSet& other) const { return first_common(other) != universe_; }
  std::vector<Vertex> members() const;

  /// The least member; the least that `other` has too; and the least from `from` on. Each is
  /// universe() if there is no such member.
  Vertex first() const { return first_from(0); }
  Vertex first_common(const VertexSet& other) const;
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

  /// Intersection, union and difference.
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

  /// The bits themselves: vertex v is bit v % 64 of word v / 64. Bits from universe() on must stay
  /// zero.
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
