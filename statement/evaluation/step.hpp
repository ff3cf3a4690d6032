#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "tfvs/core/cpu.hpp"

namespace tfvs::statement {

/// The type of every value that a compiled statement computes: 0 or 1 for a Boolean, a vertex, a
/// vertex set as a bit mask, or a number. A fraction is held as its numerator alone.
using Word = std::int64_t;

/// One subexpression of a statement, compiled to a callable that returns its value. It is like
/// std::function, but faster: a constant or an array lookup needs no indirect call, and a closure
/// runs in an AVX2 build if the processor allows.
class Step {
 public:
  /// When a statement is compiled to closures, a Store owns those closures and their constants. A
  /// Step (one compiled subexpression) only points into the Store, which has to outlive the Step.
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
