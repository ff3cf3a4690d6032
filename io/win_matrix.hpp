#pragma once

// What the entries of a matrix mean, wherever the matrix comes from.

#include <limits>

#include "tfvs/io/majority.hpp"

namespace tfvs::io {

/// Takes the two entries of each pair once. An entry is a number of wins. In a skew matrix a
/// negative entry is as many losses, and with `--shares yes` an entry is a share of the wins.
class WinMatrix {
 public:
  /// A cell without a number.
  static constexpr double blank = std::numeric_limits<double>::quiet_NaN();
  /// The limit on an entry. Doubles hold every count below it exactly, and keep shorter decimals in
  /// order.
  static constexpr double limit = 1e15;

  /// With `has_single_results`, an entry is 1, 0 or -1 for one match that the row won, drew or
  /// lost.
  WinMatrix(std::size_t order, const ReadOptions& options, bool has_single_results = false)
      : options_(options), has_single_results_(has_single_results), arcs_(order, options) {}

  /// Adds a pair: `forth` is in row u and column v, and `back` in row v and column u. Throws
  /// InputError, with a message that names no file.
  void add(Vertex u, Vertex v, double forth, double back);

  /// The instance with the arcs so far. Throws InputError if the entries look like shares that are
  /// given one way only.
  Instance instance(std::vector<std::string> names) &&;

 private:
  const ReadOptions& options_;
  bool has_single_results_;
  PairArcs arcs_;
  /// Whether each pair so far has at most one entry, of at most 1.
  bool fits_shares_ = true;
  bool has_minority_share_ = false;
};

/// Whether a digraph could be the result of mistaking shares, given one way only, for wins: it has
/// every pair, or no cycle. Other digraphs are more likely graphs with weights below 1.
bool may_come_from_shares(const Digraph& digraph);

}  // namespace tfvs::io
