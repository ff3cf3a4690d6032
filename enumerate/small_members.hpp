#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::enumerate {

/// A list of all digraphs of one class on a small number of vertices, up to isomorphism. The
/// sequence and the labels do not depend on the version of nauty. Unlike an Enumeration, the list
/// is held in memory, may have loops, and tells the two sides of a bipartite tournament apart.
/// Stored tests of solvers depend on its sequence. It takes neither tournaments nor semicomplete
/// digraphs.
class SmallMembers {
 public:
  static std::size_t max_order(DigraphClass kind);

  /// Lists the digraphs of the class `kind` on `order` vertices. For bipartite tournaments, the
  /// first side of the bipartition has `first_side` vertices, and isomorphisms may not swap the
  /// sides. Throws InputError if `order` is above max_order(kind), and Stopped if `stop` asks.
  SmallMembers(DigraphClass kind, std::size_t order, std::size_t first_side, const Stop& stop = {});

  std::size_t size() const { return members_.size(); }
  Digraph operator[](std::size_t index) const;

 private:
  using Rows = std::array<std::uint16_t, 12>;

  std::size_t order_;
  std::vector<Rows> members_;
};

}  // namespace tfvs::enumerate
