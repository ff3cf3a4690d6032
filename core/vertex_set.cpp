#include "tfvs/core/vertex_set.hpp"

#include <cassert>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/cpu.hpp"

namespace tfvs {

VertexSet VertexSet::all(std::size_t universe) {
  VertexSet set(universe);
  std::fill(set.words_.begin(), set.words_.end(), ~Word{0});
  if (universe % word_bits != 0) set.words_.back() = bit(universe) - 1;
  return set;
}

VertexSet VertexSet::of(std::size_t universe, const std::vector<Vertex>& members) {
  VertexSet set(universe);
  for (const Vertex v : members) set.insert(v);
  return set;
}

std::size_t VertexSet::count_common(const VertexSet& other) const {
  assert(universe_ == other.universe_);
  return with_best_instructions([&] {
    std::size_t count = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) count += size_of(words_[i] & other.words_[i]);
    return count;
  });
}

Vertex VertexSet::first_common(const VertexSet& other) const {
  assert(universe_ == other.universe_);
  for (std::size_t i = 0; i < words_.size(); ++i) {
    if (const Word common = words_[i] & other.words_[i]) return i * word_bits + lowest(common);
  }
  return universe_;
}

std::vector<Vertex> VertexSet::members() const {
  std::vector<Vertex> members;
  members.reserve(size());
  for (const Vertex v : *this) members.push_back(v);
  return members;
}

VertexSet& VertexSet::operator&=(const VertexSet& other) {
  assert(universe_ == other.universe_);
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words_[i];
  return *this;
}

VertexSet& VertexSet::operator|=(const VertexSet& other) {
  assert(universe_ == other.universe_);
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  return *this;
}

VertexSet& VertexSet::operator-=(const VertexSet& other) {
  assert(universe_ == other.universe_);
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= ~other.words_[i];
  return *this;
}

}  // namespace tfvs
