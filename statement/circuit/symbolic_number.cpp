#include "tfvs/statement/circuit/symbolic_number.hpp"

#include <algorithm>
#include <span>

namespace tfvs::statement {
namespace {

constexpr int always = Formula::truth;

std::vector<Number> sorted_once(std::vector<Number> values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

SymbolicNumber with_values(std::vector<Number> values, const auto& at_least) {
  std::vector<int> reaches{always};
  for (const Number& value : std::span(values).subspan(1)) reaches.push_back(at_least(value));
  return {std::move(values), std::move(reaches)};
}

bool has_unit_steps(const SymbolicNumber& number) {
  return std::ranges::adjacent_find(number.values(), [](const Number& a, const Number& b) {
           return a + 1 != b;
         }) == number.values().end();
}

// The clauses by which `literal` implies a + b >= total or, if it is negative, the opposite. With
// counts as operands they are those of Bailleux and Boufkhad's totalizer.
void define_sum(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b,
                const Number& total, int literal) {
  const std::size_t count = a.values().size();
  int previous = 0;
  for (std::size_t step = 0; step < count; ++step) {
    const std::size_t i = literal > 0 ? count - 1 - step : step;
    const int b_makes_up = b.at_least(total - a.values()[i]);
    // The clause before says the same of b under a weaker condition.
    if (std::exchange(previous, b_makes_up) == b_makes_up) continue;
    if (literal > 0) {
      formula.require({-literal, a.above(a.values()[i]), b_makes_up});
    } else {
      formula.require({-literal, -a.reaches()[i], -b_makes_up});
    }
  }
}

SymbolicNumber balanced_sum(Formula& formula, std::span<const SymbolicNumber> terms) {
  if (terms.size() <= 1) return terms.empty() ? SymbolicNumber() : terms.front();
  const SymbolicNumber left = balanced_sum(formula, terms.first(terms.size() / 2));
  return plus(formula, left, balanced_sum(formula, terms.subspan(terms.size() / 2)));
}

}  // namespace

SymbolicNumber::SymbolicNumber(std::vector<Number> values, std::vector<int> reaches) {
  reaches_.clear();
  for (std::size_t i = 0; i < values.size() && reaches[i] != -always; ++i) {
    // A value is impossible if reaching it means reaching a greater one.
    while (!reaches_.empty() && (reaches[i] == always || reaches[i] == reaches_.back())) {
      values_.pop_back();
      reaches_.pop_back();
    }
    values_.push_back(std::move(values[i]));
    reaches_.push_back(reaches[i]);
  }
}

SymbolicNumber SymbolicNumber::up_to(std::size_t most,
                                     const std::function<int(std::size_t)>& at_least) {
  std::vector<Number> values{0};
  std::vector<int> reaches{always};
  for (std::size_t k = 1; k <= most; ++k) {
    values.emplace_back(k);
    reaches.push_back(at_least(k));
  }
  return {std::move(values), std::move(reaches)};
}

SymbolicNumber SymbolicNumber::of_cases(Formula& formula, const Cases& cases) {
  if (cases.empty()) return {};
  std::map<Number, std::vector<int>, std::greater<>> by_value;
  for (const auto& [value, literal] : cases) by_value[value].push_back(literal);
  std::vector<Number> values;
  std::vector<int> reaches;
  for (auto& [value, literals] : by_value) {
    if (!reaches.empty()) literals.push_back(reaches.back());
    values.push_back(value);
    reaches.push_back(formula.any_of(std::move(literals)));
  }
  reaches.back() = always;
  return {{values.rbegin(), values.rend()}, {reaches.rbegin(), reaches.rend()}};
}

SymbolicNumber::Cases SymbolicNumber::cases(Formula& formula) const {
  Cases all;
  for (const Number& value : values_)
    all.emplace_back(value, formula.all_of({at_least(value), -above(value)}));
  return all;
}

int SymbolicNumber::reaches(std::vector<Number>::const_iterator value) const {
  return value == values_.end() ? -always : *(reaches_.begin() + (value - values_.begin()));
}

int SymbolicNumber::at_least(const Number& bound) const {
  return reaches(std::lower_bound(values_.begin(), values_.end(), bound));
}

int SymbolicNumber::above(const Number& bound) const {
  return reaches(std::upper_bound(values_.begin(), values_.end(), bound));
}

SymbolicNumber SymbolicNumber::mapped(Formula& formula, const std::vector<Number>& images) const {
  formula.grow(images.size() - 1);
  if (std::is_sorted(images.begin(), images.end())) {
    return with_values(sorted_once(images), [&](const Number& bound) {
      return *(reaches_.begin() +
               (std::lower_bound(images.begin(), images.end(), bound) - images.begin()));
    });
  }
  if (std::is_sorted(images.rbegin(), images.rend())) {
    return with_values(sorted_once(images), [&](const Number& bound) {
      return -reaches(values_.end() -
                      (std::lower_bound(images.rbegin(), images.rend(), bound) - images.rbegin()));
    });
  }
  Cases all = cases(formula);
  for (std::size_t i = 0; i < all.size(); ++i) all[i].first = images[i];
  return of_cases(formula, all);
}

SymbolicNumber SymbolicNumber::scaled(Formula& formula, const Number& factor,
                                      const Number& offset) const {
  std::vector<Number> images = values_;
  for (Number& image : images) image = image * factor + offset;
  return mapped(formula, images);
}

SymbolicNumber plus(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b) {
  if (a.values().size() > b.values().size()) return plus(formula, b, a);
  if (a.is_constant()) return b.scaled(formula, 1, a.values()[0]);
  std::vector<Number> totals;
  const auto make = [&] {
    return formula.defined(totals.size() - 1, [&formula, a, b, totals](std::size_t i, int literal) {
      define_sum(formula, a, b, totals[i + 1], literal);
    });
  };
  int next = 0;
  if (has_unit_steps(a) && has_unit_steps(b)) {
    for (std::size_t i = 0; i + 1 < a.values().size() + b.values().size(); ++i)
      totals.push_back(a.values()[0] + b.values()[0] + i);
    std::vector<int> operands = a.reaches();
    operands.insert(operands.end(), b.reaches().begin(), b.reaches().end());
    next = formula.shared("sum", operands, make);
  } else {
    formula.grow(a.values().size() * b.values().size());
    for (const Number& x : a.values()) {
      for (const Number& y : b.values()) totals.push_back(x + y);
    }
    totals = sorted_once(std::move(totals));
    next = make();
  }
  return with_values(totals, [&](const Number&) { return next++; });
}

SymbolicNumber sum_of(Formula& formula, const std::vector<SymbolicNumber>& terms) {
  return balanced_sum(formula, terms);
}

SymbolicNumber count_of(Formula& formula, const std::vector<int>& literals) {
  std::vector<SymbolicNumber> terms;
  for (const int literal : literals) {
    if (literal != -always) terms.push_back({{0, 1}, {always, literal}});
  }
  return sum_of(formula, terms);
}

SymbolicNumber choice(Formula& formula, int test, const SymbolicNumber& then,
                      const SymbolicNumber& otherwise) {
  if (std::abs(test) == always) return test == always ? then : otherwise;
  std::vector<Number> values = then.values();
  values.insert(values.end(), otherwise.values().begin(), otherwise.values().end());
  return with_values(sorted_once(std::move(values)), [&](const Number& bound) {
    return formula.choice(test, then.at_least(bound), otherwise.at_least(bound));
  });
}

SymbolicNumber greatest_of(Formula& formula, const Candidates& candidates) {
  std::vector<Number> values;
  for (const auto& [number, takes_part] : candidates)
    values.insert(values.end(), number.values().begin(), number.values().end());
  if (values.empty()) return {};
  return with_values(sorted_once(std::move(values)), [&](const Number& bound) {
    std::vector<int> ways;
    for (const auto& [number, takes_part] : candidates)
      ways.push_back(formula.all_of({takes_part, number.at_least(bound)}));
    return formula.any_of(std::move(ways));
  });
}

SymbolicNumber least_of(Formula& formula, const Candidates& candidates) {
  Candidates negated;
  for (const auto& [number, takes_part] : candidates)
    negated.emplace_back(number.scaled(formula, -1), takes_part);
  return greatest_of(formula, negated).scaled(formula, -1);
}

int is_at_most(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b) {
  if (b.is_constant()) return -a.above(b.values()[0]);
  std::vector<int> keeps_up;
  for (const Number& value : a.values())
    keeps_up.push_back(formula.any_of({-a.at_least(value), b.at_least(value)}));
  return formula.all_of(std::move(keeps_up));
}

int is_equal(Formula& formula, const SymbolicNumber& a, const SymbolicNumber& b) {
  return formula.all_of({is_at_most(formula, a, b), is_at_most(formula, b, a)});
}

}  // namespace tfvs::statement
