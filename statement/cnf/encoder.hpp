#pragma once

// Translates a statement into a SAT formula. Where the Evaluator gives a value on one tournament,
// the Encoder gives literals that stand for the value on the formula's unknown tournament. The
// Encoder follows the Evaluator case by case, and never approximates.

#include <map>
#include <optional>

#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// Returns the first subexpression of `statement` that cannot be encoded for SAT on `order`
/// vertices, or nothing if the whole statement can be encoded.
std::optional<Statement> part_without_encoding(const Statement& statement, std::size_t order);

/// Translates statements into the literals of a SAT formula. part_without_encoding() must find
/// nothing in a statement, and the statement has to outlive the formula. Encoding may throw
/// TooLarge and Stopped.
class Encoder {
 public:
  explicit Encoder(TournamentFormula& formula) : formula_(formula) {}

  /// Encodes `condition`, and adds it to the conditions that meets_conditions() stands for. As with
  /// Python's `and`, whatever is encoded later counts as evaluated only where `condition` is true.
  void assume(const Statement& condition);
  SymbolicNumber number_of(const Statement& expression) { return number(expression.node()); }

  /// Breaks symmetry: the next assumed condition of the form "there are vertices such that ..." is
  /// tried on the first vertices alone. If a tournament meets the condition, some labelling of the
  /// tournament meets it there. fixed_vertices() then says how many vertices have to keep their
  /// labels.
  void fix_one_witness() { may_fix_ = true; }
  std::size_t fixed_vertices() const { return fixed_; }

  /// Returns a literal that says that all conditions given to assume() are true. Its value is
  /// arbitrary in a model in which lacks_value() is true.
  int meets_conditions() { return formula_.all_of(path_); }
  /// Returns a literal that says that evaluating the statements encoded so far would meet an
  /// undefined value, such as 1/0.
  int lacks_value() { return formula_.any_of(failures_); }

 private:
  /// A callback for one assignment to a loop's variables. The literal `is_visited` says whether the
  /// loop reaches that assignment on the formula's tournament.
  using Visit = std::function<void(int is_visited)>;

  void assume(const Node& node, bool value);

  int truth(const Node& node);
  SymbolicNumber number(const Node& node);
  /// Encodes an expression whose value is a vertex set or a vertex. A vertex becomes a set with one
  /// member.
  SymbolicSet set(const Node& node);

  int in_turn(const Node& node);
  int quantified(const Node& loop);
  int compare(const Node& node);
  SymbolicNumber arithmetic(const Node& node);
  SymbolicNumber calculated(const Node& node, const SymbolicNumber& a, const SymbolicNumber& b);
  SymbolicNumber fold(const Node& loop);
  SymbolicSet neighbours(const SymbolicSet& of, Op side);
  SymbolicSet layer(const Node& node);
  const SymbolicValue& invariant(const Node& node);
  /// Encodes the number `node`, and records an undefined value wherever that number is not whole or
  /// is below `least`.
  SymbolicNumber whole(const Node& node, std::int64_t least);

  void run_loop(const Node& loop, std::size_t first, int is_visited, const Visit& visit);

  /// Calls `encode` and returns its result, for a subexpression that is evaluated only if the
  /// literal `condition` is true. An undefined value in the subexpression counts only in that case.
  template <class Encode>
  auto only_if(int condition, const Encode& encode) {
    path_.push_back(condition);
    auto result = encode();
    path_.pop_back();
    return result;
  }
  /// Records that the statement has an undefined value if evaluation reaches the current
  /// subexpression and the literal `condition` is true.
  void fail_if(int condition);

  TournamentFormula& formula_;
  /// The literals that are all true exactly if evaluation reaches the subexpression being encoded.
  std::vector<int> path_;
  std::vector<int> failures_;
  /// The current value of each loop variable, by its Node::slot. A vertex is stored as a bit set
  /// with one member.
  std::map<std::size_t, std::int64_t> slots_;
  std::map<std::pair<const Invariant*, SymbolicSet>, SymbolicValue> invariants_;
  bool may_fix_ = false;
  std::size_t fixed_ = 0;
  /// The loop whose vertex variables are being restricted to the first vertices, as
  /// fix_one_witness() allows, or null.
  const Node* fixed_loop_ = nullptr;
};

}  // namespace tfvs::statement
