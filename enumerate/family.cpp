#include "tfvs/enumerate/family.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/random.hpp"

namespace tfvs::enumerate {
namespace {

std::uint64_t hash_of_scores(const SmallDigraph& d, Mask set) {
  std::uint64_t hash = 0;
  for (const Vertex v : Members(set)) hash += mix(0, size_of(d.out(v) & set));
  return hash;
}

// Strips sources one by one. Where none is left, a vertex of highest score is in a triangle with
// any vertex that beats it.
Mask find_triangle(const SmallTournament& t, Mask set) {
  while (size_of(set) >= 3) {
    Vertex king = lowest(set);
    for (Mask better = t.in(king)&set; better != 0; better = t.in(king)&set) {
      const Vertex challenger = lowest(better);
      if (const Mask closing = t.out(king) & t.in(challenger)&set) {
        return only(king) | only(challenger) | only(lowest(closing));
      }
      king = challenger;
    }
    set &= ~only(king);
  }
  return 0;
}

bool one_vertex_hits_every_triangle(const SmallTournament& t, Mask set) {
  const Mask triangle = find_triangle(t, set);
  for (const Vertex v : Members(triangle)) {
    if (find_triangle(t, set & ~only(v)) == 0) return true;
  }
  return triangle == 0;
}

}  // namespace

Family::Family(Rule rule) : rule_(rule), orders_{rule.order} {
  if (rule.order == 0 || rule.transitive == 0 || rule.order > SmallDigraph::max_order) {
    throw InputError("a family N:K needs N from 1 to 64 and K from 1 up");
  }
}

Family::Family(const std::vector<SmallDigraph>& members) : listed_(as_catalogue(members)) {
  for (const SmallDigraph& member : listed_) {
    if (member.order() == 0) throw InputError("a member of a family needs at least one vertex");
    orders_.insert(member.order());
    listed_scores_.insert(hash_of_scores(member, member.vertices()));
  }
}

std::vector<SmallTournament> Family::listed_tournaments() const {
  std::vector<SmallTournament> tournaments(listed_.size());
  std::ranges::transform(listed_, tournaments.begin(), as_tournament);
  return tournaments;
}

bool Family::has_member(const SmallDigraph& d, Mask set, WorkBudget* budget) const {
  if (rule_) {
    return size_of(set) == rule_->order && !has_transitive(d.rows(), set, rule_->transitive) &&
           d.is_tournament_on(set);
  }
  return listed_scores_.contains(hash_of_scores(d, set)) &&
         std::binary_search(listed_.begin(), listed_.end(), canonical_form(d.induced(set), budget),
                            digraph6_before);
}

template <class Visit>
bool Family::all_copies(const SmallDigraph& d, Mask chosen, Mask candidates, std::size_t missing,
                        WorkCounter& counter, const Visit& visit) const {
  counter.tick(10 * size_of(chosen));
  if (missing == 0) return !has_member(d, chosen, counter.budget()) || visit(chosen);
  if (rule_ && (has_transitive(d.rows(), chosen, rule_->transitive) || !d.is_tournament_on(chosen)))
    return true;
  while (size_of(candidates) >= missing) {
    const Mask next = only(lowest(candidates));
    candidates &= ~next;
    if (!all_copies(d, chosen | next, candidates, missing - 1, counter, visit)) return false;
  }
  return true;
}

std::optional<Mask> Family::find_copy(const SmallDigraph& d, Mask within) const {
  WorkCounter unlimited;
  return find_copy(d, within, unlimited);
}

std::optional<Mask> Family::find_copy(const SmallDigraph& d, Mask within,
                                      WorkCounter& counter) const {
  // With N > K a member needs two removals. This settles nearly every layer of a sweep at once.
  if (const TournamentView t(d);
      t && rule_ && rule_->order > rule_->transitive && with_best_instructions([&] {
        return size_of(within) < rule_->order || one_vertex_hits_every_triangle(*t, within);
      })) {
    return std::nullopt;
  }
  std::optional<Mask> found;
  const auto take_first = [&](Mask copy) {
    found = copy;
    return false;
  };
  for (const std::size_t order : orders_) {
    if (!all_copies(d, 0, within, order, counter, take_first)) break;
  }
  return found;
}

std::uint64_t Family::count_copies(const SmallDigraph& d, Mask within, WorkCounter& counter) const {
  std::uint64_t count = 0;
  const auto take_each = [&](Mask) {
    ++count;
    return true;
  };
  for (const std::size_t order : orders_) all_copies(d, 0, within, order, counter, take_each);
  return count;
}

bool digraph6_before(const SmallDigraph& a, const SmallDigraph& b) {
  if (a.order() != b.order()) return a.order() < b.order();
  for (Vertex v = 0; v < a.order(); ++v) {
    if (const Mask differing = a.out(v) ^ b.out(v)) return b.has_arc(v, lowest(differing));
  }
  return false;
}

}  // namespace tfvs::enumerate
