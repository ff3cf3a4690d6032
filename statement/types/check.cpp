#include "tfvs/statement/types/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/statement/types/functions.hpp"
#include "tfvs/statement/types/names.hpp"
#include "tfvs/statement/types/type_names.hpp"

namespace tfvs::statement {
namespace {

using Kind = Syntax::Kind;

// Definitions and nested chains can double a statement with each level, and deepen it beyond what
// the parser allows. No statement without definitions reaches the last two limits.
constexpr std::size_t max_tree_size = 200'000;
constexpr std::size_t max_tree_height = 1000;
constexpr std::size_t max_depth = 400;

class Checker {
 public:
  Checker(const StatementText& source, const FindFamily& find_family, const Bindings& bindings)
      : source_(source), find_family_(find_family), names_{&source.definitions} {
    for (const Binding& one : bindings) {
      add_variable(one.name, one.type);
      if (!one.is_label) continue;
      labels_.insert(names_.variables.back());
      names_.variables.pop_back();
    }
    bound_ = names_.variables;
  }

  Tree check(const Syntax& syntax) {
    if (++checked_ > max_tree_size) refuse_size(syntax.span, "large");
    if (++depth_ > max_depth) refuse_size(syntax.span, "deep");
    Tree tree = check_by_kind(syntax);
    --depth_;
    return tree;
  }

 private:
  Tree check_by_kind(const Syntax& syntax) {
    switch (syntax.kind) {
      case Kind::number:
        return number(syntax);
      case Kind::name:
        return name(syntax);
      case Kind::operation:
        return operation(syntax);
      case Kind::chain:
        return chain(syntax);
      case Kind::call:
        return call(syntax);
      case Kind::set:
        return set(syntax);
      case Kind::string:
        if (!labels_.empty()) return vertex_called(syntax.text, syntax.span);
        fail(
            syntax,
            "quotation marks are for the family in free_of(), contains() and copies(), and for the "
            "algorithm in removes()");
      case Kind::generator:
        fail(syntax, "a loop has to stand alone in all(), any(), sum(), min(), max() or braces");
      case Kind::relation:
      case Kind::for_clause:
      case Kind::if_clause:
        break;
    }
    throw std::logic_error("a relation or a clause stands in place of an expression");
  }

  [[noreturn]] void fail(const Syntax& at, const std::string& cause) const {
    source_.fail(at.span, cause);
  }

  [[noreturn]] void refuse_size(Span span, const char* how) const {
    source_.fail(names_.outermost_use.value_or(span),
                 fmt::format("{}this is too {} to evaluate",
                             source_.definitions ? "with its definitions written out, " : "", how));
  }

  Tree make(Node node) const {
    Tree tree = make_tree(std::move(node));
    if (tree->size > max_tree_size) refuse_size(tree->span, "large");
    if (tree->height > max_tree_height) refuse_size(tree->span, "deep");
    return tree;
  }

  Tree use(const Definition& definition, const Syntax& syntax) {
    const std::vector<std::string>& parameters = definition.parameters;
    if (std::max<std::size_t>(syntax.parts.size(), 1) != 1 + parameters.size()) {
      fail(syntax, parameters.empty() ? definition.name + " is defined without arguments"
                                      : fmt::format("write this as {}({})", definition.name,
                                                    fmt::join(parameters, ", ")));
    }
    NameScope inner{&definition.source.definitions, bound_,
                    names_.outermost_use.value_or(syntax.span)};
    for (std::size_t i = 0; i < parameters.size(); ++i)
      inner.variables.emplace_back(parameters[i], check(syntax.parts[i + 1]));
    std::swap(names_, inner);
    Node node = *check(definition.body);
    names_ = std::move(inner);
    node.has_arguments |= !parameters.empty();
    return written_at(syntax.span, std::move(node));
  }

  static Tree written_at(Span span, Node node) {
    node.span = span;
    return std::make_shared<const Node>(std::move(node));
  }

