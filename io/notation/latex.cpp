// Each environment is written again as CSV, line for line, and then read as any other table.

#include "tfvs/io/notation/latex.hpp"

#include <algorithm>
#include <cctype>

#include "tfvs/io/notation/square.hpp"
#include "tfvs/io/tables/read_table.hpp"
#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::string_view environments =
    "matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix psmallmatrix bsmallmatrix array "
    "tabular";
constexpr std::string_view commands_without_text =
    "hline toprule midrule bottomrule textbf textit emph text mathbf mathrm bf it";

class LatexReader {
 public:
  LatexReader(const Source& source, const TakeInstance& take)
      : source_(source),
        take_(take),
        rest_(source.text),
        is_inside_(source.text.find("\\begin{") == npos) {}

  void read() {
    const bool has_environments = !is_inside_;
    for (ReadProgress pass(source_.options, source_.text); !rest_.empty();) {
      pass.reach(rest_.data());
      const char c = take(1)[0];
      if (c == '\\') {
        read_command();
      } else if (c == '%') {
        take(rest_.find('\n'));
      } else if (c == '&' && is_inside_) {
        end_cell();
      } else if (is_inside_ && std::string_view("{}$").find(c) == npos) {
        cell_ += c == '\n' || c == '~' ? ' ' : c;
      }
    }
    if (is_inside_ && has_environments)
      source_.fail(line_, "truncated LaTeX: an environment is not ended");
    end_table();
  }

 private:
  struct Row {
    std::size_t line;
    std::vector<std::string> cells;
  };

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    return taken;
  }

  // What stands in the braces that come next, if any do.
  std::string_view take_argument() {
    if (!rest_.starts_with('{')) return "";
    std::size_t length = 1;
    for (std::size_t depth = 1; depth > 0 && length < rest_.size(); ++length) {
      if (rest_[length] == '{') ++depth;
      if (rest_[length] == '}') --depth;
    }
    return take(length).substr(1, length - 2);
  }

  void read_command() {
    const auto letters =
        std::ranges::find_if_not(rest_, [](unsigned char c) { return std::isalpha(c) != 0; }) -
        rest_.begin();
    const std::string_view name = take(std::max<std::size_t>(static_cast<std::size_t>(letters), 1));
    if (name == "begin" || name == "end") {
      const std::string_view environment = take_argument();
      if (!is_among(environment, environments)) return;
      end_table();
      is_inside_ = name == "begin";
      if (is_inside_ && is_among(environment, "array tabular")) take_argument();
    } else if (!is_inside_ || is_among(name, commands_without_text)) {
      return;
    } else if (name == "\\" || name == "cr") {
      end_row();
    } else if (name == "cdot" || name == "times" || name == "ast") {
      cell_ += '*';
    } else if (is_among(name, "& % $ # _ { }")) {
      cell_ += name;
    } else {
      source_.fail(line_,
                   "tfvs does not know the LaTeX command " + in_quotes("\\" + std::string(name)));
    }
  }

  void end_cell() {
    if (cells_.empty()) row_line_ = line_;
    cells_.emplace_back(trimmed(cell_));
    cell_.clear();
  }

  void end_row() {
    end_cell();
    if (cells_.size() > 1 || !cells_[0].empty()) rows_.push_back({row_line_, std::move(cells_)});
    cells_.clear();
  }

  void end_table() {
    end_row();
    if (rows_.empty()) return;
    std::vector<std::string_view> entries;
    for (const Row& row : rows_) {
      if (row.cells.size() == rows_.size())
        entries.insert(entries.end(), row.cells.begin(), row.cells.end());
    }
    const bool is_bare = entries.size() == rows_.size() * rows_.size() &&
                         std::ranges::all_of(entries, is_matrix_entry);
    take_(is_bare ? read_square(source_, rows_[0].line, rows_.size(), entries) : read_as_table());
    rows_.clear();
  }

  Instance read_as_table() const {
    std::string csv;
    std::size_t line = 1;
    for (const Row& row : rows_) {
      for (; line < row.line; ++line) csv += '\n';
      for (const std::string& cell : row.cells)
        csv += (&cell == row.cells.data() ? "" : ",") + csv_cell(cell);
      csv += '\n';
      ++line;
    }
    ReadOptions options = source_.options;
    options.dialect.delimiter = ',';
    const Source as_csv{source_.name, csv, options};
    return read_table(Table(as_csv), options.format);
  }

  const Source& source_;
  const TakeInstance& take_;
  std::string_view rest_;
  std::size_t line_ = 1;
  bool is_inside_;
  std::string cell_;
  std::vector<std::string> cells_;
  std::size_t row_line_ = 0;
  std::vector<Row> rows_;
};

}  // namespace

bool is_latex(const Source& source) {
  const std::string_view first = first_content(source.text, "%");
  if (first.find('&') != npos && first.ends_with("\\\\")) return true;
  const std::size_t begin = source.text.substr(0, 2000).find("\\begin{");
  // Only commands, a dollar sign or a name such as "A =" stand before it.
  return begin != npos && (first.starts_with('\\') || first.starts_with('$') ||
                           first.substr(0, 20).find('=') != npos);
}

void read_latex(const Source& source, const TakeInstance& take) {
  LatexReader(source, take).read();
}

}  // namespace tfvs::io
