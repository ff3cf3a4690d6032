// A forward checker for DRAT proofs (Wetzler, Heule and Hunt, 2014). Each added clause must follow
// by unit propagation, or be a resolution asymmetric tautology. Both kinds keep a satisfiable
// formula satisfiable, so reaching the empty clause shows that the formula has no model.

#include "tfvs/verify/judge/drat.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <unordered_map>
#include <vector>

#include "tfvs/core/random.hpp"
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

// The same for every order of the literals.
std::uint64_t hash_of(const Literals& clause) {
  std::uint64_t hash = 0;
  for (const Literal l : clause) hash += mix(0, l);
  return hash;
}

// A formula under unit propagation, with two watched literals at the front of each clause. Units
// once derived are kept, even if their reasons are deleted.
class Formula {
 public:
  explicit Formula(WorkCounter& counter) : counter_(counter) {}

  void add(const Literals& literals) {
    make_room(literals);
    Literals clause = as_set(literals);
    const auto usable =
        std::partition(clause.begin(), clause.end(), [&](Literal l) { return !is_false(l); }) -
        clause.begin();
    const std::uint64_t hash = hash_of(clause);
    Literals& kept = clauses_.emplace(hash, std::move(clause))->second;
    for (std::size_t i = 0; i < 2 && usable >= 2; ++i)
      watchers_[kept[i]].push_back(
          {kept.data(), static_cast<std::uint32_t>(kept.size()), kept[1 - i]});
    if (usable == 0 || (usable == 1 && !propagates({kept[0]}))) contradictory_ = true;
  }

  // Deleting a clause that is not there changes nothing, and so cannot help a false proof.
  void remove(const Literals& literals) {
    const Literals wanted = as_set(literals);
    for (auto [found, end] = clauses_.equal_range(hash_of(wanted)); found != end; ++found) {
      const Literals& clause = found->second;
      if (as_set(clause) != wanted) continue;
      for (std::size_t i = 0; i < 2 && i < clause.size(); ++i) {
        std::vector<Watcher>& watchers = watchers_[clause[i]];
        const auto own = std::ranges::find(watchers, clause.data(), &Watcher::literals);
        if (own != watchers.end()) watchers.erase(own);
      }
      clauses_.erase(found);
      return;
    }
  }

  bool admits(const Literals& clause) {
    make_room(clause);
    return is_implied(clause) || is_resolution_tautology(clause);
  }

 private:
  struct Watcher {
    Literal* literals;
    std::uint32_t size;
    // Some literal of the clause. While it is true, the clause need not be looked at.
    Literal other;
  };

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
    for (const auto& [hash, other] : clauses_) {
      counter_.tick(50);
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
    std::vector<Watcher>& watchers = watchers_[falsified];
    counter_.tick(10 + 3 * watchers.size());
    const std::uint8_t* const is_true = is_true_.data();
    Watcher* end = watchers.data() + watchers.size();
    bool is_consistent = true;
    for (Watcher* watcher = watchers.data(); watcher != end && is_consistent;) {
      if (is_true[watcher->other] != 0) {
        ++watcher;
      } else if (watcher->size > 2 && moves_on(*watcher, falsified)) {
        *watcher = *--end;
      } else {
        is_consistent = assign((watcher++)->other);
      }
    }
    watchers.resize(static_cast<std::size_t>(end - watchers.data()));
    return is_consistent;
  }

  // Lets a literal that is not false watch the clause in place of `falsified`, if that is needed
  // and possible. Otherwise `watcher.other` becomes a literal that is true or has to be.
  bool moves_on(Watcher& watcher, Literal falsified) {
    Literal* const clause = watcher.literals;
    watcher.other = clause[0] ^ clause[1] ^ falsified;
    if (is_true_[watcher.other] != 0) return false;
    for (Literal* spare = clause + 2; spare != clause + watcher.size; ++spare) {
      if (is_false(*spare)) continue;
      if (is_true_[*spare] != 0) {
        watcher.other = *spare;
        return false;
      }
      clause[0] = watcher.other;
      clause[1] = std::exchange(*spare, falsified);
      watchers_[clause[1]].push_back(watcher);
      return true;
    }
    return false;
  }