  // As in Python, a truth counts as 0 or 1. The converse would hide too many slips.
  Tree as(Type wanted, const Tree& tree) const {
    if (tree->type == wanted) return tree;
    if (tree->type == Type::truth && wanted == Type::number) {
      return make({Op::indicator, wanted, tree->span, {tree}});
    }
    if (wanted == Type::vertex && tree->op == Op::constant && !labels_.empty())
      return vertex_called(source_.at(tree->span), tree->span);
    source_.fail(tree->span, type_mismatch(tree->type, wanted));
  }

  Tree check(Type wanted, const Syntax& syntax) { return as(wanted, check(syntax)); }

  Tree negated(const Tree& truth, Span span) const {
    return make({Op::negation, Type::truth, span, {truth}});
  }

  Tree number(const Syntax& syntax) const {
    std::string digits = syntax.text;
    std::erase(digits, '_');
    const std::optional<Rational> value = io::parse_decimal(digits);
    if (!value) fail(syntax, "this is not a number; a product needs `*`");
    try {
      return make({Op::constant, Type::number, syntax.span, {}, Number(*value)});
    } catch (const NoValue& error) {
      fail(syntax, error.what());
    }
  }

  Tree name(const Syntax& syntax) {
    const std::string& text = syntax.text;
    if (const Node* meaning = names_.variable(text)) return written_at(syntax.span, *meaning);
    if (const Definition* definition = names_.definition(text)) return use(*definition, syntax);
    if (text == "V") return make({Op::everyone, Type::set, syntax.span});
    if (text == "True" || text == "False" || text == "true" || text == "false") {
      return make({Op::constant, Type::truth, syntax.span, {}, text.size() == 4 ? 1 : 0});
    }
    if (const Invariant* invariant = invariant_named(text)) return applied(*invariant, syntax, {});
    if (text == "T5" || text == "T7") {
      fail(syntax, fmt::format("{0} is a family; write free_of({0}) or contains({0})", text));
    }
    if (labels_.contains(text)) return vertex_called(text, syntax.span);
    refuse_name(syntax, text);
  }

  Tree vertex_called(const std::string& label, Span span) const {
    if (!labels_.contains(label)) source_.fail(span, "no vertex is called " + io::in_quotes(label));
    return written_at(span, *labels_.at(label));
  }

  [[noreturn]] void refuse_name(const Syntax& at, const std::string& text) const {
    fail(at, names_.why_unusable(text, source_.definitions));
  }

  Tree applied(const Invariant& invariant, const Syntax& at, std::vector<Tree> to) const {
    if (!invariant.accepts(source_.kind)) refuse_class(invariant, source_, at.span);
    if (!to.empty() && to[0]->op == Op::everyone) to.clear();
    return make({.op = Op::invariant,
                 .type = invariant.type,
                 .span = at.span,
                 .operands = std::move(to),
                 .invariant = &invariant});
  }

  Tree operation(const Syntax& syntax) {
    static const std::map<std::string, Op> on_numbers{
        {"+", Op::add},       {"-", Op::subtract},      {"*", Op::multiply}, {"/", Op::divide},
        {"%", Op::remainder}, {"//", Op::floor_divide}, {"**", Op::power}};
    static const std::map<std::string, Op> on_sets{{"|", Op::unite},
                                                   {"&", Op::intersect},
                                                   {"-", Op::difference},
                                                   {"^", Op::symmetric_difference}};
    const std::string& sign = syntax.text;
    std::vector<Tree> operands;
    operands.reserve(syntax.parts.size());
    for (const Syntax& part : syntax.parts) operands.push_back(check(part));
    const auto all_as = [&](Type type, Op op) {
      for (Tree& operand : operands) operand = as(type, operand);
      return make({op, type, syntax.span, operands});
    };
    if (sign == "not") return all_as(Type::truth, Op::negation);
    if (sign == "and") return all_as(Type::truth, Op::conjunction);
    if (sign == "or") return all_as(Type::truth, Op::disjunction);
    if (sign == "if") {
      const Type type = common_type(*operands[1], *operands[2]);
      return make({Op::choice,
                   type,
                   syntax.span,
                   {as(Type::truth, operands[0]), as(type, operands[1]), as(type, operands[2])}});
    }
    if (operands.size() == 1) {
      return sign == "+" ? as(Type::number, operands[0]) : all_as(Type::number, Op::negative);
    }
    if (on_numbers.contains(sign) && (operands[0]->type != Type::set || sign != "-")) {
      return all_as(Type::number, on_numbers.at(sign));
    }
    if (operands[0]->type == Type::truth)
      fail(syntax, sign + " is for sets; for true and false, use `and`, `or` and `!=`");
    if (operands[0]->type == Type::number && sign == "^") fail(syntax, "a power is written **");
    return all_as(Type::set, on_sets.at(sign));
  }

