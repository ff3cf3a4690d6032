#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::enumerate {

/// A finite set of tournaments, up to isomorphism.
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
  explicit Family(const std::vector<SmallTournament>& members);

  static Family t5() { return Family(Rule{5, 4}); }
  static Family t7() { return Family(Rule{7, 5}); }

  const std::optional<Rule>& rule() const { return rule_; }
  /// The numbers of vertices that the family's members may have.
  const std::set<std::size_t>& orders() const { return orders_; }
  /// The members, labelled canonically and sorted by digraph6, if the family was given as a list.
  /// Empty if the family was given by a rule.
  const std::vector<SmallTournament>& listed() const { return listed_; }

  /// Whether the subtournament of `t` on `set` is isomorphic to one of the tournaments in this
  /// Family. The cost of any isomorphism test is charged to `budget`, unless `budget` is null.
  bool has_member(const SmallTournament& t, Mask set, WorkBudget* budget = nullptr) const;
  /// Looks for a subset of `within` on which `t` is isomorphic to one of the tournaments in this
  /// Family. Returns that subset, or nothing if there is none.
  std::optional<Mask> find_copy(const SmallTournament& t, Mask within) const;
  std::optional<Mask> find_copy(const SmallTournament& t, Mask within, WorkCounter& counter) const;
  /// Counts the subsets of `within` on which `t` is isomorphic to one of the tournaments in this
  /// Family.
  std::uint64_t count_copies(const SmallTournament& t, Mask within, WorkCounter& counter) const;

 private:
  /// Tries each way to add `missing` vertices from `candidates` to the set `chosen`. Calls `visit`
  /// on each resulting set on which `t` is isomorphic to one of the tournaments in this Family.
  /// Stops and returns false as soon as `visit` returns false.
  template <class Visit>
  bool all_copies(const SmallTournament& t, Mask chosen, Mask candidates, std::size_t missing,
                  WorkCounter& counter, const Visit& visit) const;

  std::optional<Rule> rule_;
  std::set<std::size_t> orders_;
  std::vector<SmallTournament> listed_;
  std::set<std::uint64_t> listed_scores_;
};

/// Returns `tournaments` without isomorphic duplicates, labelled canonically and sorted by
/// digraph6.
std::vector<SmallTournament> as_catalogue(std::vector<SmallTournament> tournaments);

}  // namespace tfvs::enumerate
