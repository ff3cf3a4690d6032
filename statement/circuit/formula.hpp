#pragma once

// A formula in conjunctive normal form that is built as a circuit. Each gate stands for a truth,
// but gets its clauses only once a required clause depends on it, and only for the sign with which
// it is used there (Plaisted and Greenbaum, 1986). So the caller builds gates freely, and never
// has to know which of them will be negated.

#include <cstdlib>
#include <deque>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/sat/sat_solver.hpp"

namespace tfvs::statement {

/// The negation of each literal. As a clause, the result says that not all of `literals` are true.
std::vector<int> negated(std::vector<int> literals);

class Formula {
 public:
  /// A literal that is always true. Its negation is always false.
  static constexpr int truth = 1;
  /// A size that takes about a gigabyte inside CaDiCaL.
  static constexpr std::size_t default_max_size = 80'000'000;
  /// About what a small gate adds to size(), with its variable and its clauses. Estimates of a
  /// formula's size use this to choose an encoding, so changing it changes formulas.
  static constexpr double size_of_a_gate = 25;

  /// Adds the clauses by which `literal`, the variable `index` of a block or its negation, implies
  /// what it stands for.
  using Define = std::function<void(std::size_t index, int literal)>;

  /// Building throws Stopped when `stop` says so, and TooLarge when size() passes `max_size`.
  explicit Formula(const Stop& stop = {}, std::size_t max_size = default_max_size);
  /// Definitions refer to their formula, so it cannot be copied.
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;

  /// A variable that the solver may set freely.
  int new_variable() { return defined(1, {}); }
  /// The first of `count` consecutive variables, for which `define` is called as they are needed.
  int defined(std::size_t count, Define define);
  /// The result of `make`, which is called once for each kind and key.
  int shared(std::string_view kind, const std::vector<int>& key, const std::function<int()>& make);

  /// Literals that stand for all, or any, of `literals` being true.
  int all_of(std::vector<int> literals);
  int any_of(std::vector<int> literals);
  int choice(int test, int then, int otherwise);

  void require(const sat::Clause& clause);
  /// Makes the literal's value in each model that of the truth that it stands for.
  void require_exact(int literal);
  /// Requires `literal` to imply the clause, as a part of its definition that may come late.
  void extend_definition(int literal, sat::Clause implied);
  /// Requires that `smaller` is at most `larger`, each read as a binary number.
  void require_ordered(const std::vector<int>& smaller, const std::vector<int>& larger);

  /// Says why the clauses from here on are required. dimacs() lists the reasons and the names.
  void give_reason(std::string reason);
  void name(int variable, std::string meaning);

  /// The literals of the clauses, and ten for each variable.
  std::size_t size() const { return size_; }
  std::size_t room() const { return max_size_ - size_; }
  /// Counts `amount` into size(), for work on the formula that leaves no clause.
  void grow(std::size_t amount);
  /// Throws TooLarge at once if adding `amount` would, so that no time is lost on building.
  void require_room(double amount) const;
  const Stop& stop() const { return counter_.stop(); }

  /// Gives the solver the clauses from the place `from` on, and returns the place after them.
  template <class Solver>
  std::size_t add_to(Solver& solver, std::size_t from = 0) const;
  /// The literal's value in the solver's model. A variable in no clause is false.
  template <class Solver>
  bool is_true(Solver& solver, int literal) const {
    const int number = variable_of(literal).number;
    return (number != 0 && solver.is_true(number)) == (literal > 0);
  }
  /// The literal in the numbering of add_to(), or 0 if no clause holds its variable.
  int as_solvers_see(int literal) const {
    return (literal > 0 ? 1 : -1) * variable_of(literal).number;
  }
  std::string dimacs() const;

 private:
  struct Variable {
    /// The number that solvers and files see. It is 0 until a clause holds the variable.
    int number = 0;
    bool is_needed_true = false;
    bool is_needed_false = false;
    /// Either the operands of a conjunction, or a place in `blocks_`.
    const std::vector<int>* operands = nullptr;
    std::size_t block = 0;
  };

  struct Block {
    int first;
    Define define;
  };

  struct LiteralsHash {
    std::size_t operator()(const std::vector<int>& literals) const;
  };
  using Known = std::unordered_map<std::vector<int>, int, LiteralsHash>;

  const Variable& variable_of(int literal) const {
    return variables_[static_cast<std::size_t>(std::abs(literal))];
  }
  /// The literal as solvers see it. From now on it is needed with this sign.
  int need(int literal);
  void define_needed();

  std::vector<Variable> variables_{{}, {.number = 1}};
  /// A deque, because a definition may add blocks while it runs.
  std::deque<Block> blocks_{{}};
  Known conjunctions_;
  std::map<std::string, Known, std::less<>> shared_;
  std::vector<int> undefined_;
  /// The literal whose definition is running, or 0.
  int being_defined_ = 0;

  /// All clauses in one block, each ended by 0. Millions of small ones would be slow to free.
  std::vector<int> literals_{truth, 0};
  std::size_t clauses_ = 1;
  int numbered_ = 1;
  /// Each reason, with the number of clauses before it.
  std::vector<std::pair<std::size_t, std::string>> reasons_;
  std::vector<std::pair<int, std::string>> names_;

  std::size_t size_ = 0;
  std::size_t max_size_;
  WorkCounter counter_;
};

template <class Solver>
std::size_t Formula::add_to(Solver& solver, std::size_t from) const {
  WorkCounter counter(stop());
  sat::Clause clause;
  for (; from < literals_.size(); ++from) {
    counter.tick(50);
    if (literals_[from] != 0) {
      clause.push_back(literals_[from]);
      continue;
    }
    solver.add(clause);
    clause.clear();
  }
  return from;
}

}  // namespace tfvs::statement
