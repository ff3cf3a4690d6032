#pragma once

// Compiles a statement into closures over 64-bit integers, which evaluate the common case quickly.
// A number is an integer numerator over a denominator that is fixed when compiling. A subexpression
// that a loop does not change, or that is written twice, is computed on first use and then
// remembered. Values that do not fit in 64 bits, and undefined values such as 1/0, are left to the
// Evaluator, which walks the syntax tree.

#include "tfvs/statement/evaluation/invariant_cache.hpp"
#include "tfvs/statement/evaluation/shared_tree.hpp"
#include "tfvs/statement/evaluation/step.hpp"

namespace tfvs::statement {

class CompiledStatement {
 public:
  /// Compiles the expression `root`, or returns null if some subexpression cannot be compiled.
  /// `root` and `cache` have to outlive the result.
  static std::unique_ptr<CompiledStatement> of(const Node& root, InvariantCache& cache);

  /// Evaluates the compiled statement on the digraph that its InvariantCache currently holds.
  /// Returns nothing if some value is undefined or too large for 64-bit arithmetic. After one such
  /// failure, every later call returns nothing too.
  std::optional<Word> run() {
    if (has_failed_) return std::nullopt;
    if (variables_[0].changes != cache_.digraph_number()) fill_tables();
    try {
      return root_.step();
    } catch (const NoValue&) {
      has_failed_ = true;
      return std::nullopt;
    }
  }

  /// Converts `word`, the raw 64-bit result of evaluating the compiled statement with run(), into
  /// the Boolean, number or vertex set that it stands for.
  Value value_of(Word word) const;

 private:
  using Part = SharedTree::Part;

  struct Code {
    Step step{};
    Word denominator = 1;
  };

  struct Variable {
    Word value = 0;
    /// How often this loop variable of the user's statement has been assigned. A cached value that
    /// depends on the variable is out of date once this number changes. The digraph is treated as
    /// one more variable, `variables_[0]`, which changes with each new digraph.
    std::uint64_t changes = 0;
  };

  /// A closure for a subexpression of the user's statement that has to be an integer, such as the
  /// end of a range. It evaluates the fraction `code`. If the value is not an integer from `least`
  /// to INT32_MAX, it throws, and the statement is left to the slower, general Evaluator.
  struct Whole {
    Code code;
    Word least;

    Word operator()() const {
      Word word = code.step();
      if (code.denominator != 1) [[unlikely]] {
        if (word % code.denominator != 0) give_up();
        word /= code.denominator;
      }
      if (word < least || word > INT32_MAX) give_up();
      return word;
    }
  };

  CompiledStatement(SharedTree tree, InvariantCache& cache);

  [[noreturn, gnu::noinline]] static void give_up();

  /// Compiled statements compute with fractions. This is the largest absolute value that a
  /// numerator may have, so that adding two numerators cannot overflow.
  static constexpr Word max_numerator = Word{1} << 61U;
  static Word checked(Word word) {
    if (word > max_numerator || word < -max_numerator) give_up();
    return word;
  }
  static Word product(Word a, Word b) {
    Word result = 0;
    if (__builtin_mul_overflow(a, b, &result)) give_up();
    return checked(result);
  }

  template <class Closure>
  Step step(const Closure& closure) {
    return {closure, store_};
  }
  Step constant(Word word);
  const Code& code_of(const Part& part, std::size_t operand) const {
    return codes_[part.operands[operand]];
  }
  Step step_of(const Part& part, std::size_t operand) const { return code_of(part, operand).step; }

