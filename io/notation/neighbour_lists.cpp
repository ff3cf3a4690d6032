#include "tfvs/io/notation/neighbour_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/notation/nested_lists.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Spares a long JSON table, or a large matrix, from being held as lists.
bool may_begin_neighbour_lists(std::string_view text) {
  constexpr std::size_t most_bytes_of_a_list = 16 * max_input_order;
  const std::string_view head = text.substr(0, most_bytes_of_a_list);
  const std::size_t end = std::min(head.find(']'), head.find('}'));
  if (end == npos) return false;
  const std::size_t begin = text.find_last_of("[{", end);
  if (begin == npos) return false;
  const std::string_view first = trimmed(text.substr(begin + 1, end - begin - 1));
  std::set<std::string_view> numbers;
  const bool is_range = first.find(" .. ") != npos;
  for (std::string_view rest = is_range ? "" : first; !rest.empty();) {
    const std::size_t comma = std::min(rest.find(','), rest.size());
    if (!parse_natural(trimmed(rest.substr(0, comma))) ||
        !numbers.insert(trimmed(rest.substr(0, comma))).second)
      return false;
    rest.remove_prefix(std::min(comma + 1, rest.size()));
  }
  const std::string_view lists = text.substr(begin, text.find("]]", begin) - begin);
  return static_cast<std::size_t>(std::ranges::count(lists, text[begin])) <= max_input_order;
}

// The out-neighbours of each vertex, if the lists number their vertices from `first` and have no
// loop and no repeat.
std::optional<std::vector<VertexSet>> simple_rows(const ListGroup& lists, std::size_t first) {
  if (lists.size() > max_input_order) return std::nullopt;
  std::vector<VertexSet> rows;
  for (const FlatList& list : lists) {
    VertexSet& row = rows.emplace_back(lists.size());
    if (list.is_loose || !list.key.empty() || list.bracket == '(') return std::nullopt;
    for (const std::string_view item : list.items) {
      const Vertex v = parse_natural(item).value_or(SIZE_MAX) - first;
      if (v >= lists.size() || v + 1 == rows.size() || row.contains(v)) return std::nullopt;
      row.insert(v);
    }
  }
  return rows;
}

std::optional<std::vector<VertexSet>> simple_rows(const ListGroup& lists) {
  std::optional<std::vector<VertexSet>> rows = simple_rows(lists, 1);
  return rows ? rows : simple_rows(lists, 0);
}

// Empty unless each group has simple rows.
std::vector<ListGroup> simple_groups(const Source& source) {
  if (!may_begin_neighbour_lists(source.text)) return {};
  std::vector<ListGroup> groups = parse_nested_lists(source).groups;
  const auto is_simple = [](const ListGroup& lists) { return simple_rows(lists).has_value(); };
  return std::ranges::all_of(groups, is_simple) ? std::move(groups) : std::vector<ListGroup>();
}

// A table has rows of one length, though the count after a pair may be left out.
bool is_unlike_a_table(const ListGroup& lists) {
  std::size_t shortest = SIZE_MAX;
  std::size_t longest = 0;
  for (const FlatList& list : lists) {
    shortest = std::min(shortest, list.items.size());
    longest = std::max(longest, list.items.size());
  }
  const bool is_ragged = shortest != longest;
  const bool has_pairs_or_triples = shortest >= 2 && longest <= 3;
  if (shortest < 2 || (is_ragged && !has_pairs_or_triples)) return true;
  if (has_pairs_or_triples && !is_ragged) return false;
  const Digraph digraph =
      Digraph::with_short_cycles(simple_rows(lists).value_or(std::vector<VertexSet>()));
  return digraph.open_pairs() == 0 && digraph.two_cycles() == 0;
}

std::size_t first_number_in(const ListGroup& lists) {
  if (simple_rows(lists, 1)) return 1;
  const auto has_zero = [](const FlatList& list) {
    return std::ranges::count(list.items, "0") > 0;
  };
  return simple_rows(lists, 0) || std::ranges::any_of(lists, has_zero) ? 0 : 1;
}

}  // namespace

bool is_list_of_lists(const Source& source) {
  const std::vector<ListGroup> groups = parse_nested_lists(source).groups;
  return !groups.empty() && !groups[0][0].is_loose;
}

bool could_be_neighbour_lists(const Source& source) {
  return !simple_groups(source).empty();
}

bool has_neighbour_lists(const Source& source) {
  const std::vector<ListGroup> groups = simple_groups(source);
  return std::ranges::any_of(groups, is_unlike_a_table) ||
         (!groups.empty() && source.text.find(" .. ") != npos);
}

void read_neighbour_lists(const Source& source, const TakeInstance& take) {
  const NestedLists parsed = parse_nested_lists(source);
  parsed.headings.tell(source, "as a heading");
  std::optional<std::size_t> last_told;
  for (const ListGroup& lists : parsed.groups) {
    const std::size_t first = first_number_in(lists);
    if (std::exchange(last_told, first) != first)
      source.note(
          fmt::format("taking each list for the vertices that one vertex beats; the first, on line "
                      "{}, is that of vertex {}",
                      lists[0].line, first));
    GraphBuilder graph(source);
    graph.declare_numbered(lists.size(), first, lists[0].line);
    for (Vertex from = 0; from < lists.size(); ++from) {
      for (const std::string_view item : lists[from].items)
        graph.add_arc(from, graph.declared(item, lists[from].line), lists[from].line);
    }
    take(std::move(graph).finish(GraphBuilder::Naming::by_id));
  }
}

}  // namespace tfvs::io
