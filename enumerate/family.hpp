#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// A finite set of digraphs, up to isomorphism.
class Family {
 public:
  /// Defines a family as the tournaments on `order` vertices that have no transitive subtournament
  /// on `transitive` vertices. Users write such a rule as N:K.
  struct Rule {
    std::size_t order = 0;
    std::size_t transitive = 0;
  };

  explicit Family(Rule rule);
  /// Makes the family of the given `members`. Throws InputError if a member has no vertices.
  explicit Family(const std::vector<SmallDigraph>& members);

  static Family t5() { return Family(Rule{5, 4}); }
  static Family t7() { return Family(Rule{7, 5}); }

  const std::optional<Rule>& rule() const { return rule_; }
  /// The numbers of vertices that the family's members may have.
  const std::set<std::size_t>& orders() const { return orders_; }
  /// The members, labelled canonically and sorted by digraph6, if the family was given as a list.
  /// Empty if the family was given by a rule.
  const std::vector<SmallDigraph>& listed() const { return listed_; }
  /// Returns listed() for code that needs tournaments. Throws std::logic_error if a member is not a
  /// tournament.
  std::vector<SmallTournament> listed_tournaments() const;

  /// Whether the subdigraph of `d` on `set` is isomorphic to one of the digraphs in this Family.
  /// The cost of any isomorphism test is charged to `budget`, unless `budget` is null.
  bool has_member(const SmallDigraph& d, Mask set, WorkBudget* budget = nullptr) const;
  /// Looks for a subset of `within` on which `d` is isomorphic to one of the digraphs in this
  /// Family. Returns that subset, or nothing if there is none.
  std::optional<Mask> find_copy(const SmallDigraph& d, Mask within) const;
  std::optional<Mask> find_copy(const SmallDigraph& d, Mask within, WorkCounter& counter) const;
  /// Counts the subsets of `within` on which `d` is isomorphic to one of the digraphs in this
  /// Family.
  std::uint64_t count_copies(const SmallDigraph& d, Mask within, WorkCounter& counter) const;

 private:
  /// Tries each way to add `missing` vertices from `candidates` to the set `chosen`. Calls `visit`
  /// on each resulting set on which `d` is isomorphic to one of the digraphs in this Family. Stops
  /// and returns false as soon as `visit` returns false.
  template <class Visit>
  bool all_copies(const SmallDigraph& d, Mask chosen, Mask candidates, std::size_t missing,
                  WorkCounter& counter, const Visit& visit) const;

  std::optional<Rule> rule_;
  std::set<std::size_t> orders_;
  std::vector<SmallDigraph> listed_;
  std::set<std::uint64_t> listed_scores_;
};

/// Whether `a` comes before `b` in a sorted list of digraph6 lines.
bool digraph6_before(const SmallDigraph& a, const SmallDigraph& b);

/// Returns `digraphs` without isomorphic duplicates, labelled canonically and sorted by digraph6.
/// `Graph` is SmallDigraph or SmallTournament.
template <class Graph>
std::vector<Graph> as_catalogue(std::vector<Graph> digraphs) {
  for (Graph& one : digraphs) one = canonical_form(one);
  std::sort(digraphs.begin(), digraphs.end(), digraph6_before);
  digraphs.erase(std::unique(digraphs.begin(), digraphs.end()), digraphs.end());
  return digraphs;
}

}  // namespace tfvs::enumerate