  static Type common_type(const Node& a, const Node& b) {
    return a.type == Type::truth && b.type == Type::number ? b.type : a.type;
  }

  Tree chain(const Syntax& syntax) {
    std::vector<Tree> links;
    Tree left = check(syntax.parts[0]);
    for (std::size_t i = 1; i < syntax.parts.size(); i += 2) {
      Tree right = check(syntax.parts[i + 1]);
      const Span span =
          syntax.parts.size() == 3
              ? syntax.span
              : Span{syntax.parts[i - 1].span.begin, syntax.parts[i + 1].span.end, syntax.span.in};
      links.push_back(relation(syntax.parts[i], left, right, span));
      left = std::move(right);
    }
    return links.size() == 1 ? links[0] : make({Op::conjunction, Type::truth, syntax.span, links});
  }

  Tree relation(const Syntax& sign, const Tree& left, const Tree& right, Span span) const {
    const std::string& text = sign.text;
    const auto link = [&](Op op, const Tree& first, const Tree& second) {
      const Tree plain = make({op, Type::truth, span, {first, second}});
      return text == "!=" || text == "not in" ? negated(plain, span) : plain;
    };
    if (text.ends_with("in")) return link(Op::member, as(Type::vertex, left), as(Type::set, right));
    const Type type = left->type == Type::truth ? Type::number : left->type;
    const Tree a = as(type, left);
    const Tree b = as(type, right);
    if (text == "==" || text == "!=") return link(Op::equal, a, b);
    if (type == Type::vertex)
      fail(sign, "vertices have no order; compare them by == or beats(u, v)");
    const Op op = text.size() == 1 ? Op::less : Op::at_most;
    return text[0] == '<' ? link(op, a, b) : link(op, b, a);
  }

  Tree set(const Syntax& syntax) {
    if (syntax.parts.size() == 1 && syntax.parts[0].kind == Kind::generator) {
      return make({Op::gather, Type::set, syntax.span, loop(syntax.parts[0], Type::vertex)});
    }
    Node node{Op::listed, Type::set, syntax.span};
    for (const Syntax& part : syntax.parts) node.operands.push_back(check(Type::vertex, part));
    return make(std::move(node));
  }

  std::vector<Tree> loop(const Syntax& generator, Type element) {
    const std::size_t outside = names_.variables.size();
    std::vector<Tree> operands;
    for (const Syntax& part : generator.parts) {
      if (part.kind == Kind::for_clause) {
        operands.push_back(binding(part));
      } else if (part.kind == Kind::if_clause) {
        operands.push_back(
            make({Op::only_if, Type::truth, part.span, {check(Type::truth, part.parts[0])}}));
      } else {
        operands.push_back(check(element, part));
      }
    }
    names_.variables.resize(outside);
    return operands;
  }

  // Returns the variable's slot.
  std::size_t add_variable(std::string_view name, Type type) {
    names_.variables.emplace_back(
        name, make({.op = Op::variable, .type = type, .span = {}, .slot = slots_}));
    return slots_++;
  }

  // The clause's span is that of its variable.
  Tree binding(const Syntax& clause) {
    const Syntax& range = clause.parts[1];
    const Function* const function =
        range.kind == Kind::call && names_.definition(range.text) == nullptr ? function_for(range)
                                                                             : nullptr;
    Node node = function != nullptr && function->op >= Op::each_vertex
                    ? with_arguments(*function, range)
                    : Node{Op::each_vertex, Type::vertex, {}, {check(Type::set, range)}};
    node.span = clause.parts[0].span;
    node.slot = add_variable(clause.parts[0].text, node.type);
    return make(std::move(node));
  }

