#pragma once

// The second back end of the typed tree: where the Evaluator gives a value on one tournament, the
// Encoder gives literals that stand for the value on a formula's tournament. It follows the
// evaluator case by case, and never approximates.

#include <map>
#include <optional>

#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// The first part of the statement that has no encoding on `order` vertices, if there is one.
std::optional<Statement> part_without_encoding(const Statement& statement, std::size_t order);

/// Encodes statements that have no part_without_encoding(). They have to outlive the formula.
/// Throws TooLarge and Stopped.
class Encoder {
 public:
  explicit Encoder(TournamentFormula& formula) : formula_(formula) {}

  /// Encodes a truth, and takes it for granted in all that follows, as Python's `and` does.
  void assume(const Statement& condition);
  SymbolicNumber number_of(const Statement& expression) { return number(expression.node()); }

  /// Lets the next assume() of the form "some vertices are such that ..." speak of the first
  /// vertices alone. Some labelling of a tournament meets that if the tournament meets the
  /// condition. fixed_vertices() says how many vertices then have to keep their labels.
  void fix_one_witness() { may_fix_ = true; }
  std::size_t fixed_vertices() const { return fixed_; }

  /// Whether all conditions so far are true. It is arbitrary where lacks_value() is true.
  int meets_conditions() { return formula_.all_of(path_); }
  /// Whether the evaluator would meet a value that does not exist in what was encoded so far.
  int lacks_value() { return formula_.any_of(failures_); }

 private:
  /// Takes the literal that says whether a loop comes to the present setting of its variables.
  using Visit = std::function<void(int is_visited)>;

  void assume(const Node& node, bool value);

  int truth(const Node& node);
  SymbolicNumber number(const Node& node);
  /// A vertex is encoded as the set of it alone.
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
  /// A number that has to be whole and at least `least`.
  SymbolicNumber whole(const Node& node, std::int64_t least);

  void run_loop(const Node& loop, std::size_t first, int is_visited, const Visit& visit);

  /// The result of `encode`, for a part that is evaluated only if `condition` is true.
  template <class Encode>
  auto only_if(int condition, const Encode& encode) {
    path_.push_back(condition);
    auto result = encode();
    path_.pop_back();
    return result;
  }
  /// Notes that a value is missing if evaluation gets here and `condition` is true.
  void fail_if(int condition);

  TournamentFormula& formula_;
  /// What is true if evaluation gets to the present node.
  std::vector<int> path_;
  std::vector<int> failures_;
  /// The value of each loop variable. A vertex is the set of it alone.
  std::map<std::size_t, std::int64_t> slots_;
  std::map<std::pair<const Invariant*, SymbolicSet>, SymbolicValue> invariants_;
  bool may_fix_ = false;
  std::size_t fixed_ = 0;
  /// The loop whose first vertices are being fixed.
  const Node* fixed_loop_ = nullptr;
};

}  // namespace tfvs::statement
