#include "tfvs/io/tables/inference/match_header.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/inference/reading.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::size_t max_title_rows = 20;

bool is_value(std::string_view cell) {
  return is_number(cell) || is_score(cell) || is_date(cell);
}

bool names_a_result(std::string_view cell) {
  const Role role = role_of(cell);
  return (role == Role::result || role == Role::loser) && !is_verdict_word(cell);
}

// Whether the words alone show it. "Team 1,Team 2" could be a match, and so could "W,L".
bool is_known_header(const TableRow& row) {
  if (row.filled() < 2) return false;
  const std::vector<ColumnPair> pairs = paired_columns(row);
  const auto values = static_cast<std::size_t>(std::ranges::count_if(row.cells, is_value));
  const bool has_result = std::ranges::any_of(row.cells, names_a_result);
  const auto shows_it = [&](const ColumnPair& pair) {
    if (pair.kind != PairKind::sides && row[pair.first].size() > 1) return true;
    return values == 0 && (has_result || pair.holds_scores());
  };
  return 2 * values < row.filled() &&
         (std::ranges::any_of(pairs, shows_it) ||
          (values == 0 && std::ranges::any_of(row.cells, names_the_winner)));
}

bool has_requested_column(const TableRow& row, const Columns& columns) {
  std::vector<std::string> wanted = columns.sides;
  wanted.insert(wanted.end(), columns.scores.begin(), columns.scores.end());
  wanted.insert(wanted.end(), {columns.verdict, columns.count});
  return row.filled() > 1 && std::ranges::any_of(wanted, [&](const std::string& name) {
           const auto is_it = [&](std::string_view cell) {
             return ascii_lower(cell) == ascii_lower(name);
           };
           return !name.empty() && !parse_natural(name) && std::ranges::any_of(row.cells, is_it);
         });
}

std::optional<std::size_t> known_header(const Table& table) {
  const std::vector<TableRow>& rows = table.sample();
  for (std::size_t i = 0; i < std::min(rows.size(), max_title_rows); ++i) {
    if (has_requested_column(rows[i], table.source().options.columns) || is_known_header(rows[i]))
      return i;
  }
  return std::nullopt;
}

// As pandas numbers columns that have no names.
bool numbers_its_columns(const TableRow& row) {
  for (std::size_t i = 1; i < row.cells.size(); ++i) {
    if (parse_natural(row[i]) != i - 1) return false;
  }
  return row[0].empty() && row.cells.size() > 2;
}

// Tells an unknown header from a result by how it differs from the rows below.
class FirstRow {
 public:
  explicit FirstRow(const Table& table)
      : table_(table), top_(table.sample().front()), below_(std::span(table.sample()).subspan(1)) {}

  /// Nothing if it cannot be told.
  std::optional<bool> is_header() const {
    if (numbers_its_columns(top_) || numbers_columns_of_names()) return true;
    if (states_the_size()) return std::nullopt;
    if (below_.empty() || std::ranges::any_of(top_.cells, is_value)) return false;
    if (is_one_short() || stands_above_values()) return true;
    if (top_.cells == below_.front().cells || recurs() || looks_like_the_rest()) return false;
    if (top_.width() > 2) {
      const auto is_spelt_out = [&](const ColumnPair& pair) { return top_[pair.first].size() > 1; };
      if (std::ranges::any_of(paired_columns(top_), is_spelt_out)) return true;
      const std::set<std::string_view> distinct(top_.cells.begin(), top_.cells.end());
      return std::none_of(top_.cells.begin() + 2, top_.cells.end(), is_verdict_word) &&
             !(distinct.size() == 2 && top_.filled() == 3);
    }
    const bool is_made_up = role_of(top_[0]) == Role::plain && role_of(top_[1]) == Role::plain;
    return is_made_up || !paired_columns(top_).empty() ? std::optional(true) : std::nullopt;
  }

 private:
  // As pandas writes 0,1 above two columns of names.
  bool numbers_columns_of_names() const {
    const auto has_a_number = [](const TableRow& row) {
      return is_number(row[0]) || is_number(row[1]);
    };
    return top_[0] == "0" && top_[1] == "1" && !below_.empty() &&
           std::ranges::none_of(below_, has_a_number);
  }

  // R writes no header above its row names.
  bool is_one_short() const {
    return std::ranges::all_of(below_, [&](const TableRow& row) {
      return row.cells.size() == top_.cells.size() + 1 && parse_natural(row[0]);
    });
  }

  // Some edge lists begin with their numbers of vertices and edges.
  bool states_the_size() const {
    if (top_.cells.size() != 2 || !parse_natural(top_[0]) || !parse_natural(top_[1]) ||
        below_.size() < 2)
      return false;
    if (table_.sample_is_all() ? parse_natural(top_[1]) != below_.size()
                               : parse_natural(top_[1]) < below_.size())
      return false;
    std::uint64_t rows = 0;
    std::uint64_t largest = 0;
    table_.for_each_row(1, [&](const TableRow& row) {
      ++rows;
      largest =
          std::max({largest, parse_natural(row[0]).value_or(0), parse_natural(row[1]).value_or(0)});
    });
    return parse_natural(top_[1]) == rows && parse_natural(top_[0]) >= largest;
  }

