// The only file that includes toml++.

#include "tfvs/verify/search/claims_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs::verify {
namespace {

void refuse_unknown_keys(const toml::table& table, const std::vector<std::string>& known,
                         const std::string& file) {
  for (const auto& [key, value] : table) {
    if (std::ranges::count(known, key.str()) > 0) continue;
    throw InputError(
        file, key.source().begin.line,
        "unknown key " + io::in_quotes(key.str()) + io::did_you_mean(key.str(), known));
  }
}

statement::StatementText text_at(const toml::node& node, std::string text, const std::string& file,
                                 statement::Definitions definitions) {
  return {std::move(text), fmt::format("{}:{}", file, node.source().begin.line),
          std::filesystem::path(file).parent_path(), std::move(definitions)};
}

// Adds those under the table's key "define".
statement::Definitions with_definitions_in(const toml::table& table, const std::string& file,
                                           statement::Definitions definitions) {
  const toml::node* list = table.get("define");
  if (list == nullptr) return definitions;
  const auto refuse = [&](const toml::node& node) {
    throw InputError(file, node.source().begin.line,
                     R"(define must be a list of texts, such as ["gap = fvs - triangle_packing"])");
  };
  if (!list->is_array()) refuse(*list);
  for (const toml::node& node : *list->as_array()) {
    if (!node.is_string()) refuse(node);
    definitions =
        statement::with_definition(text_at(node, node.as_string()->get(), file, definitions));
  }
  return definitions;
}

// The class under the table's key "class", or else `kind`.
DigraphClass class_in(const toml::table& table, const std::string& file, DigraphClass kind) {
  const toml::node* node = table.get("class");
  if (node == nullptr) return kind;
  std::vector<std::string> names;
  for (const DigraphClass one : statement_classes) {
    if (node->value_exact<std::string>() == name_of(one)) return one;
    names.push_back(io::in_quotes(name_of(one)));
  }
  throw InputError(file, node->source().begin.line,
                   fmt::format("class must be one of {}", fmt::join(names, ", ")));
}

class ClaimTable {
 public:
  ClaimTable(const toml::table& table, const std::string& file,
             const statement::Definitions& of_file, DigraphClass class_of_file,
             io::InputFiles& files)
      : table_(table),
        file_(file),
        files_(files),
        definitions_(with_definitions_in(table, file, of_file)),
        kind_(class_in(table, file, class_of_file)) {
    refuse_unknown_keys(
        table, {"name", "statement", "max_order", "where", "place", "expected", "define", "class"},
        file);
  }

  StatedClaim claim() const {
    StatedClaim claim{
        {.name = text("name"), .place = table_.contains("place") ? text("place") : ""},
        statement("statement"),
        {}};
    claim.heading.statement = claim.statement.text();
    if (kind_ != DigraphClass::tournament)
      claim.heading.statement += ", among " + member_noun(kind_) + "s";
    if (table_.contains("where")) {
      claim.where.push_back(statement("where"));
      claim.heading.statement += ", where " + claim.where[0].text();
    }
    if (claim.heading.name.empty()) fail("name", "must not be empty");
    const std::int64_t order = entry("max_order").value_exact<std::int64_t>().value_or(0);
    claim.heading.order = static_cast<std::size_t>(order);
    if (order < 1 || claim.heading.order > SmallTournament::max_order) {
      fail("max_order",
           fmt::format("must be a whole number from 1 to {}", SmallTournament::max_order));
    }
    const std::string expected = table_.contains("expected") ? text("expected") : "holds";
    if (expected != "holds" && expected != "refuted")
      fail("expected", R"(must be "holds" or "refuted")");
    claim.heading.expected = expected == "holds" ? Status::holds : Status::refuted;
    return claim;
  }

  [[noreturn]] void fail(const std::string& key, const std::string& cause) const {
    throw InputError(file_, entry(key).source().begin.line, key + " " + cause);
  }

 private:
  const toml::node& entry(const std::string& key) const {
    if (const toml::node* node = table_.get(key)) return *node;
    throw InputError(file_, table_.source().begin.line, "this claim has no " + key);
  }

  std::string text(const std::string& key) const {
    if (const auto value = entry(key).value_exact<std::string>()) return *value;
    fail(key, "must be text in quotation marks");
  }

  Statement statement(const std::string& key) const {
    statement::StatementText source = text_at(entry(key), text(key), file_, definitions_);
    source.kind = kind_;
    return Statement::parse_condition(std::move(source), &files_);
  }

