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

// A loop in Python evaluates one statement on many tournaments.
const Statement& parsed_once(const std::string& text) {
  thread_local std::map<std::string, Statement> cache;
  if (const auto found = cache.find(text); found != cache.end()) return found->second;
  if (cache.size() == most_cached_statements) cache.clear();
  return cache.emplace(text, Statement::parse({text})).first->second;
}

// A vertex comes back as {"vertex": v}, since Python has to look up its name.
Json value_on(const Statement& statement, const std::string& digraph6, const Stop& stop,
              const statement::Bindings& bindings = {}) {
  const SmallTournament t = io::parse_small_tournament(digraph6);
  statement::Evaluator evaluator(stop);
  evaluator.set_digraph(t);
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
    for (const Vertex v : value) set |= v < SmallTournament::max_order ? only(v) : 0;
    bindings.push_back(value.is_array() ? statement::Binding{name, statement::Type::set, set}
                                        : statement::Binding{name, statement::Type::vertex, value});
  }
  return bindings;
}

Json evaluate_request(const Request& request) {
  const auto definitions =
      statement::definitions_from(request.get<std::vector<std::string>>("define"), "define");
  const statement::Bindings bindings = bindings_in(request);
  return value_on(
      Statement::parse({request.text("statement"), "", "", definitions}, nullptr, bindings),
      request.text("digraph6"), request.call.stop(), bindings);
}

Json canonical(const Request& request) {
  return io::to_digraph6(
      enumerate::canonical_form(io::parse_small_tournament(request.text("digraph6"))));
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
  const auto family = statement::family_named(request.text("name"), request.call.note());
  if (family.rule()) return {};
  return Json::list(family.listed(), io::to_digraph6<SmallDigraph>);
}

Json describe_instance(const Request& request) {
  const SmallTournament t{Tournament(request.instance->digraph)};
  const auto effort =
      request.get<bool>("everything") ? statement::Effort::everything : statement::Effort::quick;
  return report::Description(t, request.instance->names, request.stop(), effort).json();
}

Json picture(const Request& request) {
  const auto names = request.get<std::vector<std::string>>("names");
  if (names.size() > SmallTournament::max_order) return {};
  const SmallTournament t = io::parse_small_tournament(request.text("digraph6"));
  return report::svg_of(report::drawing_of(t, {.names = names}));
}

}  // namespace

Json evaluate(const std::string& statement, const std::string& digraph6, const Stop& stop) {
  return value_on(parsed_once(statement), digraph6, stop);
}

Functions question_functions() {
  return {{"evaluate", evaluate_request}, {"canonical", canonical},        {"generate", generate},
          {"family", family_members},     {"describe", describe_instance}, {"picture", picture}};
}

}  // namespace tfvs::python
