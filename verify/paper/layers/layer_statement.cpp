#include "tfvs/verify/paper/layers/layer_statement.hpp"

#include <fmt/format.h>

namespace tfvs::verify {
namespace {

// Kept out of the sweep's inner loop.
[[gnu::noinline]] CaseResult holds_copy(std::size_t layer, Mask copy) {
  return {true, fmt::format("layer {} holds the forbidden subtournament {}", layer, listing(copy))};
}

[[gnu::noinline]] CaseResult undominated(const LayerStatement& statement,
                                         const RootedLayers& layers) {
  const std::size_t layer = statement.layer;
  return {true, fmt::format("no {} vertices of layer {} {} in-dominate layer {} {}",
                            statement.dominated_by, layer - 1, listing(layers.layer(layer - 1)),
                            layer, listing(layers.layer(layer)))};
}

}  // namespace

Mask allowed_roots(const SmallTournament& t, Root root) {
  if (root == Root::any) return t.vertices();
  Mask roots = 0;
  std::size_t most_wins = 0;
  for (const Vertex v : Members(t.vertices())) {
    const std::size_t wins = size_of(t.out(v));
    if (wins > most_wins) roots = 0;
    if (wins >= most_wins) {
      roots |= only(v);
      most_wins = wins;
    }
  }
  return roots;
}

bool is_in_dominated(const SmallTournament& t, Mask set, Mask dominators, std::size_t count) {
  if (set == 0) return true;
  if (count == 0) return false;
  // The first member has to beat one of those chosen.
  for (const Vertex chosen : Members(t.out(lowest(set)) & dominators)) {
    if (is_in_dominated(t, set & t.out(chosen), dominators, count - 1)) return true;
  }
  return false;
}

CaseResult evaluate(const LayerStatement& statement, const SmallTournament& t,
                    const RootedLayers& layers) {
  const Mask layer = layers.layer(statement.layer);
  if (const auto& family = statement.avoids) {
    if (family->orders().empty() || size_of(layer) < *family->orders().begin()) return {};
    const std::optional<Mask> copy = family->find_copy(t, layer);
    return copy ? holds_copy(statement.layer, *copy) : CaseResult{true};
  }
  const Mask before = layers.layer(statement.layer - 1);
  if (size_of(layer) <= statement.dominated_by || size_of(before) <= statement.dominated_by) {
    return {};
  }
  return is_in_dominated(t, layer, before, statement.dominated_by) ? CaseResult{true}
                                                                   : undominated(statement, layers);
}

}  // namespace tfvs::verify
