#include "tfvs/statement/circuit/formula.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/random.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::statement {
namespace {

constexpr std::size_t size_of_a_variable = 10;

}  // namespace

std::vector<int> negated(std::vector<int> literals) {
  for (int& literal : literals) literal = -literal;
  return literals;
}

std::size_t Formula::LiteralsHash::operator()(const std::vector<int>& literals) const {
  std::uint64_t hash = 0;
  for (const int literal : literals) hash = mix(hash, static_cast<std::uint32_t>(literal));
  return hash;
}

Formula::Formula(const Stop& stop, std::size_t max_size) : max_size_(max_size), counter_(stop) {
  name(truth, "true");
}

void Formula::grow(std::size_t amount) {
  counter_.tick(40 * amount);
  require_room(static_cast<double>(amount));
  size_ += amount;
}

void Formula::require_room(double amount) const {
  if (amount > static_cast<double>(room()))
    throw TooLarge("the formula", "its size would be over " + io::with_commas(max_size_));
}

int Formula::defined(std::size_t count, Define define) {
  grow(size_of_a_variable * count);
  const auto first = static_cast<int>(variables_.size());
  variables_.resize(variables_.size() + count, {.block = define ? blocks_.size() : 0});
  if (define) blocks_.push_back({first, std::move(define)});
  return first;
}

int Formula::shared(std::string_view kind, const std::vector<int>& key,
                    const std::function<int()>& make) {
  counter_.tick(100);
  auto of_kind = shared_.find(kind);
  if (of_kind == shared_.end()) of_kind = shared_.emplace(kind, Known()).first;
  if (const auto known = of_kind->second.find(key); known != of_kind->second.end())
    return known->second;
  const int made = make();
  grow(key.size());
  of_kind->second.emplace(key, made);
  return made;
}

int Formula::all_of(std::vector<int> literals) {
  counter_.tick(50);
  if (std::ranges::count(literals, -truth) > 0) return -truth;
  std::erase(literals, truth);
  std::ranges::sort(literals, {},
                    [](int literal) { return std::pair(std::abs(literal), literal); });
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  if (literals.size() <= 1) return literals.empty() ? truth : literals.front();
  if (std::ranges::adjacent_find(literals, [](int a, int b) { return a == -b; }) != literals.end())
    return -truth;
  const auto [gate, is_new] = conjunctions_.try_emplace(std::move(literals), 0);
  if (is_new) {
    gate->second = new_variable();
    variables_.back().operands = &gate->first;
  }
  return gate->second;
}

int Formula::any_of(std::vector<int> literals) {
  return -all_of(negated(std::move(literals)));
}

int Formula::choice(int test, int then, int otherwise) {
  if (then == otherwise) return then;
  if (then == truth) return any_of({test, otherwise});
  if (otherwise == truth) return any_of({-test, then});
  return any_of({all_of({test, then}), all_of({-test, otherwise})});
}

int Formula::need(int literal) {
  Variable& variable = variables_[static_cast<std::size_t>(std::abs(literal))];
  if (variable.number == 0) variable.number = ++numbered_;
  if (!std::exchange(literal > 0 ? variable.is_needed_true : variable.is_needed_false, true))
    undefined_.push_back(literal);
  return literal > 0 ? variable.number : -variable.number;
}

// A list of waiting literals takes the place of recursion, for circuits can be very deep.
void Formula::define_needed() {
  if (being_defined_ != 0) return;
  while (!undefined_.empty()) {
    const int literal = being_defined_ = undefined_.back();
    undefined_.pop_back();
    const Variable variable = variable_of(literal);
    if (variable.block != 0) {
      const Block& block = blocks_[variable.block];
      block.define(static_cast<std::size_t>(std::abs(literal) - block.first), literal);
    } else if (variable.operands != nullptr && literal > 0) {
      for (const int operand : *variable.operands) require({-literal, operand});
    } else if (variable.operands != nullptr) {
      sat::Clause one_is_false = negated(*variable.operands);
      one_is_false.push_back(-literal);
      require(one_is_false);
    }
  }
  being_defined_ = 0;
}

void Formula::require(const sat::Clause& clause) {
  if (std::ranges::count(clause, truth) > 0) return;
  grow(clause.size());
  const std::size_t start = literals_.size();
  for (const int literal : clause) {
    if (literal == -truth) continue;
    // The head of a definition is no use of its negation.
    const bool is_head = literal == -being_defined_;
    const int number = variable_of(literal).number;
    literals_.push_back(!is_head ? need(literal) : literal > 0 ? number : -number);
  }
  if (literals_.size() == start) literals_.push_back(-truth);
  literals_.push_back(0);
  ++clauses_;
  define_needed();
}

void Formula::extend_definition(int literal, sat::Clause implied) {
  const int outer = std::exchange(being_defined_, literal);
  implied.push_back(-literal);
  require(implied);
  being_defined_ = outer;
  define_needed();
}

void Formula::require_exact(int literal) {
  need(literal);
  need(-literal);
  define_needed();
}

void Formula::require_ordered(const std::vector<int>& smaller, const std::vector<int>& larger) {
  int tied = truth;
  for (std::size_t i = 0; i < smaller.size(); ++i) {
    if (smaller[i] == larger[i]) continue;
    require({-tied, -smaller[i], larger[i]});
    // Places that always differ decide the order.
    if (smaller[i] == -larger[i]) return;
    const int still_tied = new_variable();
    require({-tied, -smaller[i], still_tied});
    require({-tied, larger[i], still_tied});
    tied = still_tied;
  }
}

void Formula::give_reason(std::string reason) {
  reasons_.emplace_back(clauses_, std::move(reason));
}

void Formula::name(int variable, std::string meaning) {
  names_.emplace_back(variable, std::move(meaning));
}

std::string Formula::dimacs() const {
  std::string text;
  for (const auto& [variable, meaning] : names_) {
    if (const int number = variable_of(variable).number; number != 0)
      text += fmt::format("c variable {}: {}\n", number, io::printable(meaning));
  }
  text += "c Each other variable is a gate, a step of a count, or part of a guess.\n";
  for (auto reason = reasons_.begin(); reason != reasons_.end(); ++reason) {
    const std::size_t last = reason + 1 == reasons_.end() ? clauses_ : (reason + 1)->first;
    if (last == reason->first) continue;
    text += fmt::format("c clauses {} to {}: {}\n", reason->first + 1, last,
                        io::printable(reason->second));
  }
  text += fmt::format("p cnf {} {}\n", numbered_, clauses_);
  WorkCounter counter(stop());
  for (const int literal : literals_) {
    counter.tick(20);
    text.append(fmt::format_int(literal).c_str()).push_back(literal == 0 ? '\n' : ' ');
  }
  return text;
}

}  // namespace tfvs::statement
