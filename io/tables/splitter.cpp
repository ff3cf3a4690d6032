#include "tfvs/io/tables/splitter.hpp"

#include <csv.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

// networkx ends each line of an edge list with {} or {'weight': 2}.
std::string_view weight_in_braces(std::string_view braces) {
  constexpr std::string_view opening = "{'weight':";
  if (braces == "{}") return "1";
  if (!braces.starts_with(opening) || braces.find(',') != npos) return braces;
  return trimmed(braces.substr(opening.size(), braces.size() - opening.size() - 1));
}

}  // namespace

std::size_t TableRow::width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

std::size_t TableRow::filled() const {
  return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string_view()));
}

std::string_view TableRow::first_filled() const {
  const auto found = std::ranges::find_if_not(cells, &std::string_view::empty);
  return found == cells.end() ? std::string_view() : *found;
}

// libcsv is fed one line at a time, which gives the line numbers.
struct Splitter::Csv {
  csv_parser parser{};
  std::string text;
  std::vector<std::size_t> ends;
  bool row_ended = false;

  explicit Csv(char delimiter) {
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, static_cast<unsigned char>(delimiter));
    csv_set_blk_size(&parser, std::size_t{1} << 16U);
  }
  Csv(const Csv&) = delete;
  Csv& operator=(const Csv&) = delete;
  ~Csv() { csv_free(&parser); }

  void feed(std::string_view bytes) {
    const auto on_cell = [](void* cell, std::size_t size, void* data) {
      Csv& csv = *static_cast<Csv*>(data);
      if (size > 0) csv.text.append(static_cast<char*>(cell), size);
      csv.ends.push_back(csv.text.size());
    };
    const auto on_row = [](int /*terminator*/, void* data) {
      static_cast<Csv*>(data)->row_ended = true;
    };
    if (csv_parse(&parser, bytes.data(), bytes.size(), on_cell, on_row, this) != bytes.size())
      throw std::bad_alloc();
  }
};

Splitter::Splitter(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

Splitter::~Splitter() = default;

void Splitter::take_line() {
  line_ = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
  ++number_;
}

bool Splitter::next_line() {
  while (!rest_.empty()) {
    take_line();
    if (!trimmed(line_).empty()) return true;
  }
  return false;
}

TableRow& Splitter::cut() {
  row_.line = number_;
  row_.cells.clear();
  row_.is_first_quoted = line_.starts_with('"');
  if (delimiter_ == ' ') {
    cut_at_spaces();
  } else if (delimiter_ == no_delimiter) {
    for (const char& c : trimmed(line_)) row_.cells.emplace_back(&c, 1);
  } else if (line_.find('"') != npos) {
    cut_quoted();
  } else {
    for (const char* begin = line_.begin();;) {
      const char* end = std::find(begin, line_.end(), delimiter_);
      row_.cells.push_back(trimmed({begin, end}));
      if (end == line_.end()) break;
      begin = end + 1;
    }
  }
  return row_;
}

void Splitter::cut_at_spaces() {
  for (std::string_view rest = trimmed(line_); !rest.empty(); rest = trimmed(rest)) {
    if (!row_.cells.empty() && rest.starts_with("# ")) return;
    if (row_.cells.size() == 2 && rest.starts_with('{') && rest.ends_with('}'))
      return row_.cells.push_back(weight_in_braces(rest));
    std::size_t end = rest.starts_with('"') ? rest.find('"', 1) : npos;
    while (end != npos && end + 1 < rest.size() && rest[end + 1] != ' ' && rest[end + 1] != '\t')
      end = rest.find('"', end + 1);
    row_.cells.push_back(trimmed(end == npos ? take_word(rest) : rest.substr(1, end - 1)));
    if (end != npos) rest.remove_prefix(end + 1);
  }
}

void Splitter::cut_quoted() {
  if (!csv_) csv_ = std::make_unique<Csv>(delimiter_);
  csv_->text.clear();
  csv_->ends.clear();
  csv_->row_ended = false;
  for (;; take_line()) {
    csv_->feed(line_);
    csv_->feed("\n");
    if (csv_->row_ended) break;
    if (!rest_.empty()) continue;
    unclosed_ = row_.line;
    return;
  }
  std::size_t begin = 0;
  for (const std::size_t end : csv_->ends) {
    row_.cells.push_back(trimmed(std::string_view(csv_->text).substr(begin, end - begin)));
    begin = end;
  }
}

TableRow RowStore::keep(const TableRow& row) {
  std::string& text = texts_.emplace_back();
  for (const std::string_view cell : row.cells) text += cell;
  TableRow kept{row.line, {}, row.is_first_quoted};
  std::size_t begin = 0;
  for (const std::string_view cell : row.cells) {
    kept.cells.push_back(std::string_view(text).substr(begin, cell.size()));
    begin += cell.size();
  }
  return kept;
}

std::string csv_cell(std::string_view text) {
  if (text.find_first_of("\",;|\t\n#%") == npos && !text.starts_with(' ')) return std::string(text);
  std::string cell = "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

}  // namespace tfvs
