#pragma once

// All that tfvs asks of nauty.

#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/core/work_budget.hpp"

namespace tfvs::enumerate {

using Permutation = std::array<std::uint8_t, SmallTournament::max_order>;

struct Symmetry {
  /// Generators of the automorphism group; none if it is trivial.
  std::vector<Permutation> generators;
  std::uint64_t group_order = 1;
  /// The least vertex of each vertex's orbit.
  Permutation orbit{};
  /// The vertices in a canonical order.
  Permutation canonical_order{};
};

/// This function and the next add nauty's work to `budget`, unless that is null.
Symmetry symmetry_of(const SmallTournament& t, WorkBudget* budget = nullptr);

/// `t` under its canonical labelling, the same as nauty's labelg gives.
SmallTournament canonical_form(const SmallTournament& t, WorkBudget* budget = nullptr);

/// The rows of any digraph under a canonical labelling that keeps its `first` vertices first.
SmallTournament::Rows canonical_rows(const SmallTournament::Rows& rows, std::size_t order,
                                     std::size_t first);

std::string nauty_version();

}  // namespace tfvs::enumerate
