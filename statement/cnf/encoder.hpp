#pragma once

// Translates a statement into a SAT formula. Where the Evaluator gives a value on one digraph, the
// Encoder gives literals that stand for the value on the formula's unknown digraph. The Encoder
// follows the Evaluator case by case, and never approximates.

#include <map>
#include <optional>

#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// Returns the first subexpression of `statement` that cannot be encoded for SAT in the class
/// `kind` on `order` vertices, or nothing if the whole statement can be encoded.
std::optional<Statement> part_without_encoding(const Statement& statement, DigraphClass kind,
                                               std::size_t order);

/// Translates statements about a digraph into literals of a SAT formula. Each statement must be
/// encodable, which part_without_encoding() tests, and must outlive the formula. Encoding may throw
/// TooLarge and Stopped.
class Encoder {
 public:
  explicit Encoder(DigraphFormula& formula) : formula_(formula) {}

  /// Encodes `condition` for SAT, and adds it to the conditions whose conjunction
  /// meets_conditions() returns. The conjunction short-circuits, like `&&`. So a division by zero
  /// in a later expression is an error only on digraphs that satisfy `condition`.
  void assume(const Statement& condition);
  SymbolicNumber number_of(const Statement& expression) { return number(expression.node()); }

  /// Turns on symmetry breaking for one condition of the form "there are k vertices such that ..."
  /// that is later passed to assume(). The SAT formula looks for those vertices only among 0 to
  /// k-1, which loses no digraph up to isomorphism. Any other symmetry breaking must then leave the
  /// first fixed_vertices() vertices in place.
  void fix_one_witness() { may_fix_ = true; }
  std::size_t fixed_vertices() const { return fixed_; }

  /// Returns a literal that says that all conditions given to assume() are true. The literal is
  /// arbitrary in a model in which an encoded statement is undefined (see lacks_value()).
  int meets_conditions() { return formula_.all_of(path_); }
  /// Returns a literal that says that evaluating the statements encoded so far would meet an
  /// undefined value, such as 1/0.
  int lacks_value() { return formula_.any_of(failures_); }

 private:
  /// A loop is encoded for SAT by unrolling it, and this callback encodes one iteration. The
  /// literal `is_visited` is true in the models in which the loop really runs that iteration.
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
  /// Encodes for SAT the numeric expression `node`, which should be an integer of at least `least`.
  /// In models in which it is not, the statement being encoded counts as undefined.
  SymbolicNumber whole(const Node& node, std::int64_t least);

  void run_loop(const Node& loop, std::size_t first, int is_visited, const Visit& visit);

  /// Calls `encode`, which translates a subexpression to SAT, and returns its result. An undefined
  /// value in the subexpression counts only in models in which the literal `condition` is true.
  /// This models short-circuit evaluation, as of `b` in `a and b`.
  template <class Encode>
  auto only_if(int condition, const Encode& encode) {
    path_.push_back(condition);
    auto result = encode();
    path_.pop_back();
    return result;
  }
  /// While a subexpression is encoded for SAT, records that it has no value if the literal
  /// `condition` is true, as when a divisor is zero. This makes the whole statement undefined,
  /// except in models in which short-circuit evaluation skips the subexpression.
  void fail_if(int condition);

  DigraphFormula& formula_;
  /// The literals that are all true exactly if evaluating the statement would reach the
  /// subexpression being encoded. While `b` in `a and b` is encoded, for example, they include the
  /// literal of `a`.
  std::vector<int> path_;
  std::vector<int> failures_;
  /// A statement's loops are unrolled when they are encoded for SAT. This maps each loop variable,
  /// identified by Node::slot, to its current value. A vertex v is stored as the bit 1 << v.
  std::map<std::size_t, std::int64_t> slots_;
  std::map<std::pair<const Invariant*, SymbolicSet>, SymbolicValue> invariants_;
  bool may_fix_ = false;
  std::size_t fixed_ = 0;
  /// While a condition "there are vertices x_0, x_1, ... such that ..." is encoded for SAT with
  /// symmetry breaking, this points to that condition. Each x_i then ranges only over the vertices
  /// 0 to i. Null at other times. See fix_one_witness().
  const Node* fixed_loop_ = nullptr;
};

}  // namespace tfvs::statement
