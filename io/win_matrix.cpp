#include "tfvs/io/win_matrix.hpp"

#include <fmt/format.h>

#include <cmath>

#include "tfvs/core/error.hpp"
#include "tfvs/core/structure.hpp"

namespace tfvs::io {

void WinMatrix::add(Vertex u, Vertex v, double forth, double back) {
  const int blanks = (std::isnan(forth) ? 1 : 0) + (std::isnan(back) ? 1 : 0);
  if (std::isnan(forth) || (forth == 0 && !std::isnan(back))) {
    std::swap(u, v);
    std::swap(forth, back);
  }
  if (blanks == 2 || (blanks == 0 && forth == 0)) return;
  // Now `forth` is given, and `back` is if both are.
  if (blanks == 1) back = 0;
  if (has_single_results_) {
    return arcs_.add(u, v, (forth > 0 ? 1 : 0) + (back < 0 ? 1 : 0),
                     (forth < 0 ? 1 : 0) + (back > 0 ? 1 : 0));
  }
  fits_shares_ &= back == 0 && forth >= 0 && forth <= 1;
  has_minority_share_ |= forth <= 0.5;
  if (options_.shares == true) {
    if (std::min(forth, back) < 0 || std::max(forth, back) > 1)
      throw InputError(
          fmt::format("{} is not a share from 0 to 1", forth < 0 || forth > 1 ? forth : back));
    if (back == 0) back = 1 - forth;
  } else if (std::min(forth, back) < 0) {
    if (blanks == 0 && forth != -back) {
      throw InputError(fmt::format(
          "{} is not a number of wins, and the matrix is not skew: {} stands opposite it",
          std::min(forth, back), std::max(forth, back)));
    }
    return arcs_.add(u, v, forth, -forth);
  }
  // Half a point each is one draw, and not a win each.
  if (forth != 0.5 || back != 0.5) arcs_.add(u, v, forth, back);
}

Instance WinMatrix::instance(std::vector<std::string> names) && {
  Instance instance = std::move(arcs_).instance(std::move(names));
  if (options_.shares || !fits_shares_ || !has_minority_share_) return instance;
  const std::string doubt =
      "each pair has one entry, from 0 to 1, which may be the row's share of the wins";
  if (may_come_from_shares(instance.digraph)) {
    throw InputError(doubt +
                     "\nGive the flags that fit:\n  --shares yes  # 0.1 means that the column won"
                     "\n  --shares no  # any entry above 0 is a win for the row");
  }
  if (options_.note) options_.note("warning: " + doubt + "; if so, give --shares yes");
  return instance;
}

bool may_come_from_shares(const Digraph& digraph) {
  return digraph.is_tournament() || cyclic_components(digraph, digraph.vertices()).empty();
}

}  // namespace tfvs::io
