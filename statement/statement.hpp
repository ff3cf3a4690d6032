#pragma once

#include <string>

#include "tfvs/io/input_files.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// An expression about a tournament, or a part of one, with the text that it came from.
struct Statement {
  std::shared_ptr<const StatementText> source;
  Tree root;

  /// Parses and checks a statement. Throws InputError with a caret under a mistake in syntax, name
  /// or type. A family's file is read through `files`, if they are given.
  static Statement parse(StatementText source, io::InputFiles* files = nullptr);
  /// Like parse(), for a statement that has to be true or false.
  static Statement parse_condition(StatementText source, io::InputFiles* files = nullptr);
  /// The statement free_of(name), for a family that was read elsewhere.
  static Statement free_of(const enumerate::Family& family, const std::string& name);

  const Node& node() const { return *root; }
  Statement part(Tree tree) const { return {source, std::move(tree)}; }
  /// The opposite of a truth. Its text() is still that of this statement.
  Statement negated() const {
    return part(make_tree({Op::negation, Type::truth, root->span, {root}}));
  }
  /// The statement's text on one line.
  std::string text() const { return source->at(root->span); }
  /// What a stored run is tied to: the text, and hashes of the definitions and of each family.
  std::string identity() const;
  /// The largest order that all the statement's invariants take.
  std::size_t max_order() const;
  /// Throws InputError if an invariant of the whole tournament stops short of `order`.
  void require_order(std::size_t order) const;
};

}  // namespace tfvs::statement
