#pragma once

// Numbers that depend on a formula's variables. Each has finitely many possible values, which may
// be any fractions, and a literal for reaching each of them.

#include <utility>
#include <vector>

#include "tfvs/statement/circuit/formula.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement {

class SymbolicNumber {
 public:
  /// Numbers, each with the literal that says that it applies.
  using Cases = std::vector<std::pair<Number, int>>;

  SymbolicNumber(const Number& constant = 0) : values_{constant} {}
  /// `values` rise, and `reaches[i]` stands for "at least values[i]". The first always holds.
  SymbolicNumber(std::vector<Number> values, std::vector<int> reaches);
  /// The whole number from 0 to `most` of which `at_least(k)` gives the literals, for k from 1.
  static SymbolicNumber up_to(std::size_t most, const std::function<int(std::size_t)>& at_least);
  /// The number of the one case that applies. It is arbitrary if none does.
  static SymbolicNumber of_cases(Formula& formula, const Cases& cases);

  const std::vector<Number>& values() const { return values_; }
  const std::vector<int>& reaches() const { return reaches_; }
  bool is_constant() const { return values_.size() == 1; }
  Cases cases(Formula& formula) const;

  int at_least(const Number& bound) const;
  int above(const Number& bound) const;

  /// The function of this number whose results, value by value, are `images`.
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
/// How many of the literals are true.
SymbolicNumber count_of(Formula& formula, const std::vector<int>& literals);
SymbolicNumber choice(Formula& formula, int test, const SymbolicNumber& then,
                      const SymbolicNumber& otherwise);

/// Numbers, each with the literal that says that it takes part.
using Candidates = std::vector<std::pair<SymbolicNumber, int>>;

/// The extremes are arbitrary if no candidate takes part.
SymbolicNumber greatest_of(Formula& formula, const Candidates& candidates);
SymbolicNumber least_of(Formula& formula, const Candidates& candidates);

int is_at_most(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b);
int is_equal(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b);

}  // namespace tfvs::statement
