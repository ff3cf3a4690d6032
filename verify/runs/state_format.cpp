#include "tfvs/verify/runs/state_format.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/field_json.hpp"
#include "tfvs/verify/runs/settings.hpp"

namespace tfvs::verify {
namespace {

// Each of the versions 2 to 7 stood for a feature that an earlier release would have misread.
// Version 8 lists such features under "requires" instead. A change to how runs are cut into pieces,
// or to what a piece checks, needs a new feature too.
constexpr int latest_version = 8;

bool has_glued(const RowRecord& row) {
  const auto* census = std::get_if<Census>(&row);
  return census != nullptr && std::ranges::any_of(census->orders, [](const auto& one) {
           return one.second.ruled_out_by == SearchMethod::glue ||
                  one.second.share_ruled_out_by.contains(name_of(SearchMethod::glue));
         });
}

// Every feature that this release knows, and whether the state uses it.
std::map<std::string, bool> features_of(const RunState& state) {
  const RunDescription& run = state.description;
  const auto* certify = std::get_if<CertifyRun>(&run.kind);
  return {
      {"census", !run.has_native_checks()},
      {"class", settings_of(run).contains("class")},
      {"construction", certify != nullptr && certify->large_order > certify->constructed_above()},
      {"gluing", std::ranges::any_of(state.tally, has_glued)},
      {"input", run.input.has_value()},
      {"members", run.lists() && run.has_search()},
      {"search", run.has_search()},
      {"symmetry", run.symmetry.has_value()}};
}

std::string dump(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string checksum(const json& content) {
  return fmt::format("{:016x}", io::hash_of(dump(content)));
}

// The swept orders of a row are stored in its "census", and the searched ones in its "search". A
// statement's count stands under the value true, and its counterexample under false. The values of
// a survey are always in the "census".
void write_order(json& row, std::size_t order, const OrderRecord& record, bool is_searched) {
  if (is_searched) {
    json& one = row["search"]["orders"].emplace_back(json_of(record));
    one.update({{"order", order},
                {"uncounted", json_of(record.has_uncounted)},
                {"too_large", record.is_formula_too_large}});
    if (record.found) row["search"].emplace("best", json_of(record.found));
    if (record.members) one["members"] = *record.members;
  }
  std::map<statement::Value, ValueCount> values = record.values;
  if (!is_searched && record.found) values[false] = {1, record.found->witness};
  if (!is_searched && record.tournaments > 0) values[true] = {record.tournaments};
  for (const auto& [value, entry] : values)
    row["census"]["values"]
        .emplace_back(json_of(entry))
        .update({{"order", order}, {"value", json_of(value)}});
  if (!is_searched && record.has_uncounted == true) row["census"]["uncounted"].push_back(order);
}

json row_json(const RowRecord& record, const RowDescription& asked) {
  json row{{"counterexample", nullptr}, {"worst", nullptr}};
  const auto* census = std::get_if<Census>(&record);
  row.update(json_of(census == nullptr ? std::get<Evidence>(record) : Evidence()));
  if (census == nullptr) return row;
  row["census"] = {
      {"values", json::array()}, {"lines", census->lines}, {"reached", census->reached}};
  for (const auto& [order, one] : census->orders)
    write_order(row, order, one, asked.is_searched(order));
  if (census->meets_conditions) row["search"]["meets_conditions"] = *census->meets_conditions;
  return row;
}

Census census_in(const json& row, bool is_survey) {
  const json& swept = row.at("census");
  Census census{.lines = swept.at("lines"), .reached = swept.at("reached")};
  for (const auto& [piece, text] : census.lines) census.line_bytes += text.size();
  for (const json& one : swept.at("values")) {
    OrderRecord& record = census.orders[one.at("order")];
    if (statement::Value value; is_survey) {
      read_json(one.at("value"), value);
      read_json(one, record.values[value]);
    } else if (one.at("value") == "true") {
      record.tournaments = one.at("count");
    } else {
      read_json({{"witness", one.at("first")}, {"order", one.at("order")}}, record.found);
    }
  }
  for (const json& order : swept.value("uncounted", json::array()))
    census.orders[order].has_uncounted = true;
  const json search = row.value("search", json::object());
  for (const json& one : search.value("orders", json::array())) {
    OrderRecord& record = census.orders[one.at("order")];
    read_json(one, record);
    read_json(one.value("uncounted", json()), record.has_uncounted);
    record.is_formula_too_large = one.at("too_large");
    if (one.contains("members")) record.members = one.at("members").get<MemberList>();
  }
  read_json(search.value("meets_conditions", json()), census.meets_conditions);
  if (search.contains("best"))
    read_json(search["best"], census.orders[search["best"].at("order")].found);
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
    if (state.description.has_native_checks()) {
      read_json(stored, state.evidence(row));
    } else {
      state.tally[row] = census_in(stored, state.description.is<SurveyRun>());
    }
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
  for (std::size_t row = 0; row < state.tally.size(); ++row)
    rows.push_back(row_json(state.tally[row], state.description.rows[row]));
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
        throw InputError(
            file, 0,
            "this shard needs a later tfvs, which knows the feature " + io::in_quotes(feature));
    }
    return read_state(content);
  } catch (const json::exception&) {
    throw InputError(file, 0, "truncated or damaged shard; delete it and run that shard again");
  } catch (const std::logic_error&) {
    throw InputError(file, 0, "this tfvs does not know the settings of this shard");
  }
}

}  // namespace tfvs::verify
