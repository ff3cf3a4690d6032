#pragma once

// Lists in brackets, as Python, NumPy, Sage, Mathematica, Maple and MATLAB print them.

#include <string_view>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// A list that holds no other list.
struct FlatList {
  std::size_t line = 0;
  char bracket = '[';
  /// The items as written, with any quotation marks.
  std::vector<std::string_view> items{};
  /// In a dictionary, the key that stood before the list.
  std::string_view key{};
  /// Whether the list stands inside no other list.
  bool is_loose = false;
};

/// The flat lists that stand in one list, or in none and with no empty line between them.
using ListGroup = std::vector<FlatList>;

struct NestedLists {
  std::vector<ListGroup> groups;
  /// The lines of text that stand between the lists, such as "Solution 1".
  SkippedLines headings;
};

/// The lists of the text. It has no groups unless the whole text is lists, each perhaps below a
/// heading, after `A =` or inside a call such as `array(...)`. A semicolon in a list begins a new
/// list, and so does each arrow, as in `1 -> 2`.
NestedLists parse_nested_lists(const Source& source);

/// An item without its quotation marks and their backslashes.
std::string text_of_item(std::string_view item);

}  // namespace tfvs::io