  // The functions from here to the next blank line are defined in compiled_statement.cpp.
  /// Prepares for a new digraph, by filling the tables of neighbours and of distances that the
  /// compiled statement reads.
  void fill_tables();
  Code compile(const Part& part);
  Step remembered(Step computed, const Variable& deepest);
  Step invariant(const Part& part);
  Step logic(const Part& part);
  /// Speeds up a compiled comparison such as `a < b` by inlining a simple operand. `part` is the
  /// comparison, `operand` is 0 for a or 1 for b, and `numerator` is the closure that computes that
  /// operand. Returns take(f), where f is an equivalent lambda if the operand is simple enough, and
  /// otherwise `numerator`.
  template <class Take>
  Step inlined(const Part& part, std::size_t operand, Step numerator, const Take& take);
  Step comparison(const Part& part, bool is_negated);
  /// Compiles a subexpression such as `out(v)` into a closure that reads `table[v]`. The vertex v
  /// is the first operand of the subexpression `part`.
  Step entry(const SmallDigraph::Rows& table, const Part& part);
  Step layer(const Part& part, std::size_t k);
  Step truth(const Part& part);
  Step vertex_set(const Part& part);

  // The functions from here to the next blank line are defined in compiled_numbers.cpp.
  /// Compiles the constant `number` into a numerator and a denominator.
  Code fraction(const Number& number);
  /// A fraction is compiled to a closure for its numerator (a Step) and a constant denominator.
  /// This function brings the fractions `a` and `b` to their least common denominator, and returns
  /// the two new numerators and that denominator.
  std::tuple<Step, Step, Word> over_one_denominator(const Code& a, const Code& b);
  Step scaled(Step numerator, Word factor);
  Code arithmetic(const Part& part);
  Code calculated(Op op, const Code& a, const Code& b);

  // The functions from here to the next blank line are defined in compiled_loops.cpp.
  /// Compiles `part`, a loop in the user's statement such as a `sum` or an `all`, into a closure.
  Code loop(const Part& part);
  /// Compiles `part`, a loop in the user's statement such as a `sum` or an `all`, into a closure.
  /// The closure starts with result = `none`, and sets result = fold(result, element()) in each
  /// iteration. It ends early if the result equals `decisive`. For nested loops, `first` is the
  /// index of the outermost `for` clause to compile.
  template <class Fold>
  Step folded(const Part& part, std::size_t first, Step element, Word none, Word decisive,
              const Fold& fold);
  /// Compiles the iteration of `clause`, such as `for v in V` in the user's statement. Returns
  /// take(loop), where loop(visit) calls `visit` with each value of v until `visit` returns false.
  /// Each iteration adds about `work` to the WorkCounter, which checks whether to stop.
  template <class Take>
  Step over_settings(const Part& clause, std::size_t work, const Take& take);

  // The functions from here to the next blank line are defined in compiled_vertex_sets.cpp.
  /// Tries to compile `part`, a loop over vertices in the user's statement, into operations on
  /// whole bit sets, so that no loop has to run. Returns nothing if the loop's form does not allow
  /// that.
  std::optional<Step> loop_at_once(const Part& part);
  /// Helps to compile a loop over the vertices v into operations on bit sets. Returns a closure
  /// that computes the set of all v for which the condition `truth` holds, or nothing if that would
  /// need a loop. v is the variable of the loop at nesting depth `depth`.
  std::optional<Step> satisfying(const Part& truth, std::size_t depth);
  /// Helps to compile a loop over the vertices v into operations on bit sets. Returns a closure
  /// that computes all v for which two set expressions intersect: `neighbours`, and the
  /// subexpression with the index `set`. Returns nothing unless the first is out(v) or into(v), and
  /// the second does not depend on v. v is the variable of the loop at nesting depth `depth`.
  std::optional<Step> meeting(const Part& neighbours, std::size_t set, std::size_t depth);

  SharedTree tree_;
  InvariantCache& cache_;
  Step::Store store_;
  std::array<Variable, SharedTree::max_depth + 1> variables_;
  /// The closure that evaluates each subexpression of the statement, with the same indices as
  /// `tree_.parts`.
  std::vector<Code> codes_;
  Code root_;
  /// A copy of each vertex's out-neighbours in the digraph that is being evaluated, so that the
  /// compiled statement can read them without a function call.
  SmallDigraph::Rows out_;
  bool reads_out_ = false;
  std::size_t read_layers_ = 0;
  bool has_failed_ = false;
};

}  // namespace tfvs::statement
