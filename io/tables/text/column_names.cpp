#include "tfvs/io/tables/text/column_names.hpp"

#include <fmt/format.h>

#include "tfvs/io/text.hpp"

namespace tfvs::io {

std::vector<std::size_t> ColumnNames::columns_headed(std::string_view name) const {
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < width_; ++column) {
    if (header_[column].size() == name.size() && ascii_lower(header_[column]) == ascii_lower(name))
      found.push_back(column);
  }
  return found;
}

std::size_t ColumnNames::column_named(const std::string& name) const {
  const std::vector<std::size_t> found = columns_headed(name);
  if (found.size() == 1) return found.front();
  const std::uint64_t number =
      parse_natural(name.substr(name.starts_with('#') ? 1 : 0)).value_or(0);
  if (found.empty() && number >= 1 && number <= width_) return number - 1;
  const std::string cause =
      found.empty() ? "there is no column " + in_quotes(name) +
                          did_you_mean(name, {header_.cells.begin(), header_.cells.end()})
                    : "two columns are named " + in_quotes(name) + "; give a number";
  source_.fail(top().line, cause + "\n" + list_of_columns());
}

std::string ColumnNames::reference_to(std::size_t column) const {
  const std::string_view name = header_[column];
  if (!name.empty() && name.size() <= 40 && !parse_natural(name) &&
      name.find_first_of(",\"") == std::string_view::npos && printable(name) == name &&
      columns_headed(name).size() == 1) {
    return std::string(name);
  }
  const std::string number = std::to_string(column + 1);
  return columns_headed(number).empty() ? number : "#" + number;
}

std::string ColumnNames::name_of(std::size_t column) const {
  return header_[column].empty() ? fmt::format("column {}", column + 1)
                                 : in_quotes(header_[column]);
}

std::string ColumnNames::list_of_columns() const {
  std::string list =
      header_.cells.empty() ? "It has no header. Its columns begin with" : "Its columns are";
  constexpr std::size_t max_listed_bytes = 800;
  std::size_t column = 0;
  for (; column < width_ && list.size() < max_listed_bytes; ++column)
    list += fmt::format("{} {} \"{}\"", column == 0 ? "" : ",", column + 1,
                        abridged(top()[column], 40));
  return list + (column < width_ ? fmt::format(", and {} more.", width_ - column) : ".");
}

}  // namespace tfvs::io
