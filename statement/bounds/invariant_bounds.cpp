// A part of a descendant is a part of the ancestor with a few more vertices. A hereditary number is
// at least what it is on the ancestor's part, and its row says how much it can rise.

#include "tfvs/statement/bounds/descendant_bounds.hpp"

namespace tfvs::statement {

bool DescendantBounds::may_lack_value(const Invariant& row, Sets part) const {
  return row.partial || (row.needs_vertex && part.sure == 0) ||
         size_of(part.possible) > row.max_order;
}

Interval DescendantBounds::invariant(const Node& node) {
  const Invariant& row = *node.invariant;
  if (!node.operands.empty()) return invariant_of(row, set(node[0]));
  const Case* narrowest = nullptr;
  for (const Case& one : cases_) narrowest = one.invariant == &row ? &one : narrowest;
  Interval values = narrowest != nullptr ? narrowest->values : invariant_of(row, {all_, all_});
  if (to_split_.invariant == nullptr && row.extensions_at_most != nullptr &&
      !values.is_one_number())
    to_split_ = {&row, values};
  return values;
}

Interval DescendantBounds::invariant_of(const Invariant& row, Sets part) {
  if (row.measures == Measures::order) return {size_of(part.sure), size_of(part.possible)};
  if (may_lack_value(row, part)) return give_up<Interval>();
  const Mask known = part.sure & ancestor().vertices();
  const std::size_t added = size_of(part.possible & ~known);
  if (row.type == Type::truth) {
    if (added > 0 && (!row.hereditary || known == 0)) return {0, 1};
    const int on_known = std::get<bool>(cache_.of_part(row, known)) ? 1 : 0;
    return {added == 0 ? on_known : 0, on_known};
  }
  if (added > 0 && (known == 0 || (!row.hereditary && row.most_after == nullptr))) return {0};
  const auto on_known = std::get<Number>(cache_.of_part(row, known));
  if (added == 0) return Interval::at(on_known);
  Interval values{row.hereditary ? on_known : 0};
  if (row.most_after != nullptr) values.high = row.most_after(on_known, size_of(known), added);
  return values;
}

DescendantBounds::Sets DescendantBounds::invariant_set(const Node& node) {
  const Sets part = node.operands.empty() ? Sets{all_, all_} : set(node[0]);
  if (may_lack_value(*node.invariant, part)) return give_up<Sets>();
  if (part.possible != (part.sure & ancestor().vertices())) return {0, part.possible};
  const Mask members = std::get<Mask>(cache_.of_part(*node.invariant, part.sure));
  return {members, members};
}

// For free_of, only whether there is a copy.
Interval DescendantBounds::copies(const Node& node) {
  const enumerate::Family& family = *node.family;
  const Sets part = set(node[0]);
  if (family.orders().empty() || size_of(part.possible) < *family.orders().begin())
    return Interval::at(0);
  const Mask known = part.sure & ancestor().vertices();
  const std::uint64_t count = node.op == Op::copies
                                  ? family.count_copies(ancestor(), known, cache_.counter())
                              : family.find_copy(ancestor(), known, cache_.counter()) ? 1
                                                                                      : 0;
  return known == part.possible ? Interval::at(count) : Interval{count};
}

}  // namespace tfvs::statement
