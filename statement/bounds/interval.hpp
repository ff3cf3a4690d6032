#pragma once

#include <optional>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// What is known of a truth on several tournaments. `and` takes the lesser of two, and `or` the
/// greater.
enum class Holds { never, sometimes, always };

inline Holds opposite(Holds holds) {
  return static_cast<Holds>(2 - static_cast<int>(holds));
}

/// The numbers from `low` to `high`. An end that is absent is unbounded.
struct Interval {
  std::optional<Number> low{};
  std::optional<Number> high{};

  static Interval at(const Number& number) { return {number, number}; }
  bool is_one_number() const { return low && low == high; }
};

/// The least interval that holds both.
Interval hull(const Interval& a, const Interval& b);

/// An interval for calculate() on any members of `a` and `b`. Nothing if the result may lack a
/// value. Throws NoValue for an end that is too large.
std::optional<Interval> calculate(Op op, const Interval& a, const Interval& b);

/// For `equal`, `less` or `at_most`.
Holds compare(Op op, const Interval& a, const Interval& b);

}  // namespace tfvs::statement
