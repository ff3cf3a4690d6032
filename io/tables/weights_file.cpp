#include "tfvs/io/tables/weights_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/table.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr unsigned max_decimal_places = 30;

// As in 1,250, which is a little over 1 to some and over a thousand to others.
bool could_group_thousands(std::string_view cell, char mark) {
  const std::size_t at = cell.find(mark);
  return at >= 1 && at <= 3 && cell.size() == at + 4 && cell[0] != '0';
}

// A comma is a decimal mark unless nothing in the file tells it from a thousands separator, and a
// point is one unless the commas are.
void refuse_ambiguous_marks(const Source& source, const std::vector<TableRow>& rows) {
  const bool decimal_commas = std::any_of(rows.begin(), rows.end(), [](const TableRow& row) {
    return row[1].find(',') != std::string_view::npos && !could_group_thousands(row[1], ',');
  });
  const char doubtful = decimal_commas ? '.' : ',';
  for (const TableRow& row : rows) {
    if (!could_group_thousands(row[1], doubtful)) continue;
    source.fail(row.line,
                fmt::format("the weight {} is ambiguous: is `{}` a decimal mark or does it group "
                            "thousands? Write it without grouping, or with a fourth decimal",
                            in_quotes(row[1]), doubtful));
  }
}

// Under a header with a column "weight", keeps just that and the names, which are in the first
// other column. The header may have a title with commas above it.
void select_by_header(std::vector<TableRow>& rows) {
  const auto is_title = [](std::string_view cell) {
    return ascii_lower(cell).starts_with("weight");
  };
  for (std::size_t top = 0; top < std::min<std::size_t>(3, rows.size()); ++top) {
    const TableRow header = rows[top];
    if (std::ranges::count_if(header.cells, is_title) != 1 || header.width() < 2 ||
        std::ranges::any_of(header.cells, is_number)) {
      continue;
    }
    const auto column = static_cast<std::size_t>(std::ranges::find_if(header.cells, is_title) -
                                                 header.cells.begin());
    // R and pandas leave the header of their row numbers empty.
    std::size_t names = header[0].empty() && header.width() > 2 ? 1 : 0;
    if (names == column) ++names;
    rows.erase(rows.begin(), rows.begin() + static_cast<long>(top));
    for (TableRow& row : rows) {
      // A row that is too wide stays so, and is reported.
      if (row.width() > header.width()) continue;
      row.cells = {row[names], row[column]};
    }
    return;
  }
}

Rational rounded(const Rational& value, std::optional<unsigned> places) {
  if (!places) return value;
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, *places);
  return fraction(mpz_class(value * scale + Rational(1, 2)), scale);
}

std::string not_a_number(std::string_view name, std::string_view weight) {
  return fmt::format("the weight of {} is {}, which is not a number", in_quotes(name),
                     in_quotes(weight));
}

}  // namespace

WeightsFile::WeightsFile(std::string bytes, std::string name, const ReadOptions& options)
    : name_(std::move(name)) {
  const std::string text = decode(std::move(bytes), name_, options.note);
  // The dialect is that of the results, and need not be this file's.
  const ReadOptions plain{.note = options.note, .stop = options.stop};
  const Source source{name_, text, plain};
  const Table table(source);
  std::vector<TableRow> rows;
  RowStore store;
  table.for_each_row(0, [&](const TableRow& row) { rows.push_back(store.keep(row)); });
  table.note_titles(0);
  select_by_header(rows);
  if (!rows.empty() && !parse_decimal(rows.front()[1])) {
    header_name_ = rows.front()[0];
    header_fault_ = not_a_number(rows.front()[0], rows.front()[1]);
    header_line_ = rows.front().line;
    rows.erase(rows.begin());
  }
  for (const TableRow& row : rows) {
    if (row.width() > 2) {
      source.fail(
          row.line,
          "expected `name,weight`; a name or a decimal with a comma in it needs quotation marks");
    }
    add(row[0], row[1], row.line, options);
  }
  refuse_ambiguous_marks(source, rows);
  convert_to_units();
}

WeightsFile::WeightsFile(const std::vector<std::pair<std::string, std::string>>& rows,
                         std::string name, const ReadOptions& options)
    : name_(std::move(name)) {
  for (const auto& [item, weight] : rows) add(item, weight, entries_.size() + 1, options);
  convert_to_units();
}

void WeightsFile::add(std::string_view name, std::string_view weight, std::size_t line,
                      const ReadOptions& options) {
  const auto value = parse_decimal(weight);
  if (!value) throw InputError(name_, line, not_a_number(name, weight));
  if (*value < 0)
    throw InputError(name_, line, fmt::format("the weight of {} is negative", in_quotes(name)));
  entries_.push_back({std::string(name), line, rounded(*value, options.weight_places)});
}

std::string WeightsFile::rounding_hint() const {
  Rational total = 0;
  for (const Entry& entry : entries_) total += entry.value;
  std::optional<unsigned> most;
  for (unsigned places = 0;
       places <= max_rounded_places && total + entries_.size() < max_total_weight;
       ++places, total *= 10)
    most = places;
  return most ? fmt::format("; to round them, add --round-weights {}", *most) : "";
}

void WeightsFile::convert_to_units() {
  mpz_class scale = 1;
  for (const Entry& entry : entries_) {
    for (; scale % entry.value.get_den() != 0; scale *= 10) {
      if (++decimal_places_ > max_decimal_places) {
        throw InputError(name_, entry.line,
                         fmt::format("overflow: more than {} decimal places{}", max_decimal_places,
                                     rounding_hint()));
      }
    }
  }
  mpz_class total = 0;
  for (Entry& entry : entries_) {
    const mpz_class units(entry.value * scale);
    total += units;
    if (total > max_total_weight) {
      throw InputError(
          name_, entry.line,
          fmt::format(
              "the weights overflow here: their sum, counted in units of {}, must be below 2^62{}",
              to_decimal(1, decimal_places_), rounding_hint()));
    }
    entry.units = units.get_si();
  }
}

void WeightsFile::apply_to(Instance& instance) const {
  std::unordered_map<std::string_view, Vertex> vertex_named;
  for (Vertex v = 0; v < instance.names.size(); ++v) vertex_named.emplace(instance.names[v], v);
  Weights weights(instance.names.size());
  std::vector<std::size_t> line_of(instance.names.size());
  for (const Entry& entry : entries_) {
    const auto named = vertex_named.find(entry.name);
    if (named == vertex_named.end())
      throw InputError(
          name_, entry.line,
          "unknown name " + in_quotes(entry.name) + did_you_mean(entry.name, instance.names));
    if (const std::size_t earlier = std::exchange(line_of[named->second], entry.line);
        earlier != 0) {
      throw InputError(
          name_, entry.line,
          fmt::format("repeated name {}, also on line {}", in_quotes(entry.name), earlier));
    }
    weights[named->second] = entry.units;
  }
  if (const auto missing = std::find(line_of.begin(), line_of.end(), 0); missing != line_of.end()) {
    const std::string& name = instance.names[static_cast<Vertex>(missing - line_of.begin())];
    if (header_line_ != 0 && name == header_name_)
      throw InputError(name_, header_line_, header_fault_);
    const auto others = std::count(missing + 1, line_of.end(), 0);
    throw InputError(name_, 0,
                     fmt::format("missing weight for {}{}", in_quotes(name),
                                 others == 0 ? "" : fmt::format(" and {} more", others)));
  }
  instance.weights = std::move(weights);
  instance.decimal_places = decimal_places_;
}

}  // namespace tfvs::io
