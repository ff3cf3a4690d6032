#include "tfvs/io/graphs/graph_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {

Vertex GraphBuilder::vertex(std::string_view id, std::size_t line) {
  if (const auto known = vertex_with_id_.find(id); known != vertex_with_id_.end())
    return known->second;
  if (id.empty()) source_.fail(line, "a vertex has no ID");
  source_.require_order_in_limit(line, order() + 1);
  labels_.emplace_back();
  return vertex_with_id_[ids_.emplace_back(id)] = labels_.size() - 1;
}

Vertex GraphBuilder::declare(std::string_view id, std::size_t line) {
  if (has(id)) source_.fail(line, "the vertex " + in_quotes(id) + " is declared twice");
  return vertex(id, line);
}

void GraphBuilder::declare_numbered(std::uint64_t count, std::size_t first, std::size_t line) {
  source_.require_order_in_limit(line, count);
  for (std::size_t i = 0; i < count; ++i) declare(std::to_string(first + i), line);
}

Vertex GraphBuilder::declared(std::string_view id, std::size_t line) const {
  const auto known = vertex_with_id_.find(id);
  if (known == vertex_with_id_.end())
    source_.fail(
        line, id.empty() ? "truncated arc: a vertex is missing"
                         : fmt::format("{} is not one of the {} vertices", in_quotes(id), order()));
  return known->second;
}

void GraphBuilder::add_arc(Vertex from, Vertex to, std::size_t line) {
  arcs_.push_back({static_cast<std::uint16_t>(from), static_cast<std::uint16_t>(to),
                   static_cast<std::uint32_t>(line)});
  if (arcs_.size() % 65536 == 0) source_.options.stop.throw_if_requested();
}

void GraphBuilder::see_arc_weight(std::string_view weight) {
  if (has_arc_weights_ || weight == "1" || weight == "1.0") return;
  const std::optional<Rational> number = parse_decimal(weight);
  has_arc_weights_ = number && *number != 1;
}

Digraph GraphBuilder::digraph(const std::vector<std::string>& names) const {
  std::vector<VertexSet> rows(order(), VertexSet(order()));
  std::size_t repeats = 0;
  for (const auto [from, to, line] : arcs_) {
    repeats += rows[from].contains(to) ? 1U : 0U;
    rows[from].insert(to);
    if (source_.options.allow_short_cycles || !rows[to].contains(from)) continue;
    source_.fail(line, from == to ? "a loop at " + in_quotes(names[to])
                                  : fmt::format("a 2-cycle between {} and {}", in_quotes(names[to]),
                                                in_quotes(names[from])));
  }
  if (repeats > 0)
    source_.note("parallel arcs count once, so " + counted(repeats, "arc is", "arcs are") +
                 " left out");
  return Digraph::with_short_cycles(std::move(rows));
}

Instance GraphBuilder::finish(Naming naming) && {
  std::vector<std::string> names(ids_.begin(), ids_.end());
  std::vector<std::string> labelled = names;
  for (Vertex v = 0; v < order(); ++v) {
    if (!is_utf8(names[v]) || !is_utf8(labels_[v]))
      source_.fail(0, "the name of the vertex " + in_quotes(names[v]) + " is not valid text");
    if (labels_[v] == names[v]) labels_[v].clear();
    if (!labels_[v].empty()) labelled[v] = labels_[v];
  }
  if (naming == Naming::by_label) {
    if (std::set<std::string_view>(labelled.begin(), labelled.end()).size() == order()) {
      names = std::move(labelled);
      labels_.clear();
    } else {
      source_.note("some labels are repeated, so the vertices are named by their IDs");
    }
  }
  if (has_arc_weights_)
    source_.note("warning: the weights of the arcs are not used; each arc is one win");
  if (has_vertex_weights_)
    source_.note(
        "warning: the weights of the vertices are not used; --weights takes a file of them");
  Digraph arcs = digraph(names);
  Instance instance = named_instance(std::move(arcs), std::move(names));
  instance.labels = std::move(labels_);
  return instance;
}

void refuse_undirected(const Source& source, std::size_t line, const std::string& sign) {
  source.fail(line, "this graph is undirected, so it does not say who won: " + sign);
}

void sort_by_name(Instance& instance) {
  std::vector<Vertex> order = instance.digraph.vertices().members();
  std::ranges::sort(order, {}, [&](Vertex v) { return std::string_view(instance.names[v]); });
  instance.digraph = instance.digraph.induced(order);
  for (std::vector<std::string>* texts : {&instance.names, &instance.labels}) {
    std::vector<std::string> unsorted = *texts;
    for (std::size_t i = 0; i < unsorted.size(); ++i) (*texts)[i] = std::move(unsorted[order[i]]);
  }
}

}  // namespace tfvs::io
