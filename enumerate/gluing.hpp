#pragma once

// Builds tournaments from the two neighbourhoods of a vertex, which is how Ramsey numbers are
// computed. Every tournament has a vertex of greatest score, here called the *centre*. The centre
// beats a tournament A, its out-neighbourhood, and loses to a tournament B, its in-neighbourhood.
// If the whole meets a hereditary condition, then so do A and B together with the centre. There are
// often few such A and B, and for each pair only the arcs between A and B are left to choose.
// docs/searching.md has the full argument.

#include <memory>
#include <vector>

#include "tfvs/enumerate/cross_arcs.hpp"
#include "tfvs/enumerate/enumeration.hpp"

namespace tfvs::enumerate {

/// Generates the tournaments of one order that keep to some GluingRules. Each isomorphism class
/// comes at least once, and usually several times. The work is cut into *pieces*, which threads and
/// machines can do independently. A piece glues one out-neighbourhood to some in-neighbourhoods.
class Gluing {
 public:
  /// Lists the possible neighbourhoods of the centre. `order` must be at least 1. Throws TooLarge
  /// if they are too many or too large to list, and Stopped.
  Gluing(GluingRules rules, std::size_t order, const Stop& stop);

  std::size_t pieces() const { return pieces_; }
  /// Calls `visit` on each tournament of the piece with this number. Throws TooLarge and Stopped.
  void visit_piece(std::size_t piece, const Visit& visit, const Stop& stop) const;

 private:
  /// The tournaments whose greatest score is `scores.most`.
  struct Case {
    ScoreRange scores;
    std::size_t first_piece;
    /// Among how many pieces the in-neighbourhoods are dealt out, for each out-neighbourhood.
    std::size_t shares;
  };

  GluingRules rules_;
  std::size_t order_;
  /// Entry k lists the possible neighbourhoods with k vertices.
  std::vector<Roots> out_neighbourhoods_;
  std::vector<Roots> in_neighbourhoods_;
  std::vector<Case> cases_;
  std::size_t pieces_ = 0;
};

}  // namespace tfvs::enumerate