  static const Function* function_for(const Syntax& call) {
    const std::size_t given = call.parts.size() - 1;
    const bool is_loop = given == 1 && call.parts[1].kind == Kind::generator;
    for (const Function& function : all_functions()) {
      if (function.name != call.text || function.parameters.ends_with('*') != is_loop) continue;
      const bool takes_more = function.op == Op::least || function.op == Op::greatest;
      if (is_loop || given == function.parameters.size() || (takes_more && given > 2))
        return &function;
    }
    return nullptr;
  }

  Node with_arguments(const Function& function, const Syntax& call) {
    const auto type_of = [&](std::size_t i) {
      const char letter = function.parameters[std::min(i, function.parameters.size() - 1)];
      return static_cast<Type>(std::string_view("tnsv").find(letter));
    };
    Node node{function.op, function.result, call.span};
    if (function.parameters.ends_with('*')) {
      node.operands = loop(call.parts[1], type_of(0));
      return node;
    }
    for (std::size_t i = 1; i < call.parts.size(); ++i) {
      if (i == 1 && function.parameters[0] == 'F') {
        node.family = family(call.parts[i]);
      } else {
        node.operands.push_back(check(type_of(i - 1), call.parts[i]));
      }
    }
    return node;
  }

  Tree call(const Syntax& syntax) {
    if (const Definition* definition = names_.definition(syntax.text))
      return use(*definition, syntax);
    const Function* const function = function_for(syntax);
    if (function == nullptr) return invariant_call(syntax);
    if (function->op >= Op::each_vertex) refuse_name(syntax, syntax.text);
    Node node = with_arguments(*function, syntax);
    if (node.family && node.operands.empty()) {
      node.operands.push_back(make({Op::everyone, Type::set, {}}));
    }
    if (syntax.text == "score") node.span = {};
    if (syntax.text == "implies") node.operands[0] = negated(node.operands[0], {});
    const Tree tree = make(std::move(node));
    if (syntax.text == "score") return make({Op::size, Type::number, syntax.span, {tree}});
    return syntax.text == "contains" ? negated(tree, syntax.span) : tree;
  }

  Tree invariant_call(const Syntax& syntax) {
    std::size_t next = 1;
    const Invariant* invariant = invariant_named(syntax.text);
    if (invariant == nullptr && syntax.parts.size() > 1 && syntax.parts[1].kind == Kind::string) {
      invariant =
          invariant_named(fmt::format("{}(\"{}\")", syntax.text, syntax.parts[next++].text));
    }
    if (invariant == nullptr) refuse_name(syntax.parts[0], syntax.text);
    if (syntax.parts.size() == next) return applied(*invariant, syntax, {});
    if (syntax.parts.size() > next + 1)
      fail(syntax.parts[next + 1], syntax.text + " takes one set at most");
    return applied(*invariant, syntax, {check(Type::set, syntax.parts[next])});
  }

  std::shared_ptr<const enumerate::Family> family(const Syntax& syntax) {
    const bool is_named = syntax.kind == Kind::name && (syntax.text == "T5" || syntax.text == "T7");
    if (!is_named && syntax.kind != Kind::string) {
      fail(syntax, "a family is T5, T7 or, in quotation marks, N:K, a digraph6 string or a file");
    }
    try {
      auto& family = families_[syntax.text];
      if (!family) family = std::make_shared<const enumerate::Family>(find_family_(syntax.text));
      return family;
    } catch (const InputError& error) {
      fail(syntax, error.what());
    }
  }

  const StatementText& source_;
  const FindFamily& find_family_;
  NameScope names_;
  // The names that the caller has bound, which definitions see too.
  decltype(NameScope::variables) bound_;
  std::map<std::string_view, Tree> labels_;
  std::map<std::string, std::shared_ptr<const enumerate::Family>> families_;
  std::size_t slots_ = 0;
  std::size_t checked_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Tree check_types(const Syntax& syntax, const StatementText& source, const FindFamily& find_family,
                 const Bindings& bindings) {
  return Checker(source, find_family, bindings).check(syntax);
}

}  // namespace tfvs::statement
