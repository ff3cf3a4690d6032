#include "tfvs/statement/evaluation/shared_tree.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace tfvs::statement {
namespace {

class Sharer {
 public:
  explicit Sharer(std::vector<SharedTree::Part>& parts) : parts_(parts) {}

  bool is_too_deep() const { return is_too_deep_; }

  /// Returns the index of the part for `node`, which stands within `depth` clauses.
  std::size_t add(const Node& node, std::size_t depth) {
    SharedTree::Part part{&node};
    if (node.op == Op::variable) part.free_depths = only(part.depth = depth_of_slot_[node.slot]);
    // For each operand, the innermost variable of this loop that is set for it, or 0.
    std::vector<std::size_t> set_by_loop;
    std::size_t inner = depth;
    for (const Tree& operand : node.operands) {
      set_by_loop.push_back(inner > depth ? inner : 0);
      part.operands.push_back(add(*operand, inner));
      part.free_depths |= parts_[part.operands.back()].free_depths & lowest_bits<Mask>(depth + 1);
      if (sets_variable(operand->op)) inner = deeper_than(inner);
    }
    if (sets_variable(node.op)) depth_of_slot_[node.slot] = part.depth = deeper_than(depth);

    const auto [known, is_new] = indices_.try_emplace(
        {node.op, node.type, part.depth, node.number, node.invariant, node.family, part.operands},
        parts_.size());
    if (!is_new) return known->second;
    for (std::size_t i = 0; i < part.operands.size(); ++i)
      note_use(part.operands[i], std::max(set_by_loop[i], part.deepest_read()));
    parts_.push_back(std::move(part));
    is_used_.push_back(false);
    return known->second;
  }

 private:
  using Key = std::tuple<Op, Type, std::size_t, Number, const Invariant*,
                         std::shared_ptr<const enumerate::Family>, std::vector<std::size_t>>;

  std::size_t deeper_than(std::size_t depth) {
    is_too_deep_ |= depth == SharedTree::max_depth;
    return std::min(depth + 1, SharedTree::max_depth);
  }

  // The part is evaluated for each setting of the variable at `depth`.
  void note_use(std::size_t index, std::size_t depth) {
    SharedTree::Part& part = parts_[index];
    part.is_repeated |= is_used_[index] || part.deepest_read() < depth;
    is_used_[index] = true;
    // A clause has no value of its own, so what it repeats is its range or its condition.
    if (part.node->op < Op::each_vertex) return;
    for (const std::size_t operand : part.operands) parts_[operand].is_repeated |= part.is_repeated;
  }

  std::vector<SharedTree::Part>& parts_;
  std::vector<bool> is_used_;
  std::map<Key, std::size_t> indices_;
  std::map<std::size_t, std::size_t> depth_of_slot_;
  bool is_too_deep_ = false;
};

}  // namespace

std::optional<SharedTree> SharedTree::of(const Node& root) {
  SharedTree tree;
  Sharer sharer(tree.parts);
  sharer.add(root, 0);
  return sharer.is_too_deep() ? std::nullopt : std::optional(std::move(tree));
}

}  // namespace tfvs::statement
