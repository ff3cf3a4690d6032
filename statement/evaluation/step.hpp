#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "tfvs/core/cpu.hpp"

namespace tfvs::statement {

/// A truth, a vertex, the bits of a set, or the numerator of a number.
using Word = std::int64_t;

/// A part of a compiled statement: an entry of a table, or a closure that computes a word. Unlike
/// std::function it reads a table without a call, and it calls the closure's variant for this
/// processor.
class Step {
 public:
  /// Owns the words and the closures of steps.
  using Store = std::vector<std::shared_ptr<const void>>;

  Step() = default;
  explicit Step(const Word* word) : data_(word), index_(&first_) {}
  Step(const std::uint64_t* table, const Word* index) : data_(table), index_(index) {}

  template <class Closure>
  Step(const Closure& closure, Store& store)
      : call_(uses_avx2 ? call_with_avx2<Closure> : call<Closure>),
        data_(store.emplace_back(static_cast<const void*>(new Closure(closure)), &destroy<Closure>)
                  .get()) {}

  bool is_closure() const { return call_ != nullptr; }

  Word operator()() const {
    if (index_ != nullptr) [[likely]] {
      return static_cast<const Word*>(data_)[*index_];
    }
    return call_(data_);
  }

 private:
  template <class Closure>
  static Word call(const void* closure) {
    return static_cast<Word>((*static_cast<const Closure*>(closure))());
  }
  template <class Closure>
  TFVS_WITH_AVX2 static Word call_with_avx2(const void* closure) {
    return call<Closure>(closure);
  }
  template <class Closure>
  static void destroy(const void* closure) {
    delete static_cast<const Closure*>(closure);
  }

  static constexpr Word first_ = 0;

  Word (*call_)(const void*) = nullptr;
  const void* data_ = nullptr;
  const Word* index_ = nullptr;
};

}  // namespace tfvs::statement
