#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/enumerate/automorphisms.hpp"

namespace tfvs::report {

/// What lets a person write a tournament down in a line: its symmetries, and how it is built.
struct Structure {
  explicit Structure(const SmallTournament& t);

  /// Generators of the automorphism group, each without its fixed vertices.
  std::vector<enumerate::Cycles> generators;
  std::optional<enumerate::Circulant> circulant;
  /// If the tournament is made by putting a tournament in place of each vertex of `outer`, the
  /// vertex sets of those parts. Otherwise empty.
  std::vector<Mask> parts;
  SmallTournament outer;
};

/// A short formula for `t` up to isomorphism. TT4 is the transitive tournament on 4 vertices, C3
/// the directed triangle, C7(1,2,4) a circulant with its steps, and A[B, C, D] a substitution into
/// A. Any other tournament is written as its digraph6, in quotation marks.
std::string formula_of(const SmallTournament& t);

}  // namespace tfvs::report
