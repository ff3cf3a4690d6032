#pragma once

// A statement as closures over machine words, for the common case. A number is a word over a
// denominator that is known beforehand. A part that a loop does not change, or that is written
// twice, is computed on first use and then remembered. Whatever does not fit in words, and every
// missing value, is left to the Evaluator's walk over the tree.

#include "tfvs/statement/evaluation/invariant_cache.hpp"
#include "tfvs/statement/evaluation/shared_tree.hpp"
#include "tfvs/statement/evaluation/step.hpp"

namespace tfvs::statement {

class CompiledStatement {
 public:
  /// Null if some part cannot be compiled. Both arguments have to outlive the result.
  static std::unique_ptr<CompiledStatement> of(const Node& root, InvariantCache& cache);

  /// The value on the cache's tournament. Once a value has not fitted, this gives nothing.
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

  /// What a result of run() stands for.
  Value value_of(Word word) const;

 private:
  using Part = SharedTree::Part;

  struct Code {
    Step step{};
    Word denominator = 1;
  };

  struct Variable {
    Word value = 0;
    /// How often it has been set. At depth 0, this counts the tournaments.
    std::uint64_t changes = 0;
  };

  /// Gives up unless its number is whole, at least `least`, and fits in 31 bits.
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

  /// No numerator goes beyond this, so the sum of two cannot overflow.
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

  // compiled_statement.cpp
  void fill_tables();
  Code compile(const Part& part);
  Step remembered(Step computed, const Variable& deepest);
  Step invariant(const Part& part);
  Step logic(const Part& part);
  /// Hands `take` the operand of a comparison, as a closure to be inlined where that saves a call.
  template <class Take>
  Step inlined(const Part& part, std::size_t operand, Step numerator, const Take& take);
  Step comparison(const Part& part, bool is_negated);
  /// The entry of `table` for the vertex that is the first operand of `part`.
  Step entry(const SmallTournament::Rows& table, const Part& part);
  Step layer(const Part& part, std::size_t k);
  Step truth(const Part& part);
  Step vertex_set(const Part& part);

  // compiled_numbers.cpp
  Code fraction(const Number& number);
  /// The numerators of two numbers over their least common denominator, and that denominator.
  std::tuple<Step, Step, Word> over_one_denominator(const Code& a, const Code& b);
  Step scaled(Step numerator, Word factor);
  Code arithmetic(const Part& part);
  Code calculated(Op op, const Code& a, const Code& b);

  // compiled_loops.cpp
  Code loop(const Part& part);
  /// Folds the values of `element` over the loop of `part`, from the clause `first` on. It begins
  /// with `none`, and ends early if it reaches `decisive`.
  template <class Fold>
  Step folded(const Part& part, std::size_t first, Step element, Word none, Word decisive,
              const Fold& fold);
  /// Hands `take` a function that sets the variable of the clause to one value after another.
  /// Each costs about `work`.
  template <class Take>
  Step over_settings(const Part& clause, std::size_t work, const Take& take);

  // compiled_vertex_sets.cpp
  /// A loop over vertices as operations on whole sets, if its form allows that.
  std::optional<Step> loop_at_once(const Part& part);
  /// The set of the values of the variable at `depth` for which a truth holds.
  std::optional<Step> satisfying(const Part& truth, std::size_t depth);
  /// For `neighbours` out(v) or into(v): the vertices v for which that meets `set`.
  std::optional<Step> meeting(const Part& neighbours, std::size_t set, std::size_t depth);

  SharedTree tree_;
  InvariantCache& cache_;
  Step::Store store_;
  std::array<Variable, SharedTree::max_depth + 1> variables_;
  /// For each part.
  std::vector<Code> codes_;
  Code root_;
  /// What steps read without a call. The cache has the layers, of which the second is into().
  SmallTournament::Rows out_;
  bool reads_out_ = false;
  std::size_t read_layers_ = 0;
  bool has_failed_ = false;
};

}  // namespace tfvs::statement
