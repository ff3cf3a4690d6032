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

  /// Evaluates the statement on the InvariantCache's current tournament. Returns nothing if a value
  /// is undefined or too large for the compiled code, and so does every later call.
  std::optional<Word> run() {
    if (has_failed_) return std::nullopt;
    if (variables_[0].changes != cache_.tournament_number()) fill_tables();
    try {
      return root_.step();
    } catch (const NoValue&) {
      has_failed_ = true;
      return std::nullopt;
    }
  }

  /// Converts `word`, a result of run(), into the Boolean, number or vertex set that it stands for.
  Value value_of(Word word) const;

 private:
  using Part = SharedTree::Part;

  struct Code {
    Step step{};
    Word denominator = 1;
  };

  struct Variable {
    Word value = 0;
    /// How often the loop variable has been assigned, which shows when a remembered result is out
    /// of date. `variables_[0]` is no loop variable, and counts the tournaments here.
    std::uint64_t changes = 0;
  };

  /// Evaluates `code` as an integer. It calls give_up(), which abandons the compiled code, unless
  /// the number is whole, is at least `least`, and fits in 31 bits.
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

  /// The largest absolute value that a numerator may have, so that adding two cannot overflow.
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
  void fill_tables();
  Code compile(const Part& part);
  Step remembered(Step computed, const Variable& deepest);
  Step invariant(const Part& part);
  Step logic(const Part& part);
  /// Calls `take` with a callable that computes the operand with the index `operand` of the
  /// comparison `part`. The callable is `numerator`, or an equivalent lambda where inlining the
  /// lambda saves an indirect call.
  template <class Take>
  Step inlined(const Part& part, std::size_t operand, Step numerator, const Take& take);
  Step comparison(const Part& part, bool is_negated);
  /// Compiles the look-up `table[v]`, where the vertex v is the first operand of `part`.
  Step entry(const SmallTournament::Rows& table, const Part& part);
  Step layer(const Part& part, std::size_t k);
  Step truth(const Part& part);
  Step vertex_set(const Part& part);

  // The functions from here to the next blank line are defined in compiled_numbers.cpp.
  Code fraction(const Number& number);
  /// Brings `a` and `b` to their least common denominator. Returns the code for the two numerators,
  /// and that denominator.
  std::tuple<Step, Step, Word> over_one_denominator(const Code& a, const Code& b);
  Step scaled(Step numerator, Word factor);
  Code arithmetic(const Part& part);
  Code calculated(Op op, const Code& a, const Code& b);

  // The functions from here to the next blank line are defined in compiled_loops.cpp.
  Code loop(const Part& part);
  /// Compiles the loop `part`, from its clause `first` on, into code that combines the values of
  /// `element` with `fold`. The result starts as `none`, and the loop ends early if the result
  /// becomes `decisive`.
  template <class Fold>
  Step folded(const Part& part, std::size_t first, Step element, Word none, Word decisive,
              const Fold& fold);
  /// Calls `take` with a function that runs through the values of the `for` clause `clause`, and
  /// passes each value to a visitor. Each value is counted as about `work` units of work.
  template <class Take>
  Step over_settings(const Part& clause, std::size_t work, const Take& take);

  // The functions from here to the next blank line are defined in compiled_vertex_sets.cpp.
  /// Compiles the loop over vertices `part` into operations on whole bit sets, so that no loop has
  /// to run. Returns nothing if the form of the loop does not allow that.
  std::optional<Step> loop_at_once(const Part& part);
  /// Compiles the set of all vertices v for which the condition `truth` holds, where v is the loop
  /// variable at the nesting depth `depth`. Returns nothing if that would need a loop.
  std::optional<Step> satisfying(const Part& truth, std::size_t depth);
  /// Compiles the set of all vertices v for which `neighbours` intersects the subexpression with
  /// the index `set`. v is the loop variable at the nesting depth `depth`. Returns nothing unless
  /// `neighbours` is out(v) or into(v), and the other set does not depend on v.
  std::optional<Step> meeting(const Part& neighbours, std::size_t set, std::size_t depth);

  SharedTree tree_;
  InvariantCache& cache_;
  Step::Store store_;
  std::array<Variable, SharedTree::max_depth + 1> variables_;
  /// The compiled code of each subexpression, with the same indices as `tree_.parts`.
  std::vector<Code> codes_;
  Code root_;
  /// A copy of each vertex's out-neighbours in the current tournament, which compiled code reads
  /// without a function call. It reads the in-neighbours from InvariantCache::layers(2).
  SmallTournament::Rows out_;
  bool reads_out_ = false;
  std::size_t read_layers_ = 0;
  bool has_failed_ = false;
};

}  // namespace tfvs::statement
