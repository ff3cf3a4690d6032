#include "tfvs/statement/syntax/definition.hpp"

#include <algorithm>

#include "tfvs/core/random.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::statement {
namespace {

constexpr std::size_t max_definitions = 1000;
constexpr const char* definition_form = "a definition is written NAME = EXPR or NAME(ARGS) = EXPR";

std::size_t place_of_equals_sign(const StatementText& source) {
  const std::string& text = source.text;
  const std::size_t place = std::min(text.find_first_of("=<>!:"), text.size());
  if (place == 0 || text[place] != '=' || text[place + 1] == '=')
    source.fail({place, place}, definition_form);
  return place;
}

void take_head(const Syntax& head, Definition& definition) {
  if (head.kind != Syntax::Kind::name && head.kind != Syntax::Kind::call)
    definition.source.fail(head.span, definition_form);
  definition.name = head.text;
  for (std::size_t i = 1; i < head.parts.size(); ++i) {
    const Syntax& parameter = head.parts[i];
    if (parameter.kind != Syntax::Kind::name)
      definition.source.fail(parameter.span, "a parameter has to be a name");
    if (std::ranges::count(definition.parameters, parameter.text) > 0)
      definition.source.fail(parameter.span, "this parameter is named twice");
    definition.parameters.push_back(parameter.text);
  }
}

void refuse_recursion(const Syntax& syntax, const Definition& definition) {
  if (syntax.kind == Syntax::Kind::name && syntax.text == definition.name) {
    definition.source.fail(
        syntax.span, definition.name + " uses itself; a definition may use only earlier ones");
  }
  for (const Syntax& part : syntax.parts) refuse_recursion(part, definition);
}

}  // namespace

Definitions with_definition(StatementText source) {
  // The syntax points to the text, so the text must be in its final place first.
  const auto definition = std::make_shared<Definition>(Definition{std::move(source)});
  const StatementText& kept = definition->source;
  const std::size_t equals_sign = place_of_equals_sign(kept);
  take_head(parse_syntax(kept, {0, equals_sign}), *definition);
  definition->body = parse_syntax(kept, {equals_sign + 1, kept.text.size()});
  refuse_recursion(definition->body, *definition);
  if (kept.definitions) {
    definition->count += kept.definitions->count;
    definition->hash = kept.definitions->hash;
  }
  if (definition->count > max_definitions)
    kept.fail({0, equals_sign},
              "a statement has at most " + std::to_string(max_definitions) + " definitions");
  definition->hash = mix(definition->hash, io::hash_of(kept.text));
  return definition;
}

Definitions definitions_from(const std::vector<std::string>& texts, const std::string& origin) {
  Definitions definitions;
  for (const std::string& text : texts)
    definitions = with_definition({text, origin, "", definitions});
  return definitions;
}

const Definition* definition_named(const Definitions& definitions, const std::string& name) {
  const Definition* one = definitions.get();
  while (one != nullptr && one->name != name) one = one->source.definitions.get();
  return one;
}

}  // namespace tfvs::statement
