#include "tfvs/verify/paper/sat/reductions.hpp"

#include "tfvs/core/error.hpp"

namespace tfvs::verify {
namespace {

std::vector<Obligation> cores_of(const LayerStatement& statement) {
  std::vector<Obligation> obligations;
  for (const Profile& profile : core_profiles(statement, largest_core_order(statement))) {
    const auto require_failure = [=](TournamentFormula& formula) {
      require_core(formula, statement, profile);
    };
    obligations.push_back({profile, require_failure, lowest_bits<Mask>(profile.order())});
  }
  return obligations;
}

// The layer may lie at any depth, so only the T5, its one or two parents and their parents are
// kept. The root above them is made up, to give them their layers, and is not T7-free with them.
std::vector<Obligation> dominated_windows() {
  std::vector<Obligation> obligations = cores_of({4, Family::t5()});
  std::erase_if(obligations, [](const Obligation& one) { return one.profile.sizes[2] > 2; });
  for (Obligation& one : obligations) one.t7_free &= ~only(0);
  return obligations;
}

// The root has five losses. Nine more vertices that lose to it, four times among themselves and to
// nobody else leave no vertex with fewer.
SmallTournament with_root_least_beaten(const SmallTournament& t) {
  return SmallTournament::from(t.order() + 9, [&](Vertex u, Vertex v) {
    if (v < t.order()) return t.has_arc(u, v);
    return u < t.order() ? u == 0 : v - u <= 4;
  });
}

// Minimum in-degree gives each vertex of the T5 an in-neighbour in V3. Keep a minimal set of those.
void require_t5_in_second_layer(const Profile& profile, TournamentFormula& formula) {
  require_layers(formula, profile);
  require_member(formula, Family::t5(), profile.layer(2));
  for (const Vertex u : Members(profile.layer(2))) {
    sat::Clause has_child;
    for (const Vertex v : Members(profile.layer(3))) has_child.push_back(formula.arc(v, u));
    formula.require(has_child);
  }
  require_private(formula, profile.layer(3), profile.layer(2),
                  [&](Vertex parent, Vertex child) { return formula.arc(child, parent); });
}

std::vector<Obligation> second_layer() {
  std::vector<Obligation> obligations;
  for (std::size_t children = 1; children <= 5; ++children) {
    const Profile profile{{1, 5, children}};
    obligations.push_back({profile, std::bind_front(require_t5_in_second_layer, profile),
                           lowest_bits<Mask>(profile.order()), with_root_least_beaten});
  }
  return obligations;
}

}  // namespace

std::vector<Obligation> obligations_of(const std::string& claim) {
  if (claim == "layer2-t5-free") return second_layer();
  if (claim == "layer3-dominated") return cores_of({.layer = 3, .dominated_by = 2});
  if (claim == "layer3-t5-free") return cores_of({3, Family::t5()});
  if (claim == "layer4-dominated") return cores_of({.layer = 4, .dominated_by = 2});
  if (claim == "layer4-t5-free") return cores_of({4, Family::t5()});
  if (claim == "dominated-t5-free") return dominated_windows();
  if (claim == "layer5-dominated") return cores_of({.layer = 5, .dominated_by = 2});
  if (claim == "layer5-t5-free") return cores_of({5, Family::t5()});
  throw InputError("there is no proof by SAT for " + claim +
                   "; `tfvs verify layer-theorem --list` names the claims that have one");
}

}  // namespace tfvs::verify
