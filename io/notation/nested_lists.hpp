#pragma once

// This parser reads lists in brackets, as Python, NumPy, Sage, Mathematica, Maple and MATLAB print
// them.

#include <string_view>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// An innermost list in brackets, which holds no other list. In [[1, 2], [3]], both [1, 2] and [3]
/// are such lists.
struct FlatList {
  std::size_t line = 0;
  char bracket = '[';
  /// The items of the list as they are written in the text, with any quotation marks.
  std::vector<std::string_view> items{};
  /// If the list is a value in a dictionary, this is its key, such as the 0 in {0: [1, 2]}.
  std::string_view key{};
  /// Whether the list stands at the top level of the text, outside any other list.
  bool is_loose = false;
};

/// Innermost lists that belong together, such as the rows of one matrix. Either one outer list
/// holds them all, or they stand at the top level of the text with no empty line between them.
using ListGroup = std::vector<FlatList>;

struct NestedLists {
  std::vector<ListGroup> groups;
  /// The lines of text between the lists, such as "Solution 1", which the parser skipped.
  SkippedLines headings;
};

/// Parses a text that consists of lists in brackets. A list may stand below a heading, after `A =`,
/// or inside a call such as `array(...)`. A semicolon in a list begins a new list, and an arrow
/// such as `1 -> 2` counts as a list of two items. If the text holds anything else, the result is
/// empty.
NestedLists parse_nested_lists(const Source& source);

/// Returns the text of a list item that may be a quoted string. The quotation marks around the item
/// are removed, and so are the backslashes that escape characters in it.
std::string text_of_item(std::string_view item);

}  // namespace tfvs::io
