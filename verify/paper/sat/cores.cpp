#include "tfvs/verify/paper/sat/cores.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

namespace tfvs::verify {
namespace {

// The sizes of the last layers of a core, for each way to fail.
std::vector<std::vector<std::size_t>> witness_sizes(const LayerStatement& statement) {
  if (!statement.avoids) return {{statement.dominated_by + 1, statement.dominated_by + 1}};
  std::vector<std::vector<std::size_t>> all;
  for (const std::size_t order : statement.avoids->orders()) all.push_back({order});
  return all;
}

// Each parent in a minimal set has a child of its own, so no layer is larger than the next.
void add_ancestors(const Profile& tail, std::size_t layers, std::size_t max_order,
                   std::vector<Profile>& profiles) {
  if (tail.order() + layers - tail.sizes.size() > max_order) return;
  if (tail.sizes.size() == layers) {
    if (tail.sizes.front() == 1) profiles.push_back(tail);
    return;
  }
  for (std::size_t parents = 1; parents <= tail.sizes.front(); ++parents) {
    Profile longer = tail;
    longer.sizes.insert(longer.sizes.begin(), parents);
    add_ancestors(longer, layers, max_order, profiles);
  }
}

}  // namespace

std::size_t Profile::order() const {
  return std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
}

Mask Profile::layer(std::size_t number) const {
  std::size_t start = 0;
  for (std::size_t i = 1; i < number; ++i) start += sizes[i - 1];
  return lowest_bits<Mask>(sizes[number - 1]) << start;
}

std::string Profile::name() const {
  return fmt::format("{}", fmt::join(sizes, "-"));
}

std::vector<Profile> core_profiles(const LayerStatement& statement, std::size_t max_order) {
  std::vector<Profile> profiles;
  for (const auto& sizes : witness_sizes(statement)) {
    add_ancestors({sizes}, statement.layer, max_order, profiles);
  }
  std::ranges::stable_sort(profiles, {}, &Profile::order);
  return profiles;
}

std::size_t largest_core_order(const LayerStatement& statement) {
  std::size_t widest = 0;
  for (const auto& sizes : witness_sizes(statement)) widest = std::max(widest, sizes.back());
  return 1 + (statement.layer - 1) * widest;
}

void require_layers(TournamentFormula& formula, const Profile& profile) {
  Mask far_before = 0;
  for (std::size_t number = 2; number <= profile.sizes.size(); ++number) {
    for (const Vertex v : Members(profile.layer(number))) {
      sat::Clause has_parent;
      for (const Vertex u : Members(profile.layer(number - 1))) {
        has_parent.push_back(formula.arc(v, u));
      }
      formula.require(has_parent);
      for (const Vertex u : Members(far_before)) formula.require({formula.arc(u, v)});
    }
    far_before |= profile.layer(number - 1);
  }
}

void require_private(TournamentFormula& formula, Mask owners, Mask others,
                     const std::function<int(Vertex other, Vertex owner)>& related) {
  for (const Vertex owner : Members(owners)) {
    const Vertex own = lowest(others);
    others &= ~only(own);
    for (const Vertex v : Members(owners)) {
      formula.require({v == owner ? related(own, v) : -related(own, v)});
    }
  }
}

void require_core(TournamentFormula& formula, const LayerStatement& statement,
                  const Profile& profile) {
  require_layers(formula, profile);
  // A listed member fixes the labels of the last layer, so they cannot be chosen again here.
  const bool last_is_labelled = statement.avoids && !statement.avoids->rule();
  for (std::size_t number = 2; number + (last_is_labelled ? 1 : 0) <= statement.layer; ++number) {
    require_private(formula, profile.layer(number - 1), profile.layer(number),
                    [&](Vertex child, Vertex parent) { return formula.arc(child, parent); });
  }
  // For domination nothing more is needed: D + 1 parents with a child each are one too many.
  if (statement.avoids) require_member(formula, *statement.avoids, profile.layer(statement.layer));
}

}  // namespace tfvs::verify
