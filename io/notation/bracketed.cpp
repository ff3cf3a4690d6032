#include "tfvs/io/notation/bracketed.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/notation/nested_lists.hpp"
#include "tfvs/io/notation/square.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Groups = std::vector<ListGroup>;

// JSON that is a list of records is a table, and may be far too long to hold as lists.
bool is_json_table(std::string_view text) {
  const std::size_t first = text.find_first_not_of("[ \t\n");
  const std::string_view opening = text.substr(0, first);
  const auto depth = std::ranges::count(opening, '[');
  if (first == npos || depth > 2) return false;
  if (text[first] == '{') return depth > 0;
  if (depth == 1) return nlohmann::json::accept(first_content(text)) && text.find("\n\n[") == npos;
  return depth == 2 && nlohmann::json::accept(text);
}

Groups groups_in(const Source& source) {
  return is_json_table(source.text) ? Groups() : parse_nested_lists(source).groups;
}

// Also tells the user which headings were skipped, which a mere test of the format must not do.
Groups groups_to_read(const Source& source) {
  NestedLists lists = parse_nested_lists(source);
  lists.headings.tell(source, "as a heading");
  return std::move(lists.groups);
}

// The rows of a square, also where only line ends stand between them. Empty if it is none.
std::vector<std::string_view> square_entries(const ListGroup& group) {
  std::vector<std::string_view> entries;
  for (const FlatList& row : group) {
    if (!row.key.empty() || (group.size() > 1 && row.items.size() != group.size())) return {};
    entries.insert(entries.end(), row.items.begin(), row.items.end());
  }
  const auto order = static_cast<std::size_t>(std::sqrt(entries.size()));
  if (order * order != entries.size() || !std::ranges::all_of(entries, is_matrix_entry)) return {};
  // Two pairs, or three with a label each, are square too.
  const auto is_zero = [&](std::size_t i) {
    return entries[i * (order + 1)].find_first_of("123456789") == npos;
  };
  if (order == 2 && (group[0].bracket == '(' || !is_zero(0) || !is_zero(1))) return {};
  if (order == 3 && !(is_zero(0) && is_zero(1) && is_zero(2))) return {};
  return entries;
}

// Sage and networkx may add a label or a weight. Braces around a pair make it undirected.
bool is_pair(const FlatList& list) {
  return list.key.empty() && list.bracket != '{' &&
         (list.items.size() == 2 || (list.items.size() == 3 && list.bracket == '('));
}

// Numbers in a third place may be counts, or scores, so those are no plain pairs.
bool are_pairs(const ListGroup& group) {
  return std::ranges::all_of(group, [](const FlatList& list) {
    return is_pair(list) &&
           (list.items.size() == 2 || list.items[2] == "None" || list.items[2] == "{}");
  });
}

// An empty line among pairs parts two digraphs only if each has as many pairs as a tournament.
void join_across_empty_lines(Groups& groups) {
  const auto is_tournament_sized = [](const ListGroup& group) {
    std::set<std::string_view> names;
    for (const FlatList& pair : group) names.insert(pair.items.begin(), pair.items.end());
    return names.size() > 2 && 2 * group.size() == names.size() * (names.size() - 1);
  };
  const auto is_loose = [](const ListGroup& group) { return group[0].is_loose; };
  if (groups.size() < 2 || !std::ranges::all_of(groups, is_loose) ||
      std::ranges::all_of(groups, is_tournament_sized))
    return;
  for (ListGroup& group : std::span(groups).subspan(1))
    std::ranges::move(group, std::back_inserter(groups[0]));
  groups.resize(1);
}

Instance finished(GraphBuilder graph) {
  Instance instance = std::move(graph).finish(GraphBuilder::Naming::by_id);
  sort_by_name(instance);
  return instance;
}

}  // namespace

bool has_bracketed_matrices(const Source& source) {
  const Groups groups = groups_in(source);
  return !groups.empty() && std::ranges::none_of(groups, [](const ListGroup& group) {
    return square_entries(group).empty();
  });
}

void read_bracketed_matrices(const Source& source, const TakeInstance& take) {
  for (const ListGroup& group : groups_to_read(source)) {
    const std::vector<std::string_view> entries = square_entries(group);
    take(read_square(source, group[0].line, static_cast<std::size_t>(std::sqrt(entries.size())),
                     entries));
  }
}

bool has_bracketed_pairs(const Source& source) {
  const Groups groups = groups_in(source);
  return !groups.empty() && std::ranges::all_of(groups, are_pairs);
}

void read_bracketed_pairs(const Source& source, const TakeInstance& take) {
  Groups groups = groups_to_read(source);
  if (groups.empty()) source.fail(0, "expected pairs in brackets, such as (0, 1)");
  join_across_empty_lines(groups);
  for (const ListGroup& group : groups) {
    GraphBuilder graph(source);
    for (const FlatList& pair : group) {
      if (!is_pair(pair)) source.fail(pair.line, "expected a pair in brackets, such as (0, 1)");
      const Vertex from = graph.vertex(text_of_item(pair.items[0]), pair.line);
      graph.add_arc(from, graph.vertex(text_of_item(pair.items[1]), pair.line), pair.line);
      if (pair.items.size() == 3 && pair.items[2] != "None") graph.see_arc_weights();
    }
    take(finished(std::move(graph)));
  }
}

// The columns of a table are lists under keys too, but those keys are not found in the lists.
bool is_dictionary_of_lists(const Source& source) {
  const Groups groups = groups_in(source);
  if (groups.size() != 1 ||
      std::ranges::any_of(groups[0], [](const FlatList& list) { return list.key.empty(); }))
    return false;
  std::set<std::string> keys;
  std::set<std::string> listed;
  for (const FlatList& list : groups[0]) {
    keys.insert(text_of_item(list.key));
    for (const std::string_view item : list.items) listed.insert(text_of_item(item));
  }
  const auto known = static_cast<std::size_t>(
      std::ranges::count_if(listed, [&](const std::string& name) { return keys.contains(name); }));
  // Columns are all of one length, and those of numbers, which may look like keys, repeat some.
  const bool may_be_columns =
      groups[0].size() > 1 && std::ranges::all_of(groups[0], [&](const FlatList& list) {
        const std::size_t length = groups[0][0].items.size();
        return list.items.size() == length &&
               (length >= keys.size() ||
                std::set(list.items.begin(), list.items.end()).size() < length);
      });
  return 2 * known >= listed.size() && !may_be_columns;
}

Instance read_dictionary_of_lists(const Source& source) {
  GraphBuilder graph(source);
  const Groups groups = groups_to_read(source);
  for (const FlatList& list : groups.at(0)) {
    const Vertex from = graph.vertex(text_of_item(list.key), list.line);
    for (const std::string_view item : list.items)
      graph.add_arc(from, graph.vertex(text_of_item(item), list.line), list.line);
  }
  return finished(std::move(graph));
}

}  // namespace tfvs::io
