#include "tfvs/report/formats/csv.hpp"

#include "tfvs/io/text.hpp"

namespace tfvs::report {

std::string csv_cell(const std::string& text) {
  const std::string shown = io::printable(text);
  std::string cell = io::trimmed(shown).find_first_of("=+-@") == 0 ? "'" : "";
  for (const char c : shown) cell += c == '"' ? std::string("\"\"") : std::string(1, c);
  return cell.find_first_of("\",; ") == std::string::npos ? cell : "\"" + cell + "\"";
}

}  // namespace tfvs::report
