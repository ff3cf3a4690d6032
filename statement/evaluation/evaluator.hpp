#pragma once

#include <string>
#include <utility>
#include <vector>

#include "tfvs/statement/evaluation/compiled_statement.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// A subexpression of a statement as the user wrote it, and the text of its value.
struct Reason {
  std::string part;
  std::string value;
  Type type;

  bool operator==(const Reason&) const = default;
};

using Reasons = std::vector<Reason>;

/// Evaluates statements on one digraph after another. Each thread needs its own Evaluator. An
/// undefined value, such as 1/0, throws an InputError that shows the place in the statement and the
/// digraph. Evaluation may also throw Stopped.
class Evaluator {
 public:
  /// Says whether statements are evaluated with optimisations. `none` walks the syntax tree and
  /// computes every invariant in full. `taken` may decide a comparison such as fvs <= 3 without
  /// computing the value, and compiles a statement that is evaluated repeatedly.
  enum class Shortcuts { taken, none };
  static constexpr std::size_t times_before_compiling = 2;

  explicit Evaluator(const Stop& stop, Shortcuts shortcuts = Shortcuts::taken)
      : cache_(stop), shortcuts_(shortcuts) {}
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;

  /// Sets the digraph on which statements are evaluated from here on. `digraph` has to stay alive
  /// while they are evaluated.
  void set_digraph(const SmallDigraph& digraph) { cache_.set_digraph(digraph); }

  bool holds(const Statement& statement) {
    if (const auto word = run_compiled(statement)) return *word != 0;
    source_ = statement.source.get();
    return truth(statement.node());
  }

  /// Whether all statements are true. Like Python's `and`, this ends at the first false one.
  bool holds(const std::vector<Statement>& statements) {
    for (const Statement& statement : statements) {
      if (!holds(statement)) return false;
    }
    return true;
  }

  Value value_of(const Statement& statement);
  /// Evaluates `statement` on the current digraph. `bindings` gives the vertices and vertex sets
  /// that names in `statement` stand for, and must be the list that `statement` was parsed with.
  Value value_of(const Statement& statement, const Bindings& bindings);

  /// The work done so far, in WorkCounter's units of about a nanosecond.
  std::uint64_t work() { return cache_.counter().spent(); }

  /// Explains the result of `statement` on the current digraph. Returns the subexpressions that
  /// decided the result, with their values, and the values of the loop variables at that point.
  Reasons reasons_for(const Statement& statement);

  /// Estimates how far the current digraph is from meeting all `statements`, as a cost for
  /// simulated annealing. The result is 0 exactly if holds() is true. An undefined value throws
  /// only where it would in holds().
  double distance_from(const std::vector<Statement>& statements);

 private:
  /// The value of a variable that a `for` in a statement binds: a vertex, a vertex set as a bit
  /// mask, or a whole number.
  using Slot = std::int64_t;

  /// The evaluator's record of one statement: its syntax tree, how often it was evaluated without
  /// compiled code, and its compiled code once that exists.
  struct Met {
    Tree root;
    std::size_t times = 0;
    std::unique_ptr<CompiledStatement> compiled{};
  };

  const SmallDigraph& digraph() const { return cache_.digraph(); }

  /// Evaluates `statement` with its compiled code, which is made after a few calls. Returns nothing
  /// if the caller has to walk the syntax tree instead.
  std::optional<Word> run_compiled(const Statement& statement) {
    if (met_.empty() || met_[last_met_].root != statement.root) meet(statement.root);
    Met& met = met_[last_met_];
    if (met.compiled) return met.compiled->run();
    if (++met.times == times_before_compiling && shortcuts_ == Shortcuts::taken)
      met.compiled = CompiledStatement::of(statement.node(), cache_);
    return std::nullopt;
  }
  void meet(const Tree& root);

  Value value(const Node& node);
  bool truth(const Node& node);
  Number number(const Node& node);
  Mask set(const Node& node);
  Vertex vertex(const Node& node) {
    if (node.op == Op::variable) return static_cast<Vertex>(slots_[node.slot]);
    return vertex(node[truth(node[0]) ? 1 : 2]);
  }

  bool compare(const Node& node);
  bool is_at_most(const Node& a, const Node& b, bool strictly);
  Value invariant(const Node& node);
  Number arithmetic(const Node& node);
  Number fold(const Node& loop);
  std::int64_t whole(const Node& node, std::int64_t least);

  /// Runs a comprehension such as `... for u in V for v in V if u != v`, whose syntax tree is
  /// `loop`. Calls `visit` for each assignment to its variables, until `visit` returns false.
  /// Returns whether all were visited. `first` is the index of the `for` or `if` clause to start
  /// at.
  template <class Visit>
  bool run_loop(const Node& loop, std::size_t first, const Visit& visit);

  [[noreturn]] void fail(const Node& node, const std::string& cause) const;

  void explain(const Node& node, Reasons& reasons);
  void explain_loop(const Node& loop, Reasons& reasons);

  double distance(const Node& node, bool wanted);
  double distance_of_parts(const Node& node, bool wanted);
  double distance_of_bound(const Node& low, const Node& high, bool strictly);

  InvariantCache cache_;
  Shortcuts shortcuts_;
  const StatementText* source_ = nullptr;
  std::vector<Slot> slots_;
  std::vector<Met> met_;
  std::size_t last_met_ = 0;
};

template <class Visit>
bool Evaluator::run_loop(const Node& loop, std::size_t first, const Visit& visit) {
  const Node& clause = loop[first];
  const bool is_last = first + 2 == loop.operands.size();
  const auto go_on = [&] { return is_last ? visit() : run_loop(loop, first + 1, visit); };
  if (sets_variable(clause.op) && slots_.size() <= clause.slot) slots_.resize(clause.slot + 1);
  const auto with = [&](auto setting) {
    cache_.counter().tick(loop.size);
    slots_[clause.slot] = static_cast<Slot>(setting);
    return go_on();
  };
  switch (clause.op) {
    case Op::only_if:
      return !truth(clause[0]) || go_on();
    case Op::each_vertex:
      for (const Vertex v : Members(set(clause[0]))) {
        if (!with(v)) return false;
      }
      return true;
    case Op::each_number: {
      const Slot from = clause.operands.size() == 2 ? whole(clause[0], INT64_MIN) : 0;
      for (Slot k = from, to = whole(*clause.operands.back(), INT64_MIN); k < to; ++k) {
        if (!with(k)) return false;
      }
      return true;
    }
    case Op::each_subset: {
      const Mask pool = set(clause[0]);
      if (clause.operands.size() == 2)
        return all_subsets(pool, static_cast<std::size_t>(whole(clause[1], 0)), with);
      for (std::size_t size = 0; size <= size_of(pool); ++size) {
        if (!all_subsets(pool, size, with)) return false;
      }
      return true;
    }
    case TFVS_NON_CLAUSE_OPS:
      break;
  }
  throw_misplaced(clause.op);
}

}  // namespace tfvs::statement
