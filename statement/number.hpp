#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "tfvs/core/weights.hpp"

namespace tfvs::statement {

/// Thrown for a value that is undefined, such as 1/0, or that is too large to compute. The message
/// gives only the cause, and not the place in the statement.
class NoValue : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An exact fraction. GMP is used only if the numerator or the denominator needs more than 31 bits,
/// so most numbers cost no allocation. Arithmetic throws NoValue if a result is undefined or too
/// large.
class Number {
 public:
  /// The most bits that a numerator or a denominator may have. The limit keeps a statement such as
  /// 9**9**9 from filling the memory.
  static constexpr std::size_t max_bits = 16384;

  Number() = default;
  template <std::integral Integer>
  Number(Integer value) : above_(static_cast<long>(value)) {
    if (!fits(above_)) *this = Number(Rational(above_));
  }
  explicit Number(const Rational& value);

  /// Returns the number as an integer, or nothing if it is not whole. A whole number beyond 31 bits
  /// is clamped to ±(2^31 - 1).
  std::optional<long> whole() const { return is_small_whole() ? above_ : big_whole(); }
  bool is_small_whole() const { return below_ == 1; }
  Rational rational() const;
  /// Approximates the number in floating point. Use the result only for heuristics.
  double roughly() const {
    return big_ ? big_->get_d() : static_cast<double>(above_) / static_cast<double>(below_);
  }
  /// The number as text, such as "12/7".
  std::string text() const;

  friend Number operator+(const Number& a, const Number& b) {
    if (a.big_ || b.big_) return Number(a.rational() + b.rational());
    return reduced(a.above_ * b.below_ + b.above_ * a.below_, a.below_ * b.below_);
  }
  friend Number operator*(const Number& a, const Number& b) {
    if (a.big_ || b.big_) return Number(a.rational() * b.rational());
    return reduced(a.above_ * b.above_, a.below_ * b.below_);
  }
  friend Number operator-(const Number& a) { return a * -1; }
  friend Number operator-(const Number& a, const Number& b) { return a + -b; }
  friend Number operator/(const Number& a, const Number& b);
  friend Number floor(const Number& a);
  friend Number power(const Number& base, const Number& exponent);

  friend std::strong_ordering operator<=>(const Number& a, const Number& b) {
    if (a.big_ || b.big_) return cmp(a.rational(), b.rational()) <=> 0;
    return a.above_ * b.below_ <=> b.above_ * a.below_;
  }
  friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

 private:
  // The largest numerator or denominator that is stored without GMP. The type is long, and not
  // int64_t, because GMP takes no long long.
  static constexpr long limit = (1L << 31) - 1;

  static bool fits(long value) { return -limit <= value && value <= limit; }
  static Number reduced(long above, long below) {
    return below == 1 ? Number(above) : reduced_fraction(above, below);
  }
  static Number reduced_fraction(long above, long below);
  std::optional<long> big_whole() const;

  long above_ = 0;
  /// The denominator of the fraction, which is positive. The value 0 means that the fraction needs
  /// more than 31 bits, and is stored in `big_` instead.
  long below_ = 1;
  std::shared_ptr<const Rational> big_;
};

}  // namespace tfvs::statement
