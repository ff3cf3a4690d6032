#pragma once

#include <optional>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// What is known of a condition on a set of tournaments. `sometimes` also stands for "unknown". The
/// values are ordered so that `and` is the minimum of two values, and `or` is the maximum.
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

/// The smallest interval that contains both `a` and `b`.
Interval hull(const Interval& a, const Interval& b);

/// Returns an interval that contains the result of the arithmetic operation `op` on any number in
/// `a` and any number in `b`. Returns nothing if the result may be undefined, as in a division by
/// zero. Throws NoValue if an end of the interval is too large to compute.
std::optional<Interval> calculate(Op op, const Interval& a, const Interval& b);

/// Says whether the comparison `op` holds for all numbers in `a` and `b`, for none, or perhaps only
/// for some. `op` is equal, less or at_most.
Holds compare(Op op, const Interval& a, const Interval& b);

}  // namespace tfvs::statement
