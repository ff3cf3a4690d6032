#include "tfvs/report/formats/latex.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::report {
namespace {

bool is_one_of(char c, std::string_view characters) {
  return characters.find(c) != std::string_view::npos;
}

// Whether TeX would turn the two characters into a dash or a quotation mark.
bool would_be_joined(char first, char second) {
  return first == second && is_one_of(first, "-<>,'");
}

std::string latex_rows(const std::vector<std::vector<std::string>>& rows, std::size_t columns) {
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) text += row[i] + " & ";
    text += row.size() == columns ? row.back()
                                  : fmt::format(R"(\multicolumn{{{}}}{{l}}{{{}}})",
                                                columns - row.size() + 1, row.back());
    text += " \\\\\n";
  }
  return text + "\\hline\n";
}

}  // namespace

std::string latex_code(std::string_view text) {
  std::string code = R"(\texttt{)";
  for (const char c : io::printable(text)) {
    if (is_one_of(c, "&%$#")) {
      code += {'\\', c};
    } else if (is_one_of(c, R"(\^_{}~")")) {
      // In LaTeX's default encoding, \_ is a drawn line, which is lost if the reader copies it.
      code += fmt::format(R"(\symbol{{{}}})", static_cast<int>(c));
    } else if (c == '`') {
      code += R"(\`{})";
    } else {
      if (would_be_joined(code.back(), c)) code += "{}";
      code += c;
    }
  }
  return code + "}";
}

std::string latex_name(std::string_view name) {
  const std::string shown = io::printable(name);
  const bool is_plain = shown.find_first_of(R"(&%$#\^_{}~"`<>|[)") == std::string::npos &&
                        std::ranges::adjacent_find(shown, would_be_joined) == shown.end();
  return is_plain ? shown : latex_code(name);
}

std::string latex_value(const std::string& value) {
  if (value.starts_with('{')) return R"($\{)" + value.substr(1, value.size() - 2) + R"(\}$)";
  return value.starts_with('-') ? "$" + value + "$" : value;
}

std::string latex_comment(std::string_view text) {
  return "% " + io::printable(text) + "\n";
}

std::string latex_table(std::string_view columns, const std::vector<std::vector<std::string>>& head,
                        const std::vector<std::vector<std::string>>& body) {
  return fmt::format("\\begin{{tabular}}{{{}}}\n\\hline\n{}{}\\end{{tabular}}\n", columns,
                     latex_rows(head, columns.size()), latex_rows(body, columns.size()));
}

}  // namespace tfvs::report
