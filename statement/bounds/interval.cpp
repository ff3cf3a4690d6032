#include "tfvs/statement/bounds/interval.hpp"

#include <algorithm>

namespace tfvs::statement {
namespace {

using End = std::optional<Number>;

// Absent if either end is.
End of_both(Op op, const End& a, const End& b) {
  return a && b ? End(calculate(op, *a, *b)) : std::nullopt;
}

// Absent only if both ends are.
End of_either(Op op, const End& a, const End& b) {
  return a && b ? End(calculate(op, *a, *b)) : a ? a : b;
}

bool is_nonnegative(const Interval& a) {
  return a.low && *a.low >= 0;
}

Interval minus(const Interval& a) {
  return {of_both(Op::negative, a.high, a.high), of_both(Op::negative, a.low, a.low)};
}

Interval times(const Interval& a, const Interval& b) {
  if (is_nonnegative(a) && is_nonnegative(b))
    return {of_both(Op::multiply, a.low, b.low), of_both(Op::multiply, a.high, b.high)};
  if (!a.low || !a.high || !b.low || !b.high) return {};
  const auto [low, high] =
      std::minmax({*a.low * *b.low, *a.low * *b.high, *a.high * *b.low, *a.high * *b.high});
  return {low, high};
}

std::optional<Interval> over(const Interval& a, const Interval& b) {
  if (!(b.low && *b.low > 0) && !(b.high && *b.high < 0)) return std::nullopt;
  return times(a, {b.high ? 1 / *b.high : 0, b.low ? 1 / *b.low : 0});
}

}  // namespace

Interval hull(const Interval& a, const Interval& b) {
  return {of_both(Op::least, a.low, b.low), of_both(Op::greatest, a.high, b.high)};
}

std::optional<Interval> calculate(Op op, const Interval& a, const Interval& b) {
  if (a.is_one_number() && b.is_one_number() && b.low != 0)
    return Interval{of_both(op, a.low, b.low), of_both(op, a.low, b.low)};
  switch (op) {
    case Op::add:
    case Op::floor:
    case Op::ceiling:
      return Interval{of_both(op, a.low, b.low), of_both(op, a.high, b.high)};
    case Op::subtract:
      return Interval{of_both(op, a.low, b.high), of_both(op, a.high, b.low)};
    case Op::negative:
      return minus(a);
    case Op::least:
      return Interval{of_both(op, a.low, b.low), of_either(op, a.high, b.high)};
    case Op::greatest:
      return Interval{of_either(op, a.low, b.low), of_both(op, a.high, b.high)};
    case Op::absolute: {
      const Interval mirrored = minus(a);
      return Interval{of_either(Op::greatest, of_either(Op::greatest, a.low, mirrored.low), 0),
                      of_both(Op::greatest, a.high, mirrored.high)};
    }
    case Op::multiply:
      return times(a, b);
    case Op::divide:
      return over(a, b);
    case Op::floor_divide: {
      const std::optional<Interval> quotient = over(a, b);
      return quotient ? calculate(Op::floor, *quotient, *quotient) : std::nullopt;
    }
    case Op::remainder:
      return over(a, b) ? std::optional(hull(Interval::at(0), b)) : std::nullopt;
    case Op::power:
      if (!is_nonnegative(a) || !is_nonnegative(b) || !b.is_one_number()) return std::nullopt;
      return Interval{of_both(op, a.low, b.low), of_both(op, a.high, b.low)};
    case TFVS_NON_ARITHMETIC_OPS:
      break;
  }
  throw_misplaced(op);
}

Holds compare(Op op, const Interval& a, const Interval& b) {
  if (op == Op::equal) return std::min(compare(Op::at_most, a, b), compare(Op::at_most, b, a));
  if (op == Op::less) return opposite(compare(Op::at_most, b, a));
  if (a.high && b.low && *a.high <= *b.low) return Holds::always;
  return a.low && b.high && *a.low > *b.high ? Holds::never : Holds::sometimes;
}

}  // namespace tfvs::statement
