#pragma once

#include <string>

namespace tfvs::report {

/// `text` as one cell of a CSV file, in quotation marks if it needs them. A text that begins like a
/// formula gets an apostrophe in front, so that a spreadsheet does not run it.
std::string csv_cell(const std::string& text);

}  // namespace tfvs::report
