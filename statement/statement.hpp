#pragma once

#include <string>

#include "tfvs/io/input_files.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A parsed expression about a digraph, such as `fvs <= 2`, with the text that it came from. It may
/// also be a subexpression of that text.
struct Statement {
  std::shared_ptr<const StatementText> source;
  Tree root;

  /// Parses a statement and checks its types. Throws InputError with a caret under any mistake. A
  /// file that the statement names is opened through `files`, unless that is null. `bindings` names
  /// vertices and vertex sets that the statement may use. The same bindings must then be passed to
  /// Evaluator::value_of().
  static Statement parse(StatementText source, io::InputFiles* files = nullptr,
                         const Bindings& bindings = {});
  /// Parses a statement that has to be true or false. Throws InputError for any other statement.
  static Statement parse_condition(StatementText source, io::InputFiles* files = nullptr);
  /// The statement that a digraph has no induced subdigraph in `family`. Its text calls the family
  /// `name`.
  static Statement free_of(const enumerate::Family& family, const std::string& name);

  const Node& node() const { return *root; }
  Statement part(Tree tree) const { return {source, std::move(tree)}; }
  /// Returns the negation of this statement. The result keeps the original's text(), without a
  /// "not".
  Statement negated() const {
    return part(make_tree({Op::negation, Type::truth, root->span, {root}}));
  }
  /// The statement's text on one line.
  std::string text() const { return source->at(root->span); }
  /// Returns a string that identifies the statement, so that a saved run is resumed only for the
  /// same statement. The string is the statement's text, plus hashes of the user's definitions and
  /// of each family of digraphs that the statement names.
  std::string identity() const;
  /// The most vertices on which every invariant in the statement can be computed.
  std::size_t max_order() const;
  /// Throws InputError if the statement asks for an invariant of the whole digraph that cannot be
  /// computed on `order` vertices.
  void require_order(std::size_t order) const;
};

}  // namespace tfvs::statement
