#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/enumerate/automorphisms.hpp"

namespace tfvs::report {

/// The symmetries of a digraph and, if it is a tournament, how it is built from smaller
/// tournaments. Reports use these to describe the digraph briefly.
struct Construction {
  explicit Construction(const SmallDigraph& digraph);

  /// Generators of the automorphism group, each without its fixed vertices.
  std::vector<enumerate::Cycles> generators;
  std::optional<enumerate::Circulant> circulant;
  /// Some tournaments arise from a smaller tournament, `outer`, by substituting a tournament for
  /// each vertex. Then `parts[i]` is the set of vertices substituted for vertex i of `outer`. For
  /// any other digraph the list is empty.
  std::vector<Mask> parts;
  SmallTournament outer;
};

/// A short formula for `t` up to isomorphism. TT4 is the transitive tournament on 4 vertices, C3
/// the directed triangle, C7(1,2,4) a circulant with its steps, and A[B, C, D] a substitution into
/// A. Any other tournament is written as its digraph6, in quotation marks.
std::string formula_of(const SmallTournament& t);

}  // namespace tfvs::report
