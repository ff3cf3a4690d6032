#include "tfvs/solver/proof/clause_record.hpp"

#include <algorithm>
#include <boost/range/iterator_range_core.hpp>
#include <cstdlib>

#include "tfvs/core/random.hpp"
#include "tfvs/core/stop_reasons.hpp"

namespace tfvs::solver {
namespace {

// About 500 MB.
constexpr std::size_t max_grounds = 100'000'000;

std::vector<Propagator::Literal> literals_of(std::span<const int> clause) {
  std::vector<Propagator::Literal> literals;
  literals.reserve(clause.size());
  for (const int l : clause)
    literals.push_back(static_cast<Propagator::Literal>(2 * (std::abs(l) - 1) + (l < 0 ? 1 : 0)));
  return literals;
}

std::uint64_t hash_of_set(const std::vector<Propagator::Literal>& literals) {
  std::uint64_t sum = 0;
  for (const Propagator::Literal l : literals) sum += mix(l, 0);
  return sum;
}

}  // namespace

void ClauseRecord::add(Kind kind, const Literals& clause, std::span<const std::uint32_t> grounds) {
  grounds_.insert(grounds_.end(), grounds.begin(), grounds.end());
  entries_.push_back({kind, static_cast<std::uint32_t>(grounds_.size())});
  propagator_.add(clause);
}

// So that no later clause has to derive them again.
void ClauseRecord::state_forced_literals() {
  while (const auto literal = propagator_.next_forced()) {
    const Literals unit{*literal};
    add(Kind::lemma, unit, propagator_.derivation(unit));
  }
}

void ClauseRecord::add_cycle(std::span<const int> in_order) {
  const Literals clause = literals_of(in_order);
  add(Kind::cycle, clause, clause);
}

void ClauseRecord::add_counting(std::span<const int> clause) {
  add(Kind::counting, literals_of(clause), {});
}

void ClauseRecord::derive(std::span<const int> clause) {
  if (grounds_.size() > max_grounds) throw TooLarge("the proof", "too many clauses");
  state_forced_literals();
  const Literals lemma = literals_of(clause);
  const std::vector<Propagator::Id> grounds = propagator_.derivation(lemma);
  // A tautology. Any other gap shows when a core needs it.
  if (grounds.empty()) return;
  // CaDiCaL deletes the two clauses of an equivalence, and brings them back without a word.
  if (lemma.size() > 2) lemmas_by_hash_.emplace(hash_of_set(lemma), entries_.size());
  add(Kind::lemma, lemma, grounds);
}

void ClauseRecord::forget(std::span<const int> clause) {
  const auto found = lemmas_by_hash_.find(hash_of_set(literals_of(clause)));
  if (found == lemmas_by_hash_.end()) return;
  propagator_.retire(found->second);
  lemmas_by_hash_.erase(found);
}

void ClauseRecord::pay_for(std::span<const int> core) {
  state_forced_literals();
  const Literals clause = literals_of(core);
  const std::vector<Propagator::Id> grounds = propagator_.derivation(clause);
  if (grounds.empty()) throw std::logic_error("a core does not follow from CaDiCaL's proof");
  add(Kind::core, clause, grounds);
}

auto ClauseRecord::grounds_of(std::size_t id) const {
  return boost::make_iterator_range(grounds_.begin() + (id == 0 ? 0 : entries_[id - 1].end),
                                    grounds_.begin() + entries_[id].end);
}

void ClauseRecord::write(StepWriter& out, const Stop& stop) const {
  if (std::ranges::count(entries_, Kind::core, &Entry::kind) == 0) return;
  WorkCounter counter(stop);
  std::vector<bool> is_needed(entries_.size());
  for (std::size_t id = entries_.size(); id-- > 0; counter.tick(100)) {
    const Kind kind = entries_[id].kind;
    if (kind == Kind::core || kind == Kind::counting) is_needed[id] = true;
    if (!is_needed[id] || kind == Kind::cycle) continue;
    for (const std::uint32_t earlier : grounds_of(id)) is_needed[earlier] = true;
  }
  out.line("s");
  std::vector<std::uint32_t> number(entries_.size());
  for (std::uint32_t id = 0, next = 0; id < entries_.size(); ++id, counter.tick(500)) {
    if (!is_needed[id]) continue;
    number[id] = next++;
    // The checker makes the counting clauses itself, in the same order.
    const Kind kind = entries_[id].kind;
    if (kind == Kind::counting) continue;
    std::vector<std::size_t> numbers;
    if (kind == Kind::cycle) {
      for (const std::uint32_t literal : grounds_of(id)) numbers.push_back(literal / 2);
      out.line("c", {}, numbers);
      continue;
    }
    const std::span literals = propagator_.literals(id);
    numbers.assign(literals.begin(), literals.end());
    std::ranges::sort(numbers);
    for (const std::uint32_t earlier : grounds_of(id)) numbers.push_back(number[earlier]);
    out.line("l", {literals.size()}, numbers);
    if (kind == Kind::core) out.line("y");
  }
  out.line(".");
}

}  // namespace tfvs::solver
