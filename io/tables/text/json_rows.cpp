#include "tfvs/io/tables/text/json_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <istream>
#include <map>
#include <nlohmann/json.hpp>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/text_buffer.hpp"

namespace tfvs::io {
namespace {

using nlohmann::json;

constexpr std::size_t max_depth = 200;
constexpr std::size_t max_columns = 2000;
// Deeper values, such as the turns of a conversation, are no results.
constexpr std::size_t max_flattened_depth = 3;
constexpr std::string_view spaces = " \t\n";

// Writes each value at one depth as a row. No value is held whole.
class RecordWriter : public nlohmann::json_sax<json> {
 public:
  RecordWriter(const Source& source, std::size_t record_depth)
      : source_(source),
        buffer_(source.text),
        progress_(source.options, source.text),
        record_depth_(record_depth) {}

  /// Returns the rows under each key of the outermost object, or else all under the empty key.
  std::map<std::string, JsonRows> write() && {
    std::istream text(&buffer_);
    while ((text >> std::ws).good()) json::sax_parse(text, this, json::input_format_t::json, false);
    std::map<std::string, JsonRows> tables;
    for (auto& [key, table] : tables_) {
      table.rows.is_undirected = is_undirected_;
      if (key == "data" && table.rows.header.empty()) put_columns_above(table.rows);
      tables.emplace(key, std::move(table.rows));
    }
    return tables;
  }

  bool null() override { return cell(""); }
  bool boolean(bool value) override {
    is_undirected_ |=
        !value && path_.size() == 1 && record_depth_ == 2 && path_[0].key == "directed";
    return cell(value ? "true" : "false");
  }
  bool number_integer(std::int64_t value) override { return cell(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return cell(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) override { return cell(text); }
  bool string(std::string& value) override { return cell(value); }
  bool binary(json::binary_t& /*value*/) override { return true; }
  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(std::string& text) override {
    path_.back().key = text;
    return true;
  }
  bool parse_error(std::size_t /*place*/, const std::string& token,
                   const json::exception& /*error*/) override {
    source_.fail(buffer_.line(), invalid_json_at(token));
  }

 private:
  struct Level {
    bool is_list;
    std::string key{};
    std::size_t count = 0;
  };

  struct PartialTable {
    JsonRows rows;
    std::map<std::string, std::size_t> column_named;
  };

  // pandas may write the header apart from the rows, under "columns", or only number them there.
  void put_columns_above(JsonRows& rows) const {
    if (std::ranges::all_of(columns_, is_number)) return;
    std::string header;
    for (const std::string& name : columns_)
      header += (header.empty() ? "" : ",") + csv_cell(trimmed(name));
    rows.csv.insert(0, header + "\n");
    rows.lines.insert(rows.lines.begin(), 1);
  }

  void count_value() {
    if (!path_.empty()) ++path_.back().count;
  }

  bool is_in_record() const {
    return path_.size() > record_depth_ && (record_depth_ == 0 || path_[record_depth_ - 1].is_list);
  }

  bool open(bool is_list) {
    if (path_.size() > max_depth) source_.fail(buffer_.line(), "this JSON is nested too deeply");
    count_value();
    path_.push_back({is_list});
    if (!is_in_record() || path_.size() != record_depth_ + 1) return true;
    progress_.reach(buffer_.place());
    table_ = &tables_[record_depth_ == 2 ? path_[0].key : ""];
    table_->rows.lines.push_back(static_cast<std::uint32_t>(buffer_.line()));
    return true;
  }

  bool close() {
    if (is_in_record() && path_.size() == record_depth_ + 1) {
      // The quotation marks keep a record with no values from being an empty line.
      if (cells_.empty() || cells_[0].empty()) table_->rows.csv += "\"\"";
      for (std::size_t i = 0; i < cells_.size(); ++i)
        table_->rows.csv.append(i == 0 ? "" : ",").append(cells_[i]);
      table_->rows.csv += '\n';
      cells_.clear();
    }
    path_.pop_back();
    return true;
  }

  bool cell(const std::string& text) {
    count_value();
    if (!is_in_record()) {
      if (record_depth_ == 2 && path_.size() == 2 && path_[0].key == "columns" &&
          columns_.size() < max_columns)
        columns_.push_back(text);
      if (record_depth_ == 2) return true;
      source_.fail(buffer_.line(), "expected a record, not " + in_quotes(text));
    }
    if (const std::optional<std::size_t> column = column_here()) {
      cells_.resize(std::max(cells_.size(), *column + 1));
      if (!cells_[*column].empty())
        source_.fail(buffer_.line(), "the key " + in_quotes(path_.back().key) + " is repeated");
      cells_[*column] = csv_cell(trimmed(text));
    }
    return true;
  }

  std::optional<std::size_t> column_here() {
    const Level& record = path_[record_depth_];
    if (record.is_list)
      return path_.size() == record_depth_ + 1 ? std::optional(record.count - 1) : std::nullopt;
    if (path_.size() > record_depth_ + max_flattened_depth) return std::nullopt;
    std::string name = record.key;
    for (std::size_t i = record_depth_ + 1; i < path_.size(); ++i) {
      // A short list may be the two sides, or their scores.
      if (path_[i].is_list && path_[i].count > 2) return std::nullopt;
      name += "." + (path_[i].is_list ? std::to_string(path_[i].count) : path_[i].key);
    }
    const auto [entry, is_new] = table_->column_named.try_emplace(name, table_->rows.header.size());
    if (is_new) table_->rows.header.push_back(name);
    if (entry->second == max_columns)
      source_.fail(buffer_.line(),
                   fmt::format("the records have over {} different keys", max_columns));
    return entry->second;
  }

  const Source& source_;
  TextBuffer buffer_;
  ReadProgress progress_;
  std::size_t record_depth_;
  std::vector<Level> path_;
  std::map<std::string, PartialTable> tables_;
  PartialTable* table_ = nullptr;
  std::vector<std::string> cells_;
  std::vector<std::string> columns_;
  bool is_undirected_ = false;
};

std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(spaces), text.size()));
}

bool is_one_value(std::string_view text) {
  return json::accept(text);
}

}  // namespace

