#include "request.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/description.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/jobs/recipe.hpp"
#include "tfvs/verify/runs/field_json.hpp"

namespace tfvs::python {
using statement::Statement;

namespace {

constexpr std::size_t most_cached_statements = 256;

DigraphClass class_in(const Request& request) {
  return verify::choice_named<DigraphClass>(request.text("class_"));
}

// A statement about one digraph may use every invariant that accepts that digraph.
DigraphClass class_for(const SmallDigraph& digraph) {
  return digraph.is_tournament() ? DigraphClass::tournament : DigraphClass::loopless;
}

// A loop in Python evaluates one statement on many digraphs.
const Statement& parsed_once(const std::string& text, DigraphClass kind) {
  thread_local std::map<DigraphClass, std::map<std::string, Statement>> caches;
  std::map<std::string, Statement>& cache = caches[kind];
  if (const auto found = cache.find(text); found != cache.end()) return found->second;
  if (cache.size() == most_cached_statements) cache.clear();
  return cache.emplace(text, Statement::parse({.text = text, .kind = kind})).first->second;
}

// A vertex comes back as {"vertex": v}, since Python has to look up its name.
Json value_on(const Statement& statement, const SmallDigraph& digraph, const Stop& stop,
              const statement::Bindings& bindings = {}) {
  statement::Evaluator evaluator(stop);
  evaluator.set_digraph(digraph);
  const statement::Value value = evaluator.value_of(statement, bindings);
  if (const auto* truth = std::get_if<bool>(&value)) return *truth;
  if (const auto* set = std::get_if<Mask>(&value)) return Json::list(Members(*set));
  const std::string number = std::get<statement::Number>(value).text();
  if (statement.node().type != statement::Type::vertex) return number;
  return Json::object({{"vertex", Json::verbatim(number)}});
}

// Python binds a name to the number of a vertex, or to a list of such numbers.
statement::Bindings bindings_in(const Request& request) {
  statement::Bindings bindings;
  for (const auto& [name, value] : request.arguments.at("bindings").items()) {
    Mask set = 0;
    for (const Vertex v : value) set |= v < SmallDigraph::max_order ? only(v) : 0;
    bindings.push_back(value.is_array() ? statement::Binding{name, statement::Type::set, set}
                                        : statement::Binding{name, statement::Type::vertex, value});
  }
  return bindings;
}

Json evaluate_request(const Request& request) {
  const auto definitions =
      statement::definitions_from(request.get<std::vector<std::string>>("define"), "define");
  const statement::Bindings bindings = bindings_in(request);
  const SmallDigraph digraph = io::parse_member(request.text("digraph6"));
  return value_on(
      Statement::parse({request.text("statement"), "", "", definitions, class_for(digraph)},
                       nullptr, bindings),
      digraph, request.call.stop(), bindings);
}

Json canonical(const Request& request) {
  return io::to_digraph6(enumerate::canonical_form(io::parse_member(request.text("digraph6"))));
}

Json generate(const Request& request) {
  verify::Recipe recipe;
  verify::read_json(request.arguments, recipe);
  for (const std::string& line : request.get<std::vector<std::string>>("parts"))
    recipe.ingredients.emplace_back(io::parse_digraph6(line));
  Random random(request.get<std::uint64_t>("seed"));
  return io::to_digraph6(verify::generated(recipe, random).tournament);
}

// Returns null for a family that is given by a rule, since a job has to generate that.
Json family_members(const Request& request) {
  const auto family =
      statement::family_named(request.text("name"), class_in(request), request.call.note());
  if (family.rule()) return {};
  return Json::list(family.listed(), io::to_digraph6<SmallDigraph>);
}

Json describe_instance(const Request& request) {
  const SmallDigraph digraph = io::member_of({class_in(request)}, *request.instance);
  const auto effort =
      request.get<bool>("everything") ? statement::Effort::everything : statement::Effort::quick;
  return report::Description(digraph, class_in(request), request.instance->names, request.stop(),
                             effort)
      .json();
}

Json picture(const Request& request) {
  const auto names = request.get<std::vector<std::string>>("names");
  if (names.size() > SmallDigraph::max_order) return {};
  const Digraph digraph = io::parse_digraph6(request.text("digraph6"), true);
  if (digraph.loops() > 0) return {};
  return report::svg_of(report::drawing_of(SmallDigraph(digraph), {.names = names}));
}

}  // namespace

Json evaluate(const std::string& statement, const std::string& digraph6, const Stop& stop) {
  const SmallDigraph digraph = io::parse_member(digraph6);
  return value_on(parsed_once(statement, class_for(digraph)), digraph, stop);
}

Functions question_functions() {
  return {{"evaluate", evaluate_request}, {"canonical", canonical},        {"generate", generate},
          {"family", family_members},     {"describe", describe_instance}, {"picture", picture}};
}

}  // namespace tfvs::python