  bool stands_above_values() const {
    for (std::size_t column = 0; column < top_.cells.size(); ++column) {
      const auto has_value = [&](const TableRow& row) { return is_value(row[column]); };
      const auto has_text = [&](const TableRow& row) {
        return !has_value(row) && !means_unplayed(row[column]) && row.filled() > 1 &&
               row.cells != top_.cells;
      };
      if (!means_unplayed(top_[column]) && std::ranges::any_of(below_, has_value) &&
          std::ranges::none_of(below_, has_text))
        return true;
    }
    return false;
  }

  // In a wider table, a verdict may repeat the header of a side. So that counts only in its own
  // column.
  bool has_a_cell_of(const TableRow& row) const {
    if (row.cells == top_.cells) return false;
    for (std::size_t column = 0; column < top_.cells.size(); ++column) {
      if (!row[column].empty() && row[column] == top_[column]) return true;
    }
    const auto could_be_verdict = [](std::string_view cell) {
      return cell.size() > 1 && is_verdict_word(cell);
    };
    if (top_.width() > 2 && (could_be_verdict(top_[0]) || could_be_verdict(top_[1]))) return false;
    return top_.filled() > 1 && (row[0] == top_[1] || (row[1] == top_[0] && !row[1].empty()));
  }

  bool recurs() const {
    bool found =
        std::ranges::any_of(below_, [&](const TableRow& row) { return has_a_cell_of(row); });
    if (!found && !table_.sample_is_all() && top_.width() == 2)
      table_.for_each_row(1, [&](const TableRow& row) { found |= has_a_cell_of(row); });
    return found;
  }

  // Single letters above single letters, "p7" above "p12", or "Team A" above "Team C".
  bool looks_like_the_rest() const {
    const auto shape = [](std::string_view cell) {
      const std::size_t stem = cell.find_last_not_of("0123456789") + 1;
      if (stem < cell.size()) return std::string(cell.substr(0, stem)) + "0";
      const bool ends_in_a_letter =
          cell.size() == 1 || (cell.size() > 2 && (cell[stem - 2] == ' ' || cell[stem - 2] == '_'));
      return ends_in_a_letter ? std::string(cell.substr(0, stem - 1)) + "a" : std::string();
    };
    const auto is_alike = [&](std::size_t column) {
      return !shape(top_[column]).empty() && shape(top_[column]) == shape(below_.front()[column]);
    };
    return is_alike(0) && is_alike(1);
  }

  const Table& table_;
  const TableRow& top_;
  std::span<const TableRow> below_;
};

Heading under_row(const Table& table, std::size_t index) {
  const std::vector<TableRow>& rows = table.sample();
  Heading heading{rows[index], index, index + 1};
  const auto is_one_longer = [&](const TableRow& row) {
    return row.cells.size() == rows[index].cells.size() + 1;
  };
  const std::span below = std::span(rows).subspan(index + 1);
  std::set<std::string_view> row_names;
  const auto has_own_name = [&](const TableRow& row) {
    return is_one_longer(row) && !row.cells.back().empty() && parse_natural(row[0]) &&
           row_names.insert(row[0]).second;
  };
  // R writes no header above its row names.
  if (!below.empty() && std::ranges::all_of(below, has_own_name))
    heading.header.cells.insert(heading.header.cells.begin(), "");
  return heading;
}

}  // namespace

Heading find_heading(const Table& table) {
  if (table.has_keys()) return under_row(table, 0);
  const std::optional<bool> stated = table.source().options.dialect.has_header;
  if (table.sample().empty() || stated == false) return {};
  if (const auto index = known_header(table)) return under_row(table, *index);
  const std::optional<TableRow>& commented = table.commented_header();
  if (commented && (is_known_header(*commented) ||
                    has_requested_column(*commented, table.source().options.columns)))
    return {*commented};
  const std::optional<bool> is_header = stated ? stated : FirstRow(table).is_header();
  if (!is_header) return {.basis = Heading::Basis::doubtful};
  return *is_header ? under_row(table, 0) : Heading();
}

bool could_have_header(const Table& table) {
  const TableRow& top = table.sample().front();
  const std::span below = std::span(table.sample()).subspan(1);
  const auto stands_once = [&](std::string_view cell) {
    return std::ranges::none_of(
        below, [&](const TableRow& row) { return std::ranges::count(row.cells, cell) > 0; });
  };
  return !table.source().options.dialect.has_header && top.width() > 2 && below.size() > 2 &&
         std::ranges::none_of(top.cells, is_value) && std::ranges::any_of(top.cells, stands_once);
}

bool has_match_header(const Table& table) {
  return table.has_keys() || known_header(table) ||
         (table.commented_header() && is_known_header(*table.commented_header()));
}

}  // namespace tfvs::io
