#include "tfvs/verify/runs/state_format.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/names.hpp"
#include "tfvs/verify/runs/settings.hpp"

namespace tfvs::verify {
namespace {

using nlohmann::json;

// Versions 1 to 7 share the layout of version 8. Each stood for a feature that an earlier release
// would have misread, and version 8 lists those features under "requires" instead. A change to how
// runs are cut into pieces, or to what a piece checks, needs a new feature too.
constexpr int latest_version = 8;

bool has_uncounted(const RunState& state) {
  return std::ranges::any_of(state.tally, [](const RowRecord& row) {
    const auto* census = std::get_if<Census>(&row);
    return census != nullptr && std::ranges::any_of(census->orders, [](const auto& one) {
             return one.second.has_uncounted == true;
           });
  });
}

// Every feature that this release knows, and whether the state uses it.
std::map<std::string, bool> features_of(const RunState& state) {
  const RunDescription& run = state.description;
  return {{"census", !run.has_native_checks()},
          {"class", settings_of(run).contains("class")},
          {"input", run.input.has_value()},
          {"search", run.has_search()},
          {"shared-search", run.has_search() && !state.is_whole()},
          {"symmetry", run.symmetry.has_value()},
          {"uncounted", has_uncounted(state)}};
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

json evidence_json(const Evidence& row) {
  return {{"tournaments", row.tournaments},
          {"checked", row.checked},
          {"non_vacuous", row.non_vacuous},
          {"worst_ratio", row.worst_ratio.get_str()},
          {"counterexample", witness_json(row.counterexample)},
          {"worst", witness_json(row.worst)}};
}

Evidence read_evidence(const json& row) {
  return {row.at("tournaments"),         row.at("checked"),
          row.at("non_vacuous"),         read_witness(row.at("counterexample")),
          read_witness(row.at("worst")), Rational(row.at("worst_ratio").get<std::string>())};
}

// A statement's count is stored under the value true, and its counterexample under false.
void write_swept(json& census, std::size_t order, const OrderRecord& record) {
  const auto put = [&](const statement::Value& value, const ValueCount& entry) {
    census["values"].push_back({{"order", order},
                                {"value", statement::text_of(value)},
                                {"count", entry.count},
                                {"first", witness_json(entry.first)}});
  };
  if (record.found) put(false, {1, record.found->witness});
  if (record.tournaments > 0) put(true, {record.tournaments});
  for (const auto& [value, entry] : record.values) put(value, entry);
  if (record.has_uncounted == true) census["uncounted"].push_back(order);
}

void read_swept(const json& stored, Census& census, bool is_survey) {
  for (const json& one : stored.at("values")) {
    const std::string text = one.at("value");
    const ValueCount entry{one.at("count"), read_witness(one.at("first")).value_or(Witness{})};
    OrderRecord& record = census.orders[one.at("order")];
    if (text != "true" && text != "false") {
      record.values[statement::Number(Rational(text))] = entry;
    } else if (is_survey) {
      record.values[text == "true"] = entry;
    } else if (text == "true") {
      record.tournaments = entry.count;
    } else {
      record.found = {entry.first, one.at("order")};
    }
  }
  for (const json& order : stored.value("uncounted", json::array()))
    census.orders[order].has_uncounted = true;
}

void write_searched(json& search, std::size_t order, const OrderRecord& record) {
  json& one = search["orders"].emplace_back(json{{"order", order},
                                                 {"pieces_done", record.pieces_done},
                                                 {"tournaments", record.tournaments},
                                                 {"symmetry_level", record.symmetry_level},
                                                 {"types_ruled_out", record.types_ruled_out},
                                                 {"too_large", record.is_formula_too_large}});
  if (!record.share_ruled_out_by.empty()) one["share_ruled_out_by"] = record.share_ruled_out_by;
  if (record.has_uncounted) one["uncounted"] = *record.has_uncounted;
  if (record.ruled_out_by) one["ruled_out_by"] = name_of(*record.ruled_out_by);
  if (!record.found || search.contains("best")) return;
  json& best = search["best"] = {{"witness", witness_json(record.found->witness)},
                                 {"order", order},
                                 {"method", name_of(record.found->method)}};
  if (record.found->symmetry) best["symmetry"] = *record.found->symmetry;
  if (record.found->value) best["value"] = record.found->value->text();
}

template <class Value>
std::optional<Value> optional_in(const json& object, const char* key) {
  return object.contains(key) ? std::optional(object.at(key).get<Value>()) : std::nullopt;
}

void read_searched(const json& search, Census& census) {
  for (const json& one : search.at("orders")) {
    OrderRecord& record = census.orders[one.at("order")] = {
        .share_ruled_out_by = one.value("share_ruled_out_by", std::set<std::string>()),
        .tournaments = one.at("tournaments"),
        .has_uncounted = optional_in<bool>(one, "uncounted"),
        .pieces_done = one.at("pieces_done"),
        .symmetry_level = one.at("symmetry_level"),
        .types_ruled_out = one.at("types_ruled_out"),
        .is_formula_too_large = one.at("too_large")};
    if (one.contains("ruled_out_by"))
      record.ruled_out_by = choice_named<SearchMethod>(one.at("ruled_out_by"));
  }
  census.meets_conditions = optional_in<bool>(search, "meets_conditions");
  if (!search.contains("best")) return;
  const json& one = search.at("best");
  Finding& best = census.orders[one.at("order")].found.emplace(Finding{
      read_witness(one.at("witness")).value_or(Witness{}), one.at("order"),
      choice_named<SearchMethod>(one.at("method")), optional_in<std::string>(one, "symmetry")});
  if (const auto value = optional_in<std::string>(one, "value"))
    best.value = statement::Number(Rational(*value));
}

json census_json(const Census& census, const RowDescription& asked) {
  json row{{"census",
            {{"values", json::array()}, {"lines", census.lines}, {"reached", census.reached}}}};
  if (asked.search) row["search"]["orders"] = json::array();
  if (census.meets_conditions) row["search"]["meets_conditions"] = *census.meets_conditions;
  for (const auto& [order, record] : census.orders) {
    asked.is_searched(order) ? write_searched(row["search"], order, record)
                             : write_swept(row["census"], order, record);
  }
  return row;
}

Census census_in(const json& row, bool is_survey) {
  Census census{.lines = row.at("census").at("lines"), .reached = row.at("census").at("reached")};
  for (const auto& [piece, text] : census.lines) census.line_bytes += text.size();
  read_swept(row.at("census"), census, is_survey);
  if (row.contains("search")) read_searched(row.at("search"), census);
  return census;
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
                 .pieces_of_all_shards = all_pieces,
                 .nauty = nauty,
                 .generator = generator.empty() ? generator_of(nauty) : generator};
  for (std::size_t row = 0; row < state.tally.size(); ++row) {
    const json& stored = content.at("rows").at(row);
    state.tally[row] = state.description.has_native_checks()
                           ? RowRecord(read_evidence(stored))
                           : census_in(stored, state.description.is<SurveyRun>());
  }
  state.rule_out_swept_orders();
  return state;
}

}  // namespace

std::string current_generator() {
  return fmt::format("{:016x}", enumerate::generator_fingerprint());
}

std::string format_state(const RunState& state) {
  json rows = json::array();
  for (std::size_t row = 0; row < state.tally.size(); ++row) {
    rows.push_back(state.description.has_native_checks()
                       ? evidence_json(state.evidence(row))
                       : census_json(state.census(row), state.description.rows[row]));
  }
  json required = json::array();
  for (const auto& [feature, is_used] : features_of(state)) {
    if (is_used) required.push_back(feature);
  }
  Settings settings = settings_of(state.description);
  settings.insert({{"nauty", state.nauty}, {"pieces", std::to_string(state.pieces_of_all_shards)}});
  if (!state.generator.empty()) settings["generator"] = state.generator;
  json content{{"format_version", latest_version},
               {"requires", required},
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
    for (const std::string feature : content.value("requires", json::array())) {
      if (!features_of({}).contains(feature))
        throw InputError(file, 0,
                         "this shard needs a later tfvs, which knows " + io::in_quotes(feature));
    }
    return read_state(content);
  } catch (const json::exception&) {
    throw InputError(file, 0, "truncated or damaged shard; delete it and run that shard again");
  } catch (const std::logic_error&) {
    throw InputError(file, 0, "this tfvs does not know the settings of this shard");
  }
}

}  // namespace tfvs::verify
