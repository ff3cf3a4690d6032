#include "tfvs/verify/runs/state_format.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/settings.hpp"

namespace tfvs::verify {
namespace {

using nlohmann::json;

// Version 1 is for native checks of generated tournaments. Version 2, for statements, adds a
// "census" to each row. Version 3 is version 1 with a file of tournaments, which a release that
// knows only version 1 would take for all tournaments. Version 4 is version 2 with a symmetry, for
// the same reason. Version 5 adds searches. Version 6 may lack counts, or be one shard of a search,
// and an earlier release would take either for the whole. Version 7 is version 1 with another class
// than tournaments. A change to how runs are cut into pieces, or to what a piece checks, needs a
// new version too.
constexpr int latest_version = 7;

bool has_uncounted(const RunState& state) {
  for (const auto& [row, search] : state.searches) {
    if (std::ranges::any_of(search.orders, [](const auto& one) {
          return one.second.has_uncounted == true && one.second.pieces_done > 0;
        }))
      return true;
  }
  return std::ranges::any_of(state.tally,
                             [](const Evidence& row) { return !row.uncounted_orders.empty(); });
}

int format_version_for(const RunState& state) {
  const RunDescription& run = state.description;
  if (has_uncounted(state) || (run.has_search() && !state.is_whole())) return 6;
  if (run.solver.takes != enumerate::DigraphClass::tournament) return 7;
  if (run.has_search()) return 5;
  if (!has_native_checks(run.kind)) return run.symmetry ? 4 : 2;
  return run.input ? 3 : 1;
}

std::string dump(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string checksum(const json& content) {
  return fmt::format("{:016x}", io::hash_of(dump(content)));
}

json witness_json(const std::optional<Witness>& witness) {
  if (!witness) return nullptr;
  json value{{"digraph6", witness->digraph6},
             {"reason", witness->reason},
             {"weights", witness->weights},
             {"piece", witness->piece}};
  if (witness->root) value["root"] = *witness->root;
  if (!witness->values.empty()) value["values"] = witness->values;
  return value;
}

std::optional<Witness> read_witness(const json& value) {
  if (value.is_null()) return std::nullopt;
  Witness witness{value.at("digraph6"), value.at("reason")};
  value.at("weights").get_to(witness.weights);
  if (value.contains("root")) witness.root = value.at("root").get<Vertex>();
  if (value.contains("values")) value.at("values").get_to(witness.values);
  witness.piece = value.at("piece");
  return witness;
}

json row_json(const Evidence& row, bool has_census) {
  json content{{"tournaments", row.tournaments},
               {"checked", row.checked},
               {"non_vacuous", row.non_vacuous},
               {"worst_ratio", row.worst_ratio.get_str()},
               {"counterexample", witness_json(row.counterexample)},
               {"worst", witness_json(row.worst)}};
  if (!has_census) return content;
  json values = json::array();
  for (const auto& [key, entry] : row.histogram) {
    values.push_back({{"order", key.first},
                      {"value", statement::text_of(key.second)},
                      {"count", entry.count},
                      {"first", witness_json(entry.first)}});
  }
  content["census"] = {{"values", values}, {"lines", row.lines}, {"reached", row.reached}};
  if (!row.uncounted_orders.empty()) content["census"]["uncounted"] = row.uncounted_orders;
  return content;
}

Evidence read_row(const json& content, bool has_census) {
  Evidence row;
  row.tournaments = content.at("tournaments");
  row.checked = content.at("checked");
  row.non_vacuous = content.at("non_vacuous");
  row.worst_ratio = Rational(content.at("worst_ratio").get<std::string>());
  row.counterexample = read_witness(content.at("counterexample"));
  row.worst = read_witness(content.at("worst"));
  if (!has_census) return row;
  const json& census = content.at("census");
  for (const json& entry : census.at("values")) {
    const std::string text = entry.at("value");
    const statement::Value value = text == "true" || text == "false"
                                       ? statement::Value(text == "true")
                                       : statement::Value(statement::Number(Rational(text)));
    row.histogram[{entry.at("order"), value}] = {
        entry.at("count"), read_witness(entry.at("first")).value_or(Witness{})};
  }
  census.at("lines").get_to(row.lines);
  for (const auto& [piece, text] : row.lines) row.line_bytes += text.size();
  row.reached = census.at("reached");
  if (census.contains("uncounted")) census.at("uncounted").get_to(row.uncounted_orders);
  return row;
}

json search_json(const Census& search) {
  json content{{"orders", json::array()}};
  for (const auto& [order, record] : search.orders) {
    json& one = content["orders"].emplace_back(json{{"order", order},
                                                    {"pieces_done", record.pieces_done},
                                                    {"tournaments", record.tournaments},
                                                    {"symmetry_level", record.symmetry_level},
                                                    {"types_ruled_out", record.types_ruled_out},
                                                    {"too_large", record.is_formula_too_large}});
    if (!record.share_ruled_out_by.empty()) one["share_ruled_out_by"] = record.share_ruled_out_by;
    if (record.has_uncounted) one["uncounted"] = *record.has_uncounted;
    if (record.ruled_out_by) one["ruled_out_by"] = name_of(*record.ruled_out_by);
  }
  if (search.meets_conditions) content["meets_conditions"] = *search.meets_conditions;
  if (const auto& best = search.best) {
    json& one = content["best"] = {{"witness", witness_json(best->witness)},
                                   {"order", best->order},
                                   {"method", name_of(best->method)}};
    if (best->symmetry) one["symmetry"] = *best->symmetry;
    if (best->value) one["value"] = best->value->text();
  }
  return content;
}

Census read_search(const json& content) {
  Census search;
  for (const json& one : content.at("orders")) {
    OrderRecord& record =
        search.orders[one.at("order")] = {.pieces_done = one.at("pieces_done"),
                                          .tournaments = one.at("tournaments"),
                                          .symmetry_level = one.at("symmetry_level"),
                                          .types_ruled_out = one.at("types_ruled_out"),
                                          .is_formula_too_large = one.at("too_large")};
    if (one.contains("uncounted")) record.has_uncounted = one.at("uncounted").get<bool>();
    if (one.contains("share_ruled_out_by"))
      one.at("share_ruled_out_by").get_to(record.share_ruled_out_by);
    if (one.contains("ruled_out_by"))
      record.ruled_out_by = search_method_named(one.at("ruled_out_by"));
  }
  if (content.contains("meets_conditions"))
    search.meets_conditions = content.at("meets_conditions").get<bool>();
  if (!content.contains("best")) return search;
  const json& one = content.at("best");
  Finding& best =
      search.best.emplace(Finding{read_witness(one.at("witness")).value_or(Witness{}),
                                  one.at("order"), search_method_named(one.at("method"))});
  if (one.contains("symmetry")) best.symmetry = one.at("symmetry").get<std::string>();
  if (one.contains("value"))
    best.value = statement::Number(Rational(one.at("value").get<std::string>()));
  return search;
}

// Releases 1.0 and 1.1 stored only the name of nauty's version, and were built with 2.8.6.
std::string generator_of(const std::string& nauty) {
  if (nauty == enumerate::nauty_version()) return current_generator();
  return nauty == "2.8.6" ? "5686bd0aed56884a" : "nauty " + nauty;
}

RunState read_state(const json& content) {
  Settings settings = content.at("settings");
  const auto take = [&](const char* key) {
    const auto node = settings.extract(key);
    return node ? node.mapped() : std::string();
  };
  const std::string nauty = take("nauty");
  const std::string generator = take("generator");
  const std::size_t all_pieces = std::stoull(take("pieces"));
  RunState state{.description = description_from(settings, content.at("rows").size()),
                 .shard = {content.at("shard"), content.at("shards")},
                 .pieces = content.at("pieces"),
                 .done = content.at("done"),
                 .tally = {},
                 .pieces_of_all_shards = all_pieces,
                 .nauty = nauty,
                 .generator = generator.empty() ? generator_of(nauty) : generator};
  for (const json& row : content.at("rows")) {
    if (row.contains("search")) state.searches[state.tally.size()] = read_search(row.at("search"));
    state.tally.push_back(read_row(row, !has_native_checks(state.description.kind)));
  }
  return state;
}

}  // namespace

std::string current_generator() {
  return fmt::format("{:016x}", enumerate::generator_fingerprint());
}

std::string format_state(const RunState& state) {
  json rows = json::array();
  for (const Evidence& row : state.tally)
    rows.push_back(row_json(row, !has_native_checks(state.description.kind)));
  for (const auto& [row, search] : state.searches) rows[row]["search"] = search_json(search);
  Settings settings = settings_of(state.description);
  settings.insert({{"nauty", state.nauty}, {"pieces", std::to_string(state.pieces_of_all_shards)}});
  if (!state.generator.empty()) settings["generator"] = state.generator;
  json content{{"format_version", format_version_for(state)},
               {"settings", settings},
               {"shard", state.shard.index},
               {"shards", state.shard.count},
               {"pieces", state.pieces},
               {"done", state.done},
               {"rows", rows}};
  content["checksum"] = checksum(content);
  return dump(content) + "\n";
}

RunState parse_state(std::string_view text, const std::string& file) {
  try {
    json content = json::parse(text);
    if (content.at("format_version") < 1 || content.at("format_version") > latest_version) {
      throw InputError(file, 0,
                       "this tfvs does not know format_version " + dump(content["format_version"]));
    }
    const std::string stored = content.at("checksum");
    content.erase("checksum");
    if (stored != checksum(content))
      throw InputError(file, 0, "damaged shard: its checksum is wrong");
    return read_state(content);
  } catch (const json::exception&) {
    throw InputError(file, 0, "truncated or damaged shard; delete it and run that shard again");
  } catch (const std::logic_error&) {
    throw InputError(file, 0, "this tfvs does not know the settings of this shard");
  }
}

}  // namespace tfvs::verify
