// A vertex can be added to a digraph on n vertices in up to 4^n ways, which are too many to test
// one by one. So the tests are also put to the new vertex together with only the first few old
// vertices. Every subdigraph of a wanted digraph passes them, so this loses nothing.

#include "tfvs/enumerate/digraph_generator.hpp"

#include <stdexcept>

#include "tfvs/enumerate/digraph_augmentation.hpp"

namespace tfvs::enumerate {

DigraphGenerator::DigraphGenerator(const HereditaryClass& members, std::size_t order,
                                   const Stop& stop)
    : kind_(members.kind), order_(order), counter_(stop) {
  if (rules_of(kind_).has_loops || !members.filters.empty())
    throw std::logic_error("the generator of digraphs takes neither loops nor filters");
  if (members.member_test) member_test_ = members.member_test(stop);
  if (members.parent_test) parent_test_ = members.parent_test(stop);
}

std::uint64_t DigraphGenerator::visit_from(const SmallDigraph& root, const Visit& visit) {
  if (root.order() < order_) return root.order() == 0 || may_grow(root) ? grow(root, visit) : 0;
  if (visit) visit(root);
  return 1;
}

bool DigraphGenerator::may_grow(const SmallDigraph& digraph) const {
  return (!member_test_ || member_test_(digraph)) && (!parent_test_ || parent_test_(digraph));
}

std::uint64_t DigraphGenerator::grow(const SmallDigraph& parent, const Visit& visit) {
  counter_.tick(500);
  const bool is_last = parent.order() + 1 == order_;
  std::uint64_t count = 0;
  const auto take = [&](NewArcs arcs) {
    if (is_last && !visit && !member_test_) {
      ++count;
      return;
    }
    counter_.tick(40);
    const SmallDigraph child = with_new_vertex(parent, parent.order(), arcs);
    if (!is_last || !member_test_ || member_test_(child)) count += visit_from(child, visit);
  };
  DigraphAugmentation::MayHave may_have;
  if (member_test_ || parent_test_) {
    may_have = [&](std::size_t order, NewArcs arcs) {
      counter_.tick(40);
      return may_grow(with_new_vertex(parent, order, arcs));
    };
  }
  DigraphAugmentation(kind_, parent, counter_).for_each_child(may_have, take);
  return count;
}

}  // namespace tfvs::enumerate
