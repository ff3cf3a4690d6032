#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/vertex_set.hpp"

namespace tfvs::solver {

/// A set of up to 64 × Words vertices. Its size is known at compile time, so the compiler can keep
/// it in vector registers. The exact searches are templates that take either a FixedSet or a
/// VertexSet.
template <std::size_t Words>
class FixedSet {
 public:
  using Word = VertexSet::Word;
  static constexpr std::size_t capacity = 64 * Words;

  class Iterator {
   public:
    explicit Iterator(const FixedSet& set) : set_(set), word_(set.words_[0]) { skip_empty(); }
    Vertex operator*() const { return 64 * index_ + lowest(word_); }
    void operator++() {
      word_ &= word_ - 1;
      skip_empty();
    }
    bool operator!=(std::default_sentinel_t /*end*/) const { return word_ != 0; }

   private:
    void skip_empty() {
      while (word_ == 0 && index_ + 1 < Words) word_ = set_.words_[++index_];
    }

    const FixedSet& set_;
    std::size_t index_ = 0;
    Word word_;
  };

  FixedSet() = default;
  explicit FixedSet(std::size_t /*universe*/) {}

  bool contains(Vertex v) const { return ((words_[v / 64] >> (v % 64)) & 1U) != 0; }
  void insert(Vertex v) { words_[v / 64] |= Word{1} << (v % 64); }
  void erase(Vertex v) { words_[v / 64] &= ~(Word{1} << (v % 64)); }

  bool empty() const { return !intersects(*this); }
  std::size_t size() const { return count_common(*this); }
  Vertex first() const { return *begin(); }

  bool intersects(const FixedSet& other) const {
    Word common = 0;
    for (std::size_t i = 0; i < Words; ++i) common |= words_[i] & other.words_[i];
    return common != 0;
  }

  std::size_t count_common(const FixedSet& other) const {
    std::size_t count = 0;
    for (std::size_t i = 0; i < Words; ++i) count += size_of(words_[i] & other.words_[i]);
    return count;
  }

  Iterator begin() const { return Iterator(*this); }
  std::default_sentinel_t end() const { return {}; }

  FixedSet& operator&=(const FixedSet& other) { return *this = *this & other; }
  FixedSet& operator|=(const FixedSet& other) { return *this = *this | other; }
  FixedSet& operator-=(const FixedSet& other) { return *this = *this - other; }
  FixedSet operator&(const FixedSet& other) const {
    return combined(other, [](Word a, Word b) { return a & b; });
  }
  FixedSet operator|(const FixedSet& other) const {
    return combined(other, [](Word a, Word b) { return a | b; });
  }
  FixedSet operator-(const FixedSet& other) const {
    return combined(other, [](Word a, Word b) { return a & ~b; });
  }
  bool operator==(const FixedSet& other) const {
    return combined(other, [](Word a, Word b) { return a ^ b; }).empty();
  }

  std::span<Word, Words> words() { return words_; }
  std::span<const Word, Words> words() const { return words_; }

 private:
  template <class Operation>
  FixedSet combined(const FixedSet& other, const Operation& operation) const {
    FixedSet result;
    for (std::size_t i = 0; i < Words; ++i)
      result.words_[i] = operation(words_[i], other.words_[i]);
    return result;
  }

  std::array<Word, Words> words_{};
};

template <class Set>
[[gnu::noinline]] std::vector<Vertex> members_of(const Set& set) {
  std::vector<Vertex> members;
  for (const Vertex v : set) members.push_back(v);
  return members;
}

/// Copies `set` into another type of bit set, such as a VertexSet into a FixedSet. `universe` is
/// the number of vertices of the digraph.
template <class To, class From>
To converted(const From& set, std::size_t universe) {
  To copy(universe);
  std::copy_n(set.words().begin(), std::min(set.words().size(), copy.words().size()),
              copy.words().begin());
  return copy;
}

/// Chooses the set type for a digraph of `order` vertices, and calls `work` with an empty set of
/// that type. The type is the smallest of several FixedSet sizes that is large enough, or VertexSet
/// above 1024 vertices.
template <class Work>
void with_set_type(std::size_t order, const Work& work) {
  if (order <= FixedSet<1>::capacity) return work(FixedSet<1>());
  if (order <= FixedSet<2>::capacity) return work(FixedSet<2>());
  if (order <= FixedSet<4>::capacity) return work(FixedSet<4>());
  if (order <= FixedSet<8>::capacity) return work(FixedSet<8>());
  if (order <= FixedSet<16>::capacity) return work(FixedSet<16>());
  return work(VertexSet(order));
}

}  // namespace tfvs::solver
