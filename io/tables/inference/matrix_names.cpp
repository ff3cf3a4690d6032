#include "tfvs/io/tables/inference/matrix_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// The name of a row or a column.
struct Label {
  std::string name;
  std::size_t index;
  std::size_t line;
};

using Labels = std::vector<Label>;

class NameMatcher {
 public:
  NameMatcher(const Table& table, const MatrixLayout& layout)
      : source_(table.source()), layout_(layout) {
    table.for_each_row(layout.has_header() ? 1 : 0, [&](const TableRow& row) {
      source_.require_order_in_limit(row.line, rows_.size());
      rows_.push_back(
          {layout.labels ? std::string(row[*layout.labels]) : "", rows_.size(), row.line});
    });
    result_.item_in_row.resize(rows_.size());
    // An empty last diagonal cell can leave the rows one short.
    const std::size_t width =
        layout.width + (!layout.has_header() && rows_.size() == layout.width + 1 ? 1 : 0);
    for (std::size_t i = layout.first_column(); i < layout.first_column() + width; ++i)
      columns_.push_back({std::string(layout.header[i]), i, layout.header.line});
    last_line_ = rows_.empty() ? layout.header.line : rows_.back().line;
    if (layout.has_header()) set_totals_aside();
    source_.require_order_in_limit(table.sample().front().line, columns_.size());
  }

  MatrixNames find() && {
    const std::string_view corner = layout_.labels ? layout_.header[*layout_.labels] : "";
    // A corner such as loser\winner speaks of the rows and then of the columns.
    const std::size_t divider = std::min(corner.find_first_of("\\/|"), corner.size());
    const std::string_view of_rows = trimmed(corner.substr(0, divider));
    const std::string_view of_columns =
        trimmed(corner.substr(std::min(divider + 1, corner.size())));
    const auto names_the_loser = [](std::string_view text) { return role_of(text) == Role::loser; };
    result_.is_transposed =
        names_the_loser(of_rows) || (names_the_winner(of_columns) && !names_the_winner(of_rows));
    if (result_.is_transposed) source_.note("reading the rows as the losers, as the corner says");
    const std::set<std::string> headed = distinct(columns_, layout_.has_header());
    distinct(rows_, layout_.labels.has_value());
    const auto is_headed = [&](const Label& row) { return headed.contains(row.name); };
    // A cross-tabulation has no row for an item that never won.
    const bool is_tabulation =
        result_.is_transposed || names_the_winner(of_rows) || names_the_loser(of_columns);
    if (layout_.labels && layout_.has_header() &&
        (is_tabulation ||
         (rows_.size() == columns_.size() && std::ranges::all_of(rows_, is_headed)))) {
      pair_by_name();
    } else {
      pair_by_place(headed);
    }
    result_.order = result_.column_of.size();
    return std::move(result_);
  }

 private:
  std::set<std::string> distinct(const Labels& labels, bool are_named) const {
    std::set<std::string> names;
    for (const Label& label : labels) {
      if (!are_named) break;
      if (label.name.empty()) source_.fail(label.line, "a name is missing");
      if (!names.insert(label.name).second)
        source_.fail(label.line, "the name " + in_quotes(label.name) + " is repeated");
    }
    return names;
  }

  void set_totals_aside() {
    const auto names_in = [](const Labels& labels) {
      std::set<std::string> names;
      for (const Label& label : labels) names.insert(ascii_lower(label.name));
      return names;
    };
    const std::set<std::string> row_names = names_in(rows_);
    const auto remove = [&](Labels& labels, const std::set<std::string>& across, bool is_longer,
                            const char* kind) {
      const std::string last = labels.empty() ? "" : labels.back().name;
      std::erase_if(labels, [&](const Label& label) {
        const std::string name = ascii_lower(label.name);
        const bool is_margin = label.name == last && is_among(header_key(name), words::total);
        const bool is_ignored =
            std::ranges::any_of(source_.options.columns.ignored, [&](const std::string& one) {
              return ascii_lower(one) == name ||
                     (&labels == &columns_ && one == fmt::format("#{}", label.index + 1));
            });
        const bool is_no_opponent = &labels == &columns_ && layout_.numbered_from &&
                                    label.index - *layout_.numbered_from >= rows_.size();
        if (!is_ignored && !is_margin && !is_no_opponent &&
            (!is_longer || across.contains(name) || !names_a_total(name)))
          return false;
        source_.note(fmt::format("not using the {} {}", kind, in_quotes(label.name)));
        return true;
      });
    };
    remove(columns_, row_names, columns_.size() > rows_.size(), "column");
    if (layout_.labels) remove(rows_, names_in(columns_), rows_.size() > columns_.size(), "row");
  }

