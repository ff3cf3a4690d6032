// Lists the members of a family N:K. Having no transitive subtournament on K vertices is
// hereditary, so the generator can grow the members order by order and miss none. A family with too
// many members is refused early, from Knuth's estimate of the size of the search tree.

#include "tfvs/enumerate/catalogue.hpp"

#include <cmath>

#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/enumeration.hpp"

namespace tfvs::enumerate {
namespace {

// An estimate is so many times too high with a chance of less than one in as many.
constexpr double estimate_margin = 100;
// Above this order, generating N:K only to compare it costs more than it can save.
constexpr std::size_t max_recognised_order = 8;

HereditaryClass without_transitive(const Family::Rule& rule) {
  if (rule.transitive > rule.order) return {};
  return HereditaryClass(Family({SmallTournament::transitive(rule.transitive)}));
}

// Knuth's estimate of the size of a search tree. Each probe adds random vertices that keep to the
// rule, and multiplies the numbers of ways. A class has at most n! labellings, so on average this
// is at most the number of members.
double estimated_members(const Family::Rule& rule, const Stop& stop) {
  constexpr int probes = 20;
  constexpr int tries = 200;
  Random random(0);
  double sum = 0;
  for (int probe = 0; probe < probes; ++probe) {
    SmallTournament t;
    double estimate = 1;
    while (t.order() < rule.order && estimate > 0) {
      stop.throw_if_requested();
      const SmallTournament parent = t;
      int fitting = 0;
      for (int i = 0; i < tries; ++i) {
        const SmallTournament child = parent.extended(random.next() & parent.vertices());
        if (has_transitive(child.rows(), child.vertices(), rule.transitive)) continue;
        if (fitting++ == 0) t = child;
      }
      estimate *=
          std::ldexp(static_cast<double>(fitting) / tries, static_cast<int>(parent.order())) /
          static_cast<double>(parent.order() + 1);
    }
    sum += estimate;
  }
  return sum / probes;
}

}  // namespace

double likely_lower_bound_on_size(const Family::Rule& rule, const Stop& stop) {
  return estimated_members(rule, stop) / estimate_margin;
}

std::vector<SmallTournament> catalogue(const Family& family, const Stop& stop) {
  if (!family.rule()) return family.listed_tournaments();
  std::vector<SmallTournament> members;
  Enumeration(without_transitive(*family.rule()), family.rule()->order)
      .visit_all([&](const SmallDigraph& t) { members.push_back(as_tournament(t)); }, stop);
  return as_catalogue(std::move(members));
}

Family as_rule_if_possible(const Family& family) {
  if (family.rule() || family.orders().size() != 1) return family;
  const std::size_t order = *family.orders().begin();
  if (order > max_recognised_order ||
      !std::ranges::all_of(family.listed(), &SmallDigraph::is_tournament))
    return family;
  const std::vector<SmallTournament> members = family.listed_tournaments();
  std::size_t fewest_removals = order;
  for (const SmallTournament& member : members) {
    fewest_removals = std::min(fewest_removals, min_fvs_size(member));
  }
  const Family ruled(Family::Rule{order, order - fewest_removals + 1});
  return catalogue(ruled) == members ? ruled : family;
}

}  // namespace tfvs::enumerate
