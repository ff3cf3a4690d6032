#pragma once

// This header turns the entries of a matrix of wins into arcs, for every format that has matrices.

#include <limits>

#include "tfvs/io/majority.hpp"

namespace tfvs::io {

/// Builds a digraph from a matrix whose entries say how often the row's vertex beat the column's.
/// In a skew-symmetric matrix, a negative entry counts losses. With `--shares yes`, an entry is the
/// row's share of the wins. The caller adds each pair of vertices once, with both of its entries.
class WinMatrix {
 public:
  /// The value that stands for a cell of the matrix that holds no number.
  static constexpr double blank = std::numeric_limits<double>::quiet_NaN();
  /// Every entry of a matrix must be smaller than this limit. Below the limit, a double holds every
  /// whole number exactly, and decimals of up to 15 digits still compare correctly.
  static constexpr double limit = 1e15;

  /// Starts a matrix for `order` vertices. If `has_single_results` is true, each entry describes
  /// one match: 1 if the row's vertex won, 0 for a draw, and -1 if the row's vertex lost.
  WinMatrix(std::size_t order, const ReadOptions& options, bool has_single_results = false)
      : options_(options), has_single_results_(has_single_results), arcs_(order, options) {}

  /// Records that, according to a matrix of results, u beat v `forth` times and v beat u `back`
  /// times. Throws an InputError that names no file if these numbers cannot be counts or shares of
  /// wins.
  void add(Vertex u, Vertex v, double forth, double back);

  /// Returns the digraph for the matrix of wins, with `names` for its vertices.
  ///
  /// A matrix with only one entry for each pair of vertices, from 0 to 1, can be ambiguous: 0.1
  /// could mean that the row's vertex won, or that it won only 10% of the games. This function then
  /// warns or throws InputError, unless the user has chosen a meaning with `--shares`.
  Instance instance(std::vector<std::string> names) &&;

 private:
  const ReadOptions& options_;
  bool has_single_results_;
  PairArcs arcs_;
  /// Whether the matrix entries so far could be fractions of the games won, such as 0.7 for 70%,
  /// given once for each pair of vertices. That is so if each pair has at most one entry other than
  /// 0, and that entry lies between 0 and 1.
  bool fits_shares_ = true;
  bool has_minority_share_ = false;
};

/// Returns whether `digraph` is a tournament or has no cycle. When an input file gives each arc a
/// number from 0 to 1, this is taken as a sign that the numbers may be fractions of the games won,
/// and not arc weights.
bool may_come_from_shares(const Digraph& digraph);

}  // namespace tfvs::io
