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
  /// N:K, the tournaments on N vertices with no transitive subtournament on K.
  struct Rule {
    std::size_t order = 0;
    std::size_t transitive = 0;
  };

  explicit Family(Rule rule);
  /// Throws InputError on a member without vertices.
  explicit Family(const std::vector<SmallTournament>& members);

  static Family t5() { return Family(Rule{5, 4}); }
  static Family t7() { return Family(Rule{7, 5}); }

  const std::optional<Rule>& rule() const { return rule_; }
  /// The orders that members may have.
  const std::set<std::size_t>& orders() const { return orders_; }
  /// The members of a family that was given as a list, in the form that as_catalogue() gives.
  const std::vector<SmallTournament>& listed() const { return listed_; }

  /// Whether the subtournament on `set` is a member. The work of nauty is added to `budget`.
  bool has_member(const SmallTournament& t, Mask set, WorkBudget* budget = nullptr) const;
  /// The vertex set of some member inside `within`, if there is one.
  std::optional<Mask> find_copy(const SmallTournament& t, Mask within) const;
  std::optional<Mask> find_copy(const SmallTournament& t, Mask within, WorkCounter& counter) const;
  /// The number of vertex sets inside `within` that induce a member.
  std::uint64_t count_copies(const SmallTournament& t, Mask within, WorkCounter& counter) const;

 private:
  /// Visits the copies that add `missing` candidates to `chosen`, until `visit` returns false.
  template <class Visit>
  bool all_copies(const SmallTournament& t, Mask chosen, Mask candidates, std::size_t missing,
                  WorkCounter& counter, const Visit& visit) const;

  std::optional<Rule> rule_;
  std::set<std::size_t> orders_;
  std::vector<SmallTournament> listed_;
  std::set<std::uint64_t> listed_scores_;
};

/// One tournament of each isomorphism class, labelled canonically and sorted by digraph6.
std::vector<SmallTournament> as_catalogue(std::vector<SmallTournament> tournaments);

}  // namespace tfvs::enumerate
