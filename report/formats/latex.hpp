#pragma once

// Pieces of LaTeX that need no package. A user's text is always typeset as text, and never run.

#include <string>
#include <string_view>
#include <vector>

namespace tfvs::report {

/// LaTeX that typesets `text` letter for letter in the typewriter font, as befits an expression or
/// a line of digraph6.
std::string latex_code(std::string_view text);

/// LaTeX that typesets a name. It is in the font of the document unless it has special characters.
std::string latex_name(std::string_view name);

/// LaTeX for a value as tfvs prints it, such as "-1", "12/7", "true" or "{0, 3}".
std::string latex_value(const std::string& value);

/// One line of LaTeX source that is a comment with this text.
std::string latex_comment(std::string_view text);

/// A `tabular` environment. `columns` has an l or an r for each column, and the cells are LaTeX.
/// The last cell of a row that is too short spans the remaining columns.
std::string latex_table(std::string_view columns, const std::vector<std::vector<std::string>>& head,
                        const std::vector<std::vector<std::string>>& body);

}  // namespace tfvs::report
