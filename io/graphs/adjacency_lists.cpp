#include "tfvs/io/graphs/adjacency_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/graphs/line_formats.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// With so many pairs, a list that has each one both ways is that of an undirected graph.
constexpr std::size_t least_pairs_to_be_undirected = 4;
constexpr std::size_t sampled_lists = 1000;

// The colon that ends the first vertex. That in 12:30 or in a URL does not.
std::size_t colon_in(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == npos || colon == 0 || line.substr(0, colon).find_first_of(",;\t\"{") != npos)
    return npos;
  return colon + 1 == line.size() || line[colon + 1] == ' ' || line[colon + 1] == '\t' ? colon
                                                                                       : npos;
}

// Separated by commas if there are any, or else by spaces, and perhaps in brackets.
std::vector<std::string_view> names_in(std::string_view list, bool has_commas) {
  if (list.ends_with(';')) list.remove_suffix(1);
  list = trimmed(list);
  if (list.size() > 1 && list.front() == '[' && list.back() == ']')
    list = list.substr(1, list.size() - 2);
  std::vector<std::string_view> names;
  while (!(list = trimmed(list)).empty()) {
    const std::size_t end = std::min(list.find_first_of(has_commas ? "," : " \t"), list.size());
    names.push_back(trimmed(list.substr(0, end)));
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return names;
}

// showg begins each graph with a heading, or with its order alone, and dreadnaut with n=.
bool begins_a_graph(std::string_view line) {
  return order_in_showg_heading(line) || parse_natural(line) || begins_as(line, "n=") ||
         begins_as(line, "n =");
}

// Some programs end each list with -1, or with 0 if they count from 1. Returns that mark, or "".
std::string_view end_mark_of_lists(const Source& source) {
  std::string_view mark;
  std::string_view stated_order;
  bool counts_from_one = false;
  for (Lines lines(source.text); lines.next_content("#%!$");) {
    const std::string_view line = lines.text();
    const std::size_t colon = colon_in(line);
    if (colon == npos) {
      stated_order = trimmed(line.substr(line.find('=') + 1));
      continue;
    }
    const std::string_view head = trimmed(line.substr(0, colon));
    const std::string_view last = line.substr(line.find_last_of(" \t,:") + 1);
    if (!is_among(last, "0 -1") || last == head || (!mark.empty() && last != mark)) return "";
    mark = last;
    counts_from_one |= head == stated_order;
  }
  if (mark == "0" && !counts_from_one) {
    source.note(
        "warning: each list ends in 0, which is taken for a vertex. If it only ends the list, "
        "state the number of vertices above the lists, as in N=5");
    return "";
  }
  if (!mark.empty()) source.note(fmt::format("taking {} for the end of each list", mark));
  return mark;
}

void read_with_colons(const Source& source, const TakeInstance& take) {
  const bool has_commas = [&] {
    for (Lines lines(source.text); lines.next_content("#%!$");) {
      if (!begins_a_graph(lines.text()) && lines.text().find(',') != npos) return true;
    }
    return false;
  }();
  std::optional<GraphBuilder> graph;
  const auto end_graph = [&](std::size_t line) {
    if (!graph) return;
    Instance instance = std::move(*graph).finish(GraphBuilder::Naming::by_id);
    graph.reset();
    const std::size_t pairs = instance.digraph.two_cycles();
    if (pairs >= least_pairs_to_be_undirected && 2 * pairs == instance.digraph.arc_count() &&
        !source.options.format)
      refuse_undirected(
          source, line,
          "every pair is listed both ways; --input-format adjacency takes them as 2-cycles");
    take(std::move(instance));
  };
  // A long list of showg's runs on until its semicolon.
  const bool lists_run_on = source.text.find(";\n") != npos;
  const std::string_view end_mark = end_mark_of_lists(source);
  Vertex owner = 0;
  bool is_list_open = false;
  Lines lines(source.text);
  while (lines.next_content("#%!$")) {
    std::string_view rest = lines.text();
    if (const std::size_t colon = colon_in(rest); colon != npos) {
      if (!graph) graph.emplace(source);
      owner = graph->vertex(trimmed(rest.substr(0, colon)), lines.number());
      is_list_open = true;
      rest.remove_prefix(colon + 1);
    } else if (!is_list_open) {
      if (!begins_a_graph(rest))
        source.fail(lines.number(), "expected a vertex and a colon, not " + in_quotes(rest));
      end_graph(lines.number());
      continue;
    }
    rest.remove_suffix(rest.ends_with(end_mark) ? end_mark.size() : 0);
    for (const std::string_view name : names_in(rest, has_commas))
      graph->add_arc(owner, graph->vertex(name, lines.number()), lines.number());
    if (!lists_run_on || rest.ends_with(';')) is_list_open = false;
  }
  end_graph(lines.number());
}

// networkx gives every vertex a line of its own, and does not quote a name with a space in it.
Instance read_with_spaces(const Source& source) {
  const bool lists_every_vertex = is_networkx_adjacency(source);
  GraphBuilder graph(source);
  for (Lines lines(source.text); lines.next_content("#");) {
    std::string_view rest = lines.text();
    lists_every_vertex ? graph.declare(take_word(rest), lines.number())
                       : graph.vertex(take_word(rest), lines.number());
  }
  for (Lines lines(source.text); lines.next_content("#");) {
    std::string_view rest = lines.text();
    const Vertex from = graph.declared(take_word(rest), lines.number());
    while (!rest.empty()) {
      const std::string_view name = take_word(rest);
      if (lists_every_vertex && !graph.has(name))
        source.fail(
            lines.number(),
            in_quotes(name) +
                " has no line of its own; if a name has a space in it, write the graph as GraphML");
      graph.add_arc(from, graph.vertex(name, lines.number()), lines.number());
    }
  }
  return std::move(graph).finish(GraphBuilder::Naming::by_id);
}

// A line with a vertex and its number of arcs, and then for each a line `name {attributes}`.
Instance read_multiline(const Source& source) {
  GraphBuilder graph(source);
  for (Lines lines(source.text); lines.next_content("#");) {
    const std::size_t space = lines.text().rfind(' ');
    const auto degree =
        space == npos ? std::nullopt : parse_natural(lines.text().substr(space + 1));
    if (!degree)
      source.fail(lines.number(),
                  "expected a vertex and its number of arcs, not " + in_quotes(lines.text()));
    const Vertex from = graph.vertex(lines.text().substr(0, space), lines.number());
    for (std::uint64_t i = 0; i < *degree; ++i) {
      const std::size_t end =
          lines.next_content() ? lines.text().rfind(lines.text().ends_with(" {}") ? " {}" : " {'")
                               : npos;
      if (end == npos)
        source.fail(lines.number(), fmt::format("truncated list: it should have {} arcs", *degree));
      graph.add_arc(from, graph.vertex(lines.text().substr(0, end), lines.number()),
                    lines.number());
      if (lines.text().find("'weight':", end) != npos) graph.see_arc_weights();
    }
  }
  return std::move(graph).finish(GraphBuilder::Naming::by_id);
}

bool is_multiline(const Source& source) {
  for (Lines lines(source.text); lines.next_content("#");) {
    if (!lines.text().ends_with(" 0"))
      return lines.next_content() && lines.text().ends_with('}') && lines.text().find(" {") != npos;
  }
  // With no arcs, each line ends in 0. So it does if all beat the vertex 0, which then has a line.
  return is_networkx_adjacency(source) && source.text.find("\n0\n") == npos &&
         !first_content(source.text, "#").empty();
}

}  // namespace

