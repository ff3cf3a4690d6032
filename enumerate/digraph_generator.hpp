#pragma once

#include "tfvs/enumerate/hereditary_class.hpp"

namespace tfvs::enumerate {

/// Generates the digraphs of one order that grow from a given smaller digraph, the *root*, by
/// adding vertices. It serves every class without loops, whereas the faster SubtreeGenerator serves
/// only tournaments. It searches depth first, in one thread, and keeps no list. Visiting and
/// counting may throw Stopped.
class DigraphGenerator {
 public:
  /// `members` has to outlive this object, and must have no `filters`.
  DigraphGenerator(const HereditaryClass& members, std::size_t order, const Stop& stop);

  /// Calls `visit`, unless it is empty, on each digraph of the constructor's `order` that this
  /// generator makes by adding vertices to `root`. Returns the number of those digraphs.
  std::uint64_t visit_from(const SmallDigraph& root, const Visit& visit);

 private:
  bool may_grow(const SmallDigraph& digraph) const;
  std::uint64_t grow(const SmallDigraph& parent, const Visit& visit);

  DigraphClass kind_;
  std::size_t order_;
  WorkCounter counter_;
  HereditaryClass::Test member_test_;
  HereditaryClass::Test parent_test_;
};

}  // namespace tfvs::enumerate
