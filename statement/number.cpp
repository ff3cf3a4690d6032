#include "tfvs/statement/number.hpp"

#include <numeric>

namespace tfvs::statement {
namespace {

std::size_t bits_of(const Rational& value) {
  return std::max(mpz_sizeinbase(value.get_num_mpz_t(), 2),
                  mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

[[noreturn]] void refuse_as_too_large() {
  throw NoValue("this number is too large: the limit is " + std::to_string(Number::max_bits) +
                " bits");
}

}  // namespace

Number::Number(const Rational& value) {
  const std::size_t bits = bits_of(value);
  if (bits > max_bits) refuse_as_too_large();
  if (bits <= 31) {
    above_ = value.get_num().get_si();
    below_ = value.get_den().get_si();
  } else {
    below_ = 0;
    big_ = std::make_shared<const Rational>(value);
  }
}

Number Number::reduced_fraction(long above, long below) {
  const long common = below < 0 ? -std::gcd(above, below) : std::gcd(above, below);
  Number result;
  result.above_ = above / common;
  result.below_ = below / common;
  return fits(result.above_) && fits(result.below_) ? result : Number(result.rational());
}

std::optional<long> Number::big_whole() const {
  if (!big_ || big_->get_den() != 1) return std::nullopt;
  return sgn(*big_) * limit;
}

Rational Number::rational() const {
  return big_ ? *big_ : Rational(mpz_class(above_), mpz_class(below_));
}

std::string Number::text() const {
  return is_small_whole() ? std::to_string(above_) : rational().get_str();
}

Number operator/(const Number& a, const Number& b) {
  if (b == 0) throw NoValue("this divides by zero");
  if (a.big_ || b.big_) return Number(a.rational() / b.rational());
  return Number::reduced(a.above_ * b.below_, a.below_ * b.above_);
}

Number floor(const Number& a) {
  if (!a.big_) return a.above_ / a.below_ - (a.above_ % a.below_ < 0 ? 1 : 0);
  mpz_class quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), a.big_->get_num_mpz_t(), a.big_->get_den_mpz_t());
  return Number(Rational(quotient));
}

Number power(const Number& base, const Number& exponent) {
  const std::optional<long> times = exponent.whole();
  if (!times) throw NoValue("the exponent " + exponent.text() + " is not a whole number");
  if (*times < 0) return 1 / power(base, -exponent);
  if (base == -1) return floor(exponent / 2) * 2 == exponent ? 1 : -1;
  // Any base but 0, 1 and -1 overruns the limit long before a cut-off exponent is used up.
  Number result = 1;
  Number square = base;
  for (long rest = *times; rest > 0; rest /= 2) {
    if (rest % 2 == 1) result = result * square;
    if (rest > 1) square = square * square;
  }
  return result;
}

}  // namespace tfvs::statement
