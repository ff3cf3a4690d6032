#include "tfvs/verify/runs/state_format.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

using nlohmann::json;

// A change to how runs are cut into pieces, or to what a piece checks, needs a new version too.
// The second adds a census to each row. A run that has none is still stored in the first.
int format_version_for(const Settings& settings) {
  return settings.contains("questions") ? 2 : 1;
}

std::string dump(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

std::string checksum(const json& content) {
  return fmt::format("{:016x}", hash_of(dump(content)));
}

json witness_json(const std::optional<Witness>& witness, std::uint64_t piece) {
  if (!witness) return nullptr;
  json value{{"digraph6", witness->digraph6},
             {"reason", witness->reason},
             {"weights", witness->weights},
             {"piece", piece}};
  if (witness->root) value["root"] = *witness->root;
  if (!witness->values.empty()) value["values"] = witness->values;
  return value;
}

void read_witness(const json& value, std::optional<Witness>& witness, std::uint64_t& piece) {
  if (value.is_null()) return;
  witness = Witness{value.at("digraph6"), value.at("reason")};
  value.at("weights").get_to(witness->weights);
  if (value.contains("root")) witness->root = value.at("root").get<Vertex>();
  if (value.contains("values")) value.at("values").get_to(witness->values);
  piece = value.at("piece");
}

json census_json(const Census& census) {
  json values = json::array();
  for (const auto& [key, seen] : census.values) {
    values.push_back({{"order", key.first},
                      {"value", key.second},
                      {"count", seen.count},
                      {"first", witness_json(seen.first, seen.piece)}});
  }
  return {{"values", values}, {"lines", census.lines}, {"reached", census.reached}};
}

Census read_census(const json& content) {
  Census census;
  for (const json& entry : content.at("values")) {
    Census::Seen& seen = census.values[{entry.at("order"), entry.at("value")}];
    std::optional<Witness> first;
    read_witness(entry.at("first"), first, seen.piece);
    seen.first = first.value_or(Witness{});
    seen.count = entry.at("count");
  }
  content.at("lines").get_to(census.lines);
  for (const auto& [piece, text] : census.lines) census.line_bytes += text.size();
  census.reached = content.at("reached");
  return census;
}

// Releases 1.0 and 1.1 stored only the name of nauty's version, and were built with 2.8.6.
std::string generator_of(const std::string& nauty) {
  if (nauty == nauty_version()) return current_generator();
  return nauty == "2.8.6" ? "5686bd0aed56884a" : "nauty " + nauty;
}

RunState read_state(const json& content) {
  const json& rows = content.at("rows");
  RunState state{content.at("settings").get<Settings>(),
                 {content.at("shard"), content.at("shards")},
                 content.at("pieces"),
                 content.at("done"),
                 Tally(rows.size())};
  const std::string nauty = content.at("settings").at("nauty");
  if (!state.settings.contains("generator")) state.settings["generator"] = generator_of(nauty);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Evidence& row = state.tally.rows[i];
    row.tournaments = rows[i].at("tournaments");
    row.checked = rows[i].at("checked");
    row.non_vacuous = rows[i].at("non_vacuous");
    row.worst_ratio = Rational(rows[i].at("worst_ratio").get<std::string>());
    read_witness(rows[i].at("counterexample"), row.counterexample,
                 state.tally.counterexample_piece[i]);
    read_witness(rows[i].at("worst"), row.worst, state.tally.worst_piece[i]);
    if (content.at("format_version") == 2) row.census = read_census(rows[i].at("census"));
  }
  return state;
}

}  // namespace

std::string current_generator() {
  return fmt::format("{:016x}", generator_fingerprint());
}

std::string format_state(const RunState& state) {
  const int format_version = format_version_for(state.settings);
  json rows = json::array();
  for (std::size_t i = 0; i < state.tally.rows.size(); ++i) {
    const Evidence& row = state.tally.rows[i];
    rows.push_back(
        {{"tournaments", row.tournaments},
         {"checked", row.checked},
         {"non_vacuous", row.non_vacuous},
         {"worst_ratio", row.worst_ratio.get_str()},
         {"counterexample", witness_json(row.counterexample, state.tally.counterexample_piece[i])},
         {"worst", witness_json(row.worst, state.tally.worst_piece[i])}});
    if (format_version == 2) rows.back()["census"] = census_json(row.census);
  }
  json content{{"format_version", format_version},
               {"settings", state.settings},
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
    if (content.at("format_version") != 1 && content.at("format_version") != 2) {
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
  }
}

}  // namespace tfvs
