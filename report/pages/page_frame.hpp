#pragma once

// Self-contained HTML: no scripts, and nothing that is fetched.

#include <string>

namespace tfvs::report {

/// A whole HTML page. `title` is plain text, and `body` is HTML.
std::string page(const std::string& title, const std::string& body);

/// One entry of an HTML description list. `term` is HTML, and `value` is plain text.
std::string fact(const char* term, const std::string& value);

}  // namespace tfvs::report
