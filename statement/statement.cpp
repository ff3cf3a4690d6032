#include "tfvs/statement/statement.hpp"

#include <fmt/format.h>

#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/check.hpp"
#include "tfvs/statement/types/type_names.hpp"

namespace tfvs::statement {
namespace {

void for_each_node(const Node& node, const std::function<void(const Node&)>& visit) {
  visit(node);
  for (const Tree& operand : node.operands) for_each_node(*operand, visit);
}

}  // namespace

Statement Statement::parse(StatementText source, io::InputFiles* files, const Bindings& bindings) {
  const auto kept = std::make_shared<const StatementText>(std::move(source));
  const auto find_family = [&](const std::string& name) {
    if (name == "-") throw InputError("a statement cannot take a family from standard input");
    return enumerate::as_rule_if_possible(
        family_named(name, kept->kind, {}, kept->directory, files));
  };
  return {kept,
          check_types(parse_syntax(*kept, {0, kept->text.size()}), *kept, find_family, bindings)};
}

Statement Statement::parse_condition(StatementText source, io::InputFiles* files) {
  Statement statement = parse(std::move(source), files);
  if (const Node& root = statement.node(); root.type != Type::truth) {
    statement.source->fail(
        root.span,
        fmt::format("this is {}, where true or false is needed; compare it with something",
                    described(root.type)));
  }
  return statement;
}

Statement Statement::free_of(const enumerate::Family& family, const std::string& name) {
  const auto source =
      std::make_shared<const StatementText>(StatementText{"free_of(\"" + name + "\")"});
  return {source, make_tree({.op = Op::free_of,
                             .type = Type::truth,
                             .span = {0, source->text.size()},
                             .operands = {make_tree({Op::everyone, Type::set, {}})},
                             .family = std::make_shared<const enumerate::Family>(family)})};
}

std::string Statement::identity() const {
  std::string identity = source->text;
  if (source->definitions) identity += fmt::format(" defined {:016x}", source->definitions->hash);
  for_each_node(*root, [&](const Node& node) {
    if (!node.family) return;
    const auto& rule = node.family->rule();
    std::string members = rule ? fmt::format("{}:{}", rule->order, rule->transitive) : "";
    for (const SmallDigraph& member : node.family->listed()) members += io::to_digraph6(member);
    identity += fmt::format(" #{:016x}", io::hash_of(members));
  });
  return identity;
}

std::size_t Statement::max_order() const {
  std::size_t order = SmallTournament::max_order;
  for_each_node(*root, [&](const Node& node) {
    if (node.op == Op::invariant) order = std::min(order, node.invariant->max_order);
  });
  return order;
}

void Statement::require_order(std::size_t order) const {
  for_each_node(*root, [&](const Node& node) {
    try {
      if (node.op == Op::invariant && node.operands.empty())
        require_order_within(*node.invariant, order);
    } catch (const NoValue& error) {
      source->fail(node.span, error.what());
    }
  });
}

}  // namespace tfvs::statement
