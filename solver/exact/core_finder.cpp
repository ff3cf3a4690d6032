// Finds unsatisfiable cores with CaDiCaL's assumptions, and shrinks them.

#include "tfvs/solver/exact/core_finder.hpp"

#include "tfvs/solver/exact/counted_cadical.hpp"
#include "tfvs/solver/exact/drat_trace.hpp"

namespace tfvs::solver {
namespace {

constexpr int no_limit = -1;
constexpr int conflicts_to_shrink = 1000;

// CaDiCaL renamed reserve() to resize().
template <class Solver>
void declare_variables(Solver& solver, int count) {
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

}  // namespace

CoreFinder::CoreFinder(int variables, WorkCounter& counter, ClauseObserver* observer)
    : cadical_(std::make_unique<CountedCadical>(counter)),
      variables_(variables),
      observer_(observer) {
  CaDiCaL::Solver& solver = *cadical_->solver;
  // With these, a clause of the trace might not follow by unit propagation. They would also redo
  // their work on all clauses in each of thousands of calls.
  for (const char* option : {"elim", "fastelim", "block", "cover", "condition"})
    turn_off(solver, option);
  set_option(solver, "binary", 1);
  if (observer != nullptr) cadical_->start_trace();
  declare_variables(solver, variables);
}

CoreFinder::~CoreFinder() = default;

void CoreFinder::add(const std::vector<int>& clause) {
  cadical_->counter.tick(300);
  for (const int literal : clause) cadical_->solver->add(literal);
  cadical_->solver->add(0);
}

void CoreFinder::add_cycle(const std::vector<int>& in_order) {
  if (observer_ != nullptr) observer_->add_cycle(in_order);
  add(in_order);
}

// The totalizer of Bailleux and Boufkhad.
std::vector<int> CoreFinder::count(const std::vector<int>& inputs) {
  if (inputs.empty()) return {};
  if (inputs.size() == 1) return {inputs[0]};
  const auto middle = inputs.begin() + static_cast<long>(inputs.size() / 2);
  const std::vector<int> left = count({inputs.begin(), middle});
  const std::vector<int> right = count({middle, inputs.end()});
  std::vector<int> counts(inputs.size());
  for (int& variable : counts) variable = ++variables_;
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = i == 0 ? 1 : 0; j <= right.size(); ++j) {
      std::vector<int> clause{counts[i + j - 1]};
      if (i > 0) clause.push_back(-left[i - 1]);
      if (j > 0) clause.push_back(-right[j - 1]);
      if (observer_ != nullptr) observer_->add_counting(clause);
      add(clause);
    }
  }
  return counts;
}

bool CoreFinder::narrow_to_core(std::vector<int>& variables, int max_conflicts) {
  CaDiCaL::Solver& solver = *cadical_->solver;
  cadical_->counter.tick(5000 + 100 * variables.size());
  for (const int variable : variables) solver.assume(-variable);
  solver.limit("conflicts", max_conflicts);
  const int status = cadical_->solve();
  if (observer_ != nullptr) {
    report_drat_steps(cadical_->trace->content(), *observer_);
    cadical_->trace->clear();
  }
  if (status != CountedCadical::unsatisfiable) {
    if (max_conflicts == no_limit && status != CountedCadical::satisfiable)
      throw std::logic_error("CaDiCaL gave up");
    return false;
  }
  std::erase_if(variables, [&](int variable) { return !solver.failed(-variable); });
  // What it rests on may be forgotten in the next call.
  if (observer_ != nullptr) observer_->derive(variables);
  return true;
}

std::vector<int> CoreFinder::core_among(std::vector<int> variables) {
  if (!narrow_to_core(variables, no_limit)) return {};
  // Three vertices are a triangle, and seldom worth shrinking.
  if (variables.size() <= 3) return variables;
  for (const int variable : std::vector<int>(variables)) {
    std::vector<int> smaller = variables;
    if (std::erase(smaller, variable) > 0 && narrow_to_core(smaller, conflicts_to_shrink))
      variables = smaller;
  }
  return variables;
}

bool CoreFinder::is_true(int variable) {
  return cadical_->solver->val(variable) > 0;
}

}  // namespace tfvs::solver
