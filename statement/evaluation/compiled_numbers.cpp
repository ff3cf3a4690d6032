// Exact arithmetic on words. Denominators are worked out while compiling, so that `2 * x <= n / 3`
// takes two multiplications and no division.

#include <numeric>

#include "tfvs/statement/evaluation/compiled_statement.hpp"

namespace tfvs::statement {
namespace {

constexpr Word max_compiled_exponent = 8;

// The divisor is positive.
Word quotient_below(Word dividend, Word divisor) {
  return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

}  // namespace

CompiledStatement::Code CompiledStatement::fraction(const Number& number) {
  if (number.is_small_whole()) return {constant(number.whole().value_or(0))};
  const Rational exact = number.rational();
  if (!exact.get_num().fits_sint_p() || !exact.get_den().fits_sint_p()) give_up();
  return {constant(exact.get_num().get_si()), exact.get_den().get_si()};
}

Step CompiledStatement::scaled(Step numerator, Word factor) {
  return factor == 1 ? numerator : step([=] { return product(numerator(), factor); });
}

std::tuple<Step, Step, Word> CompiledStatement::over_one_denominator(const Code& a, const Code& b) {
  const Word common =
      product(a.denominator / std::gcd(a.denominator, b.denominator), b.denominator);
  return {scaled(a.step, common / a.denominator), scaled(b.step, common / b.denominator), common};
}

CompiledStatement::Code CompiledStatement::arithmetic(const Part& part) {
  const Node& node = *part.node;
  Code result = code_of(part, 0);
  const Step a = result.step;
  const Word below = result.denominator;
  switch (node.op) {
    case Op::negative:
      return {scaled(a, -1), below};
    case Op::absolute:
      return {step([a] { return std::abs(a()); }), below};
    case Op::floor:
      return {step([a, below] { return quotient_below(a(), below); })};
    case Op::ceiling:
      return {step([a, below] { return -quotient_below(-a(), below); })};
    case Op::divide:
      if (node[1].op != Op::constant) give_up();
      return calculated(Op::multiply, result, fraction(1 / node[1].number));
    case Op::power: {
      if (node[1].op != Op::constant) give_up();
      const Word exponent = node[1].number.whole().value_or(0);
      if (exponent < 1 || exponent > max_compiled_exponent) give_up();
      const Step base = remembered(a, variables_[part.deepest_read()]);
      for (Word i = 1; i < exponent; ++i) result = calculated(Op::multiply, result, {base, below});
      return result;
    }
    case Op::add:
    case Op::subtract:
    case Op::multiply:
    case Op::floor_divide:
    case Op::remainder:
    case Op::least:
    case Op::greatest:
      for (std::size_t i = 1; i < part.operands.size(); ++i)
        result = calculated(node.op, result, code_of(part, i));
      return result;
    case TFVS_NON_ARITHMETIC_OPS:
      break;
  }
  throw_misplaced(node.op);
}

CompiledStatement::Code CompiledStatement::calculated(Op op, const Code& a, const Code& b) {
  if (op == Op::multiply) {
    return {step([x = a.step, y = b.step] { return product(x(), y()); }),
            product(a.denominator, b.denominator)};
  }
  Step x;
  Step y;
  Word below = 1;
  std::tie(x, y, below) = over_one_denominator(a, b);
  switch (op) {
    case Op::add:
      return {step([x, y] { return checked(x() + y()); }), below};
    case Op::subtract:
      return {step([x, y] { return checked(x() - y()); }), below};
    case Op::least:
      return {step([x, y] { return std::min(x(), y()); }), below};
    case Op::greatest:
      return {step([x, y] { return std::max(x(), y()); }), below};
    case Op::floor_divide:
    case Op::remainder: {
      const bool wants_quotient = op == Op::floor_divide;
      return {step([x, y, wants_quotient] {
                const Word dividend = x();
                const Word divisor = y();
                if (divisor <= 0) give_up();
                const Word quotient = quotient_below(dividend, divisor);
                return wants_quotient ? quotient : dividend - quotient * divisor;
              }),
              wants_quotient ? 1 : below};
    }
    // The code above and arithmetic() have dealt with the other arithmetic.
    case Op::multiply:
    case Op::divide:
    case Op::power:
    case Op::negative:
    case Op::absolute:
    case Op::floor:
    case Op::ceiling:
    case TFVS_NON_ARITHMETIC_OPS:
      break;
  }
  throw_misplaced(op);
}

}  // namespace tfvs::statement
