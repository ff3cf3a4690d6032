#include "tfvs/solver/proof/propagator.hpp"

#include <algorithm>
#include <utility>

namespace tfvs::solver {

void Propagator::make_room(std::span<const Literal> clause) {
  for (const Literal l : clause) {
    if (l < is_true_.size()) continue;
    is_true_.resize((l | 1U) + 1);
    watches_.resize(is_true_.size());
    reason_.resize(is_true_.size() / 2);
    is_seen_.resize(reason_.size());
  }
}

void Propagator::assign(Literal l, Id reason) {
  is_true_[l] = 1;
  reason_[l / 2] = reason;
  trail_.push_back(l);
}

void Propagator::add(std::span<const Literal> clause) {
  make_room(clause);
  const auto id = static_cast<Id>(clauses_.size());
  clauses_.push_back({pool_.size(), static_cast<std::uint32_t>(clause.size())});
  const auto first = pool_.insert(pool_.end(), clause.begin(), clause.end());
  const auto usable =
      std::partition(first, pool_.end(), [&](Literal l) { return !is_true(l ^ 1U); }) - first;
  if (clause.size() == 1) reason_[first[0] / 2] = id;
  if (std::ranges::any_of(clause, [&](Literal l) { return is_true(l); })) return;
  if (usable == 1) {
    assign(first[0], id);
  } else if (usable > 1) {
    watches_[first[0]].push_back({id, first[1]});
    watches_[first[1]].push_back({id, first[0]});
  }
  if (usable == 0 || propagate() != none) throw std::logic_error("clauses that no set satisfies");
}

std::optional<Propagator::Literal> Propagator::next_forced() {
  while (units_ < trail_.size() && clauses_[reason_[trail_[units_] / 2]].size == 1) ++units_;
  return units_ < trail_.size() ? std::optional(trail_[units_]) : std::nullopt;
}

// Returns a clause that has become false.
Propagator::Id Propagator::propagate() {
  while (propagated_ < trail_.size()) {
    if (const Id conflict = visit_watches(trail_[propagated_++] ^ 1U); conflict != none)
      return conflict;
  }
  return none;
}

Propagator::Id Propagator::visit_watches(Literal falsified) {
  std::vector<Watch>& watches = watches_[falsified];
  for (std::size_t i = watches.size(); i-- > 0;) {
    if (is_true(watches[i].blocker)) continue;
    const Id id = watches[i].id;
    if (const Clause& clause = clauses_[id]; !clause.is_retired) {
      const std::span literals(&pool_[clause.start], clause.size);
      if (literals[0] == falsified) std::swap(literals[0], literals[1]);
      watches[i].blocker = literals[0];
      if (is_true(literals[0])) continue;
      const auto spare = std::find_if(literals.begin() + 2, literals.end(),
                                      [&](Literal l) { return !is_true(l ^ 1U); });
      if (spare == literals.end()) {
        if (is_true(literals[0] ^ 1U)) return id;
        assign(literals[0], id);
        continue;
      }
      std::swap(literals[1], *spare);
      watches_[literals[1]].push_back({id, literals[0]});
    }
    watches[i] = watches.back();
    watches.pop_back();
  }
  return none;
}

std::vector<Propagator::Id> Propagator::derivation(std::span<const Literal> clause) {
  make_room(clause);
  const std::size_t forced = trail_.size();
  const auto known = std::ranges::find_if(clause, [&](Literal l) { return is_true(l); });
  if (known != clause.end()) return clauses_behind(reason_[*known / 2], {known, 1});
  for (const Literal l : clause) {
    if (!is_true(l ^ 1U) && !is_true(l)) assign(l ^ 1U, none);
  }
  const Id conflict = propagate();
  std::vector<Id> used = conflict == none ? std::vector<Id>() : clauses_behind(conflict, clause);
  const std::size_t work = 200 * (1 + trail_.size() - forced);
  for (; trail_.size() > forced; trail_.pop_back()) is_true_[trail_.back()] = 0;
  propagated_ = forced;
  counter_.tick(work);
  return used;
}

std::vector<Propagator::Id> Propagator::clauses_behind(Id conflict,
                                                       std::span<const Literal> clause) {
  std::vector<Id> used;
  std::vector<Literal> seen(clause.begin(), clause.end());
  for (const Literal l : seen) is_seen_[l / 2] = 1;
  // Depth first, so that each clause comes after those that falsify its other literals.
  for (std::vector<std::pair<Id, std::uint32_t>> path{{conflict, 0}}; !path.empty();) {
    const auto [id, next] = path.back();
    if (next == clauses_[id].size) {
      used.push_back(id);
      path.pop_back();
      continue;
    }
    const Literal l = literals(id)[path.back().second++];
    if (std::exchange(is_seen_[l / 2], 1) != 0) continue;
    seen.push_back(l);
    path.emplace_back(reason_[l / 2], 0);
  }
  for (const Literal l : seen) is_seen_[l / 2] = 0;
  return used;
}

}  // namespace tfvs::solver
