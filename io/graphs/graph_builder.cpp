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
  arcs_.emplace_back(from, to, line);
  if (arcs_.size() % 65536 == 0) source_.options.stop.throw_if_requested();
}

void GraphBuilder::add_entry(Vertex row, Vertex column, std::string_view number, std::size_t line) {
  const bool is_negative = number.starts_with('-');
  see_arc_weight(number.substr(is_negative ? 1 : 0));
  if (!is_negative) return add_arc(row, column, line);
  negative_entries_.emplace_back(row, column, line);
}

void GraphBuilder::settle_negative_entries() {
  if (negative_entries_.empty()) return;
  std::vector<VertexSet> positive(order(), VertexSet(order()));
  for (const Arc& arc : arcs_) positive[arc.from].insert(arc.to);
  const auto alone = std::ranges::find_if(negative_entries_, [&](const Arc& entry) {
    return !positive[entry.to].contains(entry.from);
  });
  if (alone == negative_entries_.end()) return;
  source_.note(fmt::format(
      "warning: every entry that is not zero counts as an arc, whatever its sign. "
      "The matrix is not skew: no positive entry stands opposite the negative one on line {}",
      alone->line));
  arcs_.insert(arcs_.end(), negative_entries_.begin(), negative_entries_.end());
}

void GraphBuilder::see_odd_arrow(Vertex from, Vertex to, std::size_t line) {
  odd_arrows_.emplace_back(from, to, line);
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
  settle_negative_entries();
  if (!odd_arrows_.empty()) {
    const Arc& first = odd_arrows_.front();
    source_.note(
        fmt::format("warning: {} drawn with no arrowhead, or with one at the source. Each still "
                    "counts as a win of its source; the first is on line {}, where {} beats {}",
                    counted(odd_arrows_.size(), "edge is", "edges are"), first.line,
                    in_quotes(names[first.from]), in_quotes(names[first.to])));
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

void refuse_undirected_edge(const Source& source, std::size_t line, std::string_view one,
                            std::string_view other, const std::string& sign) {
  source.fail(
      line, fmt::format("the edge between {} and {} is undirected, so it does not say who won: {}",
                        in_quotes(one), in_quotes(other), sign));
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
