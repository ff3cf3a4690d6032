// A forward checker for DRAT proofs (Wetzler, Heule and Hunt, 2014). Each added clause must follow
// by unit propagation, or be a resolution asymmetric tautology. Both kinds keep a satisfiable
// formula satisfiable, so reaching the empty clause shows that the formula has no model.

#include "tfvs/verify/judge/drat.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::judge {
namespace {

// Variable v is 2v, and its negation 2v + 1.
using Literal = std::uint32_t;
using Literals = std::vector<Literal>;
constexpr long max_variable = 1 << 24;

struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Literals as_set(Literals clause) {
  std::sort(clause.begin(), clause.end());
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  return clause;
}

// A formula under unit propagation, with two watched literals at the front of each clause. Units
// once derived are kept, even if their reasons are deleted.
class Formula {
 public:
  void add(const Literals& literals) {
    make_room(literals);
    Literals clause = as_set(literals);
    ids_.emplace(clause, clauses_.size());
    const auto usable =
        std::partition(clause.begin(), clause.end(), [&](Literal l) { return !is_false(l); }) -
        clause.begin();
    if (usable >= 2) {
      watchers_[clause[0]].push_back(clauses_.size());
      watchers_[clause[1]].push_back(clauses_.size());
    }
    clauses_.push_back(clause);
    if (usable == 0 || (usable == 1 && !propagates({clause[0]}))) contradictory_ = true;
  }

  // Deleting a clause that is not there changes nothing, and so cannot help a false proof.
  void remove(const Literals& clause) {
    const auto found = ids_.find(as_set(clause));
    if (found == ids_.end()) return;
    clauses_[found->second].clear();
    ids_.erase(found);
  }

  bool admits(const Literals& clause) {
    make_room(clause);
    return is_implied(clause) || is_resolution_tautology(clause);
  }

 private:
  bool is_false(Literal l) const { return is_true_[l ^ 1U] != 0; }

  void make_room(const Literals& clause) {
    for (const Literal l : clause) {
      if ((l | 1U) < is_true_.size()) continue;
      is_true_.resize((l | 1U) + 1);
      watchers_.resize(is_true_.size());
    }
  }

  // RUP: with all its literals false, propagation meets a conflict.
  bool is_implied(Literals clause) {
    if (contradictory_) return true;
    for (Literal& l : clause) l ^= 1U;
    const std::size_t kept = trail_.size();
    const bool conflict = !propagates(clause);
    for (; trail_.size() > kept; trail_.pop_back()) is_true_[trail_.back()] = 0;
    return conflict;
  }

  // RAT: every resolvent on the first literal is implied. A kept unit counts as a clause too.
  bool is_resolution_tautology(const Literals& clause) {
    if (clause.empty() || is_false(clause[0])) return false;
    for (const Literals& other : clauses_) {
      Literals resolvent = other;
      if (std::erase(resolvent, clause[0] ^ 1U) == 0) continue;
      resolvent.insert(resolvent.end(), clause.begin(), clause.end());
      if (!is_implied(resolvent)) return false;
    }
    return true;
  }

  bool assign(Literal l) {
    if (is_false(l)) return false;
    if (is_true_[l] == 0) trail_.push_back(l);
    is_true_[l] = 1;
    return true;
  }

  // Makes the literals true and propagates. False on a conflict.
  bool propagates(const Literals& literals) {
    std::size_t next = trail_.size();
    for (const Literal l : literals) {
      if (!assign(l)) return false;
    }
    for (; next < trail_.size(); ++next) {
      if (!visit_watchers(trail_[next] ^ 1U)) return false;
    }
    return true;
  }

  bool visit_watchers(Literal falsified) {
    std::vector<std::size_t>& watchers = watchers_[falsified];
    for (std::size_t i = watchers.size(); i-- > 0;) {
      Literals& clause = clauses_[watchers[i]];
      if (!clause.empty()) {
        if (clause[0] == falsified) std::swap(clause[0], clause[1]);
        if (is_true_[clause[0]] != 0) continue;
        const auto spare =
            std::find_if(clause.begin() + 2, clause.end(), [&](Literal l) { return !is_false(l); });
        if (spare == clause.end()) {
          if (!assign(clause[0])) return false;
          continue;
        }
        std::swap(clause[1], *spare);
        watchers_[clause[1]].push_back(watchers[i]);
      }
      watchers[i] = watchers.back();
      watchers.pop_back();
    }
    return true;
  }

  std::vector<Literals> clauses_;  // a deleted one is empty
  std::multimap<Literals, std::size_t> ids_;
  std::vector<std::vector<std::size_t>> watchers_;
  std::vector<std::uint8_t> is_true_;
  Literals trail_;
  bool contradictory_ = false;
};

// Skips comment lines. False at the end of the text.
bool has_more(std::istream& text) {
  for (std::string comment; (text >> std::ws).peek() == 'c';) std::getline(text, comment);
  return text.good();
}

Literals read_clause(std::istream& text, long variables, const std::string& place) {
  Literals clause;
  for (long literal = 0; text >> literal && literal >= -variables && literal <= variables;) {
    if (literal == 0) return clause;
    clause.push_back(static_cast<Literal>(2 * std::labs(literal) + (literal < 0 ? 1 : 0)));
  }
  throw Rejection(place + " is malformed or cut short");
}

Formula read_formula(std::istream& text, WorkCounter& counter) {
  std::string p;
  std::string cnf;
  long variables = 0;
  long clauses = 0;
  if (!has_more(text) || !(text >> p >> cnf >> variables >> clauses) || p != "p" || cnf != "cnf" ||
      variables < 0 || variables > max_variable) {
    throw Rejection("the formula has no valid `p cnf` line");
  }
  Formula formula;
  long count = 0;
  while (has_more(text)) {
    counter.tick(2000);
    formula.add(
        read_clause(text, variables, "clause " + std::to_string(++count) + " of the formula"));
  }
  if (count != clauses) throw Rejection("the formula has another number of clauses than it states");
  return formula;
}

void check_steps(Formula formula, std::istream& proof, WorkCounter& counter) {
  for (long count = 1; has_more(proof); ++count) {
    counter.tick(20'000);
    const std::string step = "step " + std::to_string(count) + " of the proof";
    if (proof.peek() == 'd') {
      formula.remove(read_clause(proof.ignore(), max_variable, step));
      continue;
    }
    const Literals clause = read_clause(proof, max_variable, step);
    if (!formula.admits(clause)) throw Rejection(step + " does not follow");
    if (clause.empty()) return;
    formula.add(clause);
  }
  throw Rejection("the proof ends before the empty clause");
}

}  // namespace

std::optional<std::string> find_proof_fault(std::string_view formula, std::string_view proof,
                                            const Stop& stop) {
  WorkCounter counter(stop);
  std::istringstream formula_text{std::string(formula)};
  std::istringstream proof_text{std::string(proof)};
  try {
    check_steps(read_formula(formula_text, counter), proof_text, counter);
    return std::nullopt;
  } catch (const Rejection& rejection) {
    return rejection.what();
  }
}

}  // namespace tfvs::judge