  void pair_by_name() {
    std::map<std::string, Vertex> item_named;
    const auto item = [&](const Label& label) {
      const auto [entry, is_new] = item_named.try_emplace(label.name, result_.names.size());
      source_.require_order_in_limit(label.line, item_named.size());
      if (is_new) result_.names.push_back(label.name);
      result_.column_of.resize(result_.names.size());
      return entry->second;
    };
    for (const Label& column : columns_) {
      const Vertex v = item(column);
      result_.column_of[v] = column.index;
    }
    for (const Label& row : rows_) result_.item_in_row[row.index] = item(row);
  }

  [[noreturn]] void refuse_shape(const std::set<std::string>& headed) const {
    if (rows_.size() > columns_.size())
      source_.fail(rows_[columns_.size()].line,
                   fmt::format("the matrix has {} columns but more rows", columns_.size()));
    std::string cause = fmt::format("truncated matrix: it has {} columns but {} rows",
                                    columns_.size(), rows_.size());
    std::set<std::string> extra = headed;
    for (const Label& row : rows_) extra.erase(row.name);
    if (!extra.empty() && extra.size() + rows_.size() == columns_.size() && extra.size() <= 12) {
      cause += "\nIf these columns are no opponents, give\n  --ignore " +
               shell_word(printable(fmt::format("{}", fmt::join(extra, ","))));
    }
    source_.fail(last_line_, cause);
  }

  // The header may number the columns, abbreviate the names, or spell them as R does.
  void pair_by_place(const std::set<std::string>& headed) {
    if (rows_.size() != columns_.size()) refuse_shape(headed);
    const auto are_made_up = [](const Labels& labels) {
      return std::ranges::all_of(
          labels, [](const Label& label) { return role_of(label.name) == Role::plain; });
    };
    const Labels& named =
        !layout_.labels || (are_made_up(rows_) && !are_made_up(columns_)) ? columns_ : rows_;
    std::map<std::string, std::size_t> place_of;
    for (const Label& column : columns_)
      place_of.emplace(header_key(folded(column.name)), place_of.size());
    std::size_t alike = 0;
    for (Vertex v = 0; v < rows_.size(); ++v) {
      const auto place = place_of.find(header_key(folded(rows_[v].name)));
      const bool is_shifted_number = are_made_up({rows_[v]}) && are_made_up({columns_[v]});
      if (layout_.labels && layout_.has_header() && place != place_of.end() && place->second != v &&
          place_of.size() == columns_.size() && !is_shifted_number)
        refuse_unmatched_name(headed);
      alike += place != place_of.end() ? 1U : 0U;
      result_.column_of.emplace_back(columns_[v].index);
      result_.item_in_row[rows_[v].index] = v;
      if (layout_.labels || layout_.has_header()) result_.names.push_back(named[v].name);
    }
    if (layout_.labels && layout_.has_header() && alike < rows_.size())
      source_.note(
          "the rows and the columns have different names; taking them to be in the same order");
  }

  [[noreturn]] void refuse_unmatched_name(const std::set<std::string>& headed) const {
    const Label& row =
        *std::ranges::find_if(rows_, [&](const Label& one) { return !headed.contains(one.name); });
    source_.fail(row.line, "no column is named " + in_quotes(row.name) +
                               did_you_mean(row.name, {headed.begin(), headed.end()}));
  }

  const Source& source_;
  const MatrixLayout& layout_;
  Labels rows_;
  Labels columns_;
  std::size_t last_line_ = 0;
  MatrixNames result_;
};

}  // namespace

MatrixNames names_of(const Table& table, const MatrixLayout& layout) {
  return NameMatcher(table, layout).find();
}

}  // namespace tfvs::io
