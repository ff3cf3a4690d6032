#include "tfvs/report/construction.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/invariants/modules.hpp"

namespace tfvs::report {
namespace {

SmallTournament in_order_of(const SmallTournament& t, const std::vector<Vertex>& vertices) {
  return SmallTournament::from(
      vertices.size(), [&](Vertex u, Vertex v) { return t.has_arc(vertices[u], vertices[v]); });
}

// The tournament that is left when each part becomes one vertex, in the order of the parts.
SmallTournament contracted(const SmallTournament& t, const std::vector<Mask>& parts) {
  std::vector<Vertex> representatives;
  representatives.reserve(parts.size());
  for (const Mask part : parts) representatives.push_back(lowest(part));
  return in_order_of(t, representatives);
}

// The parts stand in the order in which the formula of the outer tournament numbers its vertices.
std::vector<Mask> parts_in_order(const SmallTournament& t) {
  std::vector<Mask> parts = statement::invariants::substituted_parts(t);
  // C3 stands for the triangle in which each vertex beats the next.
  if (parts.size() == 3 && !t.has_arc(lowest(parts[0]), lowest(parts[1])))
    std::swap(parts[1], parts[2]);
  const std::optional<enumerate::Circulant> circulant =
      enumerate::as_circulant(contracted(t, parts));
  if (!circulant) return parts;
  std::vector<Mask> round_the_circle;
  for (const Vertex v : circulant->vertices) round_the_circle.push_back(parts[v]);
  return round_the_circle;
}

}  // namespace

Construction::Construction(const SmallDigraph& digraph)
    : circulant(enumerate::as_circulant(digraph)) {
  if (const TournamentView t(digraph); t) {
    parts = parts_in_order(*t);
    outer = contracted(*t, parts);
  }
  for (const enumerate::Permutation& generator : enumerate::symmetry_of(digraph).generators) {
    std::erase_if(generators.emplace_back(enumerate::cycles_of(generator, digraph.order())),
                  [](const std::vector<Vertex>& cycle) { return cycle.size() == 1; });
  }
}

std::string formula_of(const SmallTournament& t) {
  if (is_transitive(t, t.vertices())) return fmt::format("TT{}", t.order());
  if (t.order() == 3) return "C3";
  if (const std::vector<Mask> parts = parts_in_order(t); !parts.empty()) {
    std::vector<std::string> inner;
    inner.reserve(parts.size());
    for (const Mask part : parts) inner.push_back(formula_of(t.induced(part)));
    return fmt::format("{}[{}]", formula_of(contracted(t, parts)), fmt::join(inner, ", "));
  }
  if (const auto circulant = enumerate::as_circulant(t))
    return fmt::format("C{}({})", t.order(), fmt::join(circulant->steps, ","));
  // digraph6 may itself hold brackets, but never a quotation mark.
  return '"' + io::to_digraph6(t) + '"';
}

}  // namespace tfvs::report
