#pragma once

#include <functional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/circuit/formula.hpp"

namespace tfvs::statement {

/// A formula whose models are tournaments. Variables 2, 3, ... are the pairs (0,1), (0,2), (1,2),
/// (0,3), ..., true where the lower vertex wins.
class TournamentFormula : public Formula {
 public:
  explicit TournamentFormula(std::size_t order);

  Mask vertices() const { return lowest_bits<Mask>(order_); }
  static int arc(Vertex from, Vertex to);

  /// Requires that no subset of `within` is a member of N:K: each N vertices hold a transitive K.
  void require_free_of(const enumerate::Family::Rule& rule, Mask within);

  /// Requires the subtournament on `set` to be a member. A listed member is matched in its listed
  /// labelling.
  void require_member(const enumerate::Family& family, Mask set);

  void require_min_in_degree(Vertex root);

  SmallTournament model(sat::SatSolver& solver) const;

  /// The clause that rules out the arcs of `t` on `set`.
  static sat::Clause differs_from(const SmallTournament& t, Mask set);

 private:
  int is_transitive(Mask set);

  std::size_t order_;
  std::map<Mask, int> transitive_;
};

void for_each_subset(Mask set, std::size_t size, const std::function<void(Mask)>& visit);

}  // namespace tfvs::statement