  const toml::table& table_;
  const std::string& file_;
  io::InputFiles& files_;
  statement::Definitions definitions_;
  DigraphClass kind_;
};

// The length of the string or the comment that begins the text.
std::size_t length_of_literal(std::string_view text) {
  if (text[0] == '#') return std::min(text.find('\n'), text.size());
  const std::string quotes(text.starts_with(std::string(3, text[0])) ? 3 : 1, text[0]);
  std::size_t at = quotes.size();
  while (at < text.size() && !text.substr(at).starts_with(quotes))
    at += text[0] == '"' && text[at] == '\\' ? 2U : 1U;
  // A long string may end in quotation marks of its own.
  return std::min(quotes.size() == 1 ? at + 1 : text.find_first_not_of(text[0], at), text.size());
}

// toml++ limits the nesting of values, but makes a table for each dot of a key, and frees them by
// recursion. No claim has a dot outside its strings.
void refuse_deep_keys(std::string_view text, const std::string& file) {
  constexpr std::size_t max_dots = 200;
  for (std::size_t at = 0, dots = 0; at < text.size();) {
    if (text[at] == '.' && ++dots > max_dots)
      throw InputError(file,
                       1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, at), '\n')),
                       "this is nested too deeply");
    at += text[at] == '"' || text[at] == '\'' || text[at] == '#'
              ? length_of_literal(text.substr(at))
              : 1;
  }
}

toml::table parse_toml(const std::string& text, const std::string& file) {
  refuse_deep_keys(text, file);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw InputError(file, error.source().begin.line, io::printable(error.description()));
  }
}

// The rows of each stage. A shared stage goes on after one of its claims is refuted. So it takes no
// claim that is expected to be refuted, and none that could lack a value on a larger tournament.
std::vector<std::vector<std::size_t>> sharing_a_stage(const std::vector<StatedClaim>& claims) {
  std::vector<std::vector<std::size_t>> groups;
  std::map<std::tuple<DigraphClass, std::size_t, std::string>, std::size_t> group_of;
  for (std::size_t row = 0; row < claims.size(); ++row) {
    const StatedClaim& claim = claims[row];
    std::size_t group = groups.size();
    if (claim.heading.expected == Status::holds && !claim.statement.node().partial) {
      const std::string where = claim.where.empty() ? "" : claim.where[0].identity();
      group = group_of.try_emplace({claim.kind(), claim.heading.order, where}, group).first->second;
    }
    if (group == groups.size()) groups.emplace_back();
    groups[group].push_back(row);
  }
  return groups;
}

}  // namespace

std::vector<StatedClaim> read_claims(const std::string& path, const statement::Definitions& given,
                                     io::InputFiles& files) {
  const std::string file = io::name_for_messages(path);
  const toml::table root =
      parse_toml(io::decode(io::read_file(files.path_of(path)), file, {}), file);
  refuse_unknown_keys(root, {"claim", "define", "class"}, file);
  const statement::Definitions definitions = with_definitions_in(root, file, given);
  const DigraphClass kind = class_in(root, file, DigraphClass::tournament);
  const toml::array* tables = root["claim"].as_array();
  if (tables == nullptr || !tables->is_array_of_tables()) {
    throw InputError(file, 0, "holds no claims; each begins with a line [[claim]]");
  }
  std::vector<StatedClaim> claims;
  std::set<std::string> names;
  for (const toml::node& node : *tables) {
    const ClaimTable table(*node.as_table(), file, definitions, kind, files);
    StatedClaim claim = table.claim();
    if (!names.insert(claim.heading.name).second)
      table.fail("name", io::in_quotes(claim.heading.name) + " is used twice");
    claims.push_back(std::move(claim));
  }
  return claims;
}

Sweep claims_sweep(const std::vector<StatedClaim>& claims, const Scope& scope) {
  Sweep sweep{{{ClaimsRun()}}};
  for (const StatedClaim& claim : claims) sweep.description.rows.push_back({claim.heading});
  for (const std::vector<std::size_t>& rows : sharing_a_stage(claims)) {
    Scope own = scope;
    own.members = {claims[rows[0]].kind(), R"(class = "{}")"};
    own.where = claims[rows[0]].where;
    own.max_order = claims[rows[0]].heading.order;
    std::vector<Statement> statements;
    statements.reserve(rows.size());
    for (const std::size_t row : rows) statements.push_back(claims[row].statement);
    sweep.stages.push_back(assertion_stage(statements, rows, own));
  }
  return sweep;
}

}  // namespace tfvs::verify