bool looks_like_json(std::string_view text) {
  text = after_spaces(text);
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view next = after_spaces(text.substr(1));
  if (text[0] == '{') return next.starts_with('"') || next.starts_with('}');
  return next.empty() || next[0] == '{' || next[0] == '[' ||
         is_one_value(text.substr(0, text.find('\n')));
}

std::string invalid_json_at(std::string_view token) {
  if (token.ends_with('/') || token.ends_with('#'))
    return "JSON allows no comment or markup; delete the one that begins here";
  return "truncated or invalid JSON, at " + in_quotes(token);
}

void refuse_comment_above_json(const Source& source) {
  std::string_view rest = after_spaces(source.text);
  const std::string_view first = rest.substr(0, rest.find('\n'));
  while (rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with('#') ||
         rest.starts_with("```")) {
    const std::string_view end = rest.starts_with("/*") ? "*/" : "\n";
    if (rest.find(end) == npos) return;
    rest = after_spaces(rest.substr(rest.find(end) + end.size()));
  }
  if (rest.data() == first.data() || !looks_like_json(rest)) return;
  Lines lines(source.text);
  lines.next_content();
  source.fail(lines.number(), "JSON allows no comment; delete " + in_quotes(first));
}

JsonRows json_rows(const Source& source) {
  const std::string_view text = after_spaces(source.text);
  const std::string_view next = after_spaces(text.substr(text.empty() ? 0 : 1));
  const bool is_list = text.starts_with('[') && (next.starts_with('{') || next.starts_with('['));
  std::map<std::string, JsonRows> tables;
  if (text.starts_with('{') && is_one_value(text)) tables = RecordWriter(source, 2).write();
  if (tables.empty()) tables = RecordWriter(source, is_list ? 1 : 0).write();
  if (tables.empty()) source.fail(0, "there are no records in this file");

  const auto holds_results = [](const auto& table) {
    return is_among(ascii_lower(table.first), words::list_of_results);
  };
  if (tables.size() > 1 && std::ranges::count_if(tables, holds_results) != 1) {
    source.fail(0,
                fmt::format("this JSON has several lists of records, such as {} and {}; keep the "
                            "one with the results",
                            in_quotes(tables.begin()->first), in_quotes(tables.rbegin()->first)));
  }
  auto& [key, rows] =
      *(tables.size() == 1 ? tables.begin() : std::ranges::find_if(tables, holds_results));
  if (!key.empty()) source.note("reading the list under " + in_quotes(key) + ", and no other");
  return std::move(rows);
}

}  // namespace tfvs::io
