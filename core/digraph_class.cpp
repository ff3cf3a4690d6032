#include "tfvs/core/digraph_class.hpp"

#include "tfvs/core/structure.hpp"

namespace tfvs {

std::string numbered_vertex(Vertex v) {
  return "vertex " + std::to_string(v);
}

std::optional<std::string> why_not_in(DigraphClass kind, const Digraph& digraph,
                                      const NameOfVertex& name) {
  const ClassRules& rules = rules_of(kind);
  const std::size_t none = digraph.order();
  for (Vertex v = 0; v < digraph.order() && digraph.has_short_cycles(); ++v) {
    const std::string has = rules.has_two_cycles ? "it has loops" : "it has loops or 2-cycles";
    if (digraph.has_arc(v, v) && !rules.has_loops) return has + ", such as a loop at " + name(v);
    const Vertex u = (digraph.out(v) & digraph.in(v)).first_from(v + 1);
    if (u != none && !rules.has_two_cycles)
      return has + ", such as a 2-cycle between " + name(v) + " and " + name(u);
  }
  if (rules.open_pairs == OpenPairs::within_sides) return why_not_bipartite(digraph, name);
  const std::size_t open = rules.open_pairs == OpenPairs::none ? digraph.open_pairs() : 0;
  for (Vertex v = 0; open > 0; ++v) {
    const Vertex u = (digraph.vertices() - digraph.out(v) - digraph.in(v)).first_from(v + 1);
    if (u == none) continue;
    return "it has " + (open == 1 ? "an open pair" : std::to_string(open) + " open pairs") +
           ", with no arc between " + name(v) + " and " + name(u);
  }
  return std::nullopt;
}

}  // namespace tfvs
