#pragma once

// Numbers that depend on the variables of a SAT formula. Such a number has finitely many possible
// values, which may be any fractions. For each value, a literal says "the number is at least this".

#include <utility>
#include <vector>

#include "tfvs/statement/circuit/formula.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement {

class SymbolicNumber {
 public:
  /// A list of possible values, each with the literal that says that the number has this value.
  using Cases = std::vector<std::pair<Number, int>>;

  SymbolicNumber(const Number& constant = 0) : values_{constant} {}
  /// Makes a number whose possible `values` are given in increasing order. The literal `reaches[i]`
  /// says that the number is at least `values[i]`, so `reaches[0]` must always be true.
  SymbolicNumber(std::vector<Number> values, std::vector<int> reaches);
  /// Makes a whole number from 0 to `most`. For each k from 1 to `most`, `at_least(k)` returns the
  /// literal that says that the number is at least k.
  static SymbolicNumber up_to(std::size_t most, const std::function<int(std::size_t)>& at_least);
  /// Makes the number that has the value of the one entry of `cases` whose literal is true. The
  /// number is arbitrary if no literal is true.
  static SymbolicNumber of_cases(Formula& formula, const Cases& cases);

  const std::vector<Number>& values() const { return values_; }
  const std::vector<int>& reaches() const { return reaches_; }
  bool is_constant() const { return values_.size() == 1; }
  Cases cases(Formula& formula) const;

  int at_least(const Number& bound) const;
  int above(const Number& bound) const;

  /// Applies a function to this number. The result is `images[i]` where this number is
  /// `values()[i]`.
  SymbolicNumber mapped(Formula& formula, const std::vector<Number>& images) const;
  /// This number times `factor`, plus `offset`.
  SymbolicNumber scaled(Formula& formula, const Number& factor, const Number& offset = 0) const;

 private:
  int reaches(std::vector<Number>::const_iterator value) const;

  std::vector<Number> values_;
  std::vector<int> reaches_{Formula::truth};
};

SymbolicNumber plus(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b);
SymbolicNumber sum_of(Formula& formula, const std::vector<SymbolicNumber>& terms);
/// Returns the number of true literals among `literals`.
SymbolicNumber count_of(Formula& formula, const std::vector<int>& literals);
SymbolicNumber choice(Formula& formula, int test, const SymbolicNumber& then,
                      const SymbolicNumber& otherwise);

/// The operands of a minimum or a maximum in a SAT formula. Each number comes with a literal, and
/// takes part only in models in which that literal is true.
using Candidates = std::vector<std::pair<SymbolicNumber, int>>;

/// Returns the greatest of the `candidates` whose literals are true. The result is arbitrary if no
/// literal is true.
SymbolicNumber greatest_of(Formula& formula, const Candidates& candidates);
/// Returns the least of the `candidates` whose literals are true. The result is arbitrary if no
/// literal is true.
SymbolicNumber least_of(Formula& formula, const Candidates& candidates);

int is_at_most(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b);
int is_equal(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b);

}  // namespace tfvs::statement