bool is_networkx_adjacency(const Source& source) {
  Lines lines(source.text);
  return source.text.starts_with('#') && lines.next() && lines.next() &&
         lines.text().starts_with("# GMT ") && lines.next() && lines.text().starts_with('#');
}

// Ballots, and headings such as "Monday: ash elm", have colons too. But there the first words
// repeat, or are not found in the lists.
bool has_adjacency_lists(const Source& source) {
  std::set<std::string_view> heads;
  std::set<std::string_view> listed;
  bool may_be_ballots = false;
  bool has_headings = false;
  Lines lines(source.text);
  while (lines.next_content("#%!$") && lines.number() < sampled_lists) {
    const std::size_t colon = colon_in(lines.text());
    has_headings |= colon == npos && heads.empty();
    if (colon == npos && (!heads.empty() || !begins_a_graph(lines.text()))) return false;
    if (colon == npos) continue;
    if (has_headings && lines.text().find(" :") != npos) return true;
    const std::string_view head = trimmed(lines.text().substr(0, colon));
    if (!heads.insert(head).second) return false;
    const std::string_view list = lines.text().substr(colon + 1);
    const bool has_commas = list.find(',') != npos;
    for (const std::string_view name : names_in(list, has_commas)) {
      listed.insert(name);
      may_be_ballots |= has_commas && name == head;
    }
    // showg's lists may run on over lines that have no colon.
    if (heads.size() == 1 && lines.text().starts_with("0 :")) return true;
  }
  const auto known = static_cast<std::size_t>(
      std::ranges::count_if(listed, [&](std::string_view name) { return heads.contains(name); }));
  const bool is_sampled = lines.number() >= sampled_lists;
  return !heads.empty() && !may_be_ballots &&
         (2 * known >= listed.size() || (is_sampled && known > 0));
}

bool could_be_lists_without_colons(const Source& source) {
  std::set<std::string_view> heads;
  std::set<std::string_view> listed;
  bool has_long_list = false;
  for (Lines lines(source.text); lines.next_content("#");) {
    std::string_view rest = lines.text();
    std::set<std::string_view> on_line{take_word(rest)};
    if (!heads.insert(*on_line.begin()).second || heads.size() > max_input_order) return false;
    while (!rest.empty()) {
      const std::string_view name = take_word(rest);
      if (!on_line.insert(name).second) return false;
      listed.insert(name);
    }
    has_long_list |= on_line.size() > 2;
  }
  return has_long_list && std::ranges::includes(heads, listed);
}

void read_adjacency_lists(const Source& source, const TakeInstance& take) {
  // If a title stands above lists with colons, it is the title that gets the blame.
  Lines lines(source.text);
  for (std::size_t tried = 0; tried < 3 && lines.next_content("#%!"); ++tried) {
    if (!is_networkx_adjacency(source) && colon_in(lines.text()) != npos)
      return read_with_colons(source, take);
  }
  take(is_multiline(source) ? read_multiline(source) : read_with_spaces(source));
}

}  // namespace tfvs::io