  WorkCounter& counter_;
  // The clauses by their hashes. The literals of each stay where they are until it is deleted.
  std::unordered_multimap<std::uint64_t, Literals> clauses_;
  std::vector<std::vector<Watcher>> watchers_;
  std::vector<std::uint8_t> is_true_;
  Literals trail_;
  bool contradictory_ = false;
};

void skip_spaces(std::string_view& text) {
  while (!text.empty() && std::string_view(" \t\r\n").find(text[0]) != std::string_view::npos)
    text.remove_prefix(1);
}

// Skips spaces and comment lines. False at the end of the text.
bool has_more(std::string_view& text) {
  for (skip_spaces(text); text.starts_with('c'); skip_spaces(text))
    text.remove_prefix(std::min(text.find('\n'), text.size()));
  return !text.empty();
}

bool takes_word(std::string_view& text, std::string_view word) {
  skip_spaces(text);
  if (!text.starts_with(word)) return false;
  text.remove_prefix(word.size());
  return true;
}

bool takes_number(std::string_view& text, long& number) {
  skip_spaces(text);
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return error == std::errc();
}

std::optional<Literals> take_clause(std::string_view& text, long variables) {
  Literals clause;
  for (long literal = 0;
       takes_number(text, literal) && literal >= -variables && literal <= variables;) {
    if (literal == 0) return clause;
    clause.push_back(static_cast<Literal>(2 * std::labs(literal) + (literal < 0 ? 1 : 0)));
  }
  return std::nullopt;
}

void read_formula(Formula& formula, std::string_view text, WorkCounter& counter) {
  long variables = 0;
  long clauses = 0;
  if (!has_more(text) || !takes_word(text, "p") || !takes_word(text, "cnf") ||
      !takes_number(text, variables) || !takes_number(text, clauses) || variables < 0 ||
      variables > max_variable) {
    throw Rejection("the formula has no valid `p cnf` line");
  }
  long count = 0;
  for (; has_more(text); ++count) {
    counter.tick(500);
    const std::optional<Literals> clause = take_clause(text, variables);
    if (!clause)
      throw Rejection("clause " + std::to_string(count + 1) +
                      " of the formula is malformed or cut short");
    formula.add(*clause);
  }
  if (count != clauses) throw Rejection("the formula has another number of clauses than it states");
}

void check_steps(Formula& formula, const NextSteps& next_steps, WorkCounter& counter) {
  long count = 0;
  const auto reject = [&](const char* fault) {
    throw Rejection("step " + std::to_string(count) + " of the proof " + fault);
  };
  while (const std::optional<std::string> steps = next_steps()) {
    for (std::string_view rest = *steps; has_more(rest);) {
      ++count;
      counter.tick(2000);
      const bool deletes = takes_word(rest, "d");
      const std::optional<Literals> clause = take_clause(rest, max_variable);
      if (!clause) return reject("is malformed or cut short");
      if (deletes) {
        formula.remove(*clause);
        continue;
      }
      if (!formula.admits(*clause)) return reject("does not follow");
      if (clause->empty()) return;
      formula.add(*clause);
    }
  }
  throw Rejection("the proof ends before the empty clause");
}

}  // namespace

std::optional<std::string> find_proof_fault(std::string_view formula, const NextSteps& next_steps,
                                            const Stop& stop) {
  WorkCounter counter(stop);
  Formula clauses(counter);
  try {
    read_formula(clauses, formula, counter);
    check_steps(clauses, next_steps, counter);
    return std::nullopt;
  } catch (const Rejection& rejection) {
    return rejection.what();
  }
}

}  // namespace tfvs::judge
