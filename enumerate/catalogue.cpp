#include "tfvs/enumerate/catalogue.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/enumeration.hpp"

namespace tfvs {
namespace {

constexpr std::size_t max_members = 1'000'000;
// Above this order, generating N:K only to compare it costs more than it can save.
constexpr std::size_t max_recognised_order = 8;

TournamentClass without_transitive(const Family::Rule& rule) {
  if (rule.transitive > rule.order) return {};
  return TournamentClass(Family({SmallTournament::transitive(rule.transitive)}));
}

}  // namespace

std::vector<SmallTournament> catalogue(const Family& family, const Stop& stop) {
  if (!family.rule()) return family.listed();
  std::vector<SmallTournament> members;
  Enumeration(without_transitive(*family.rule()), family.rule()->order)
      .visit_all(
          [&](const SmallTournament& t) {
            if (members.size() == max_members) {
              throw InputError(
                  "the family has over a million members; `tfvs enumerate` streams them");
            }
            members.push_back(t);
          },
          stop);
  return as_catalogue(std::move(members));
}

Family as_rule_if_possible(const Family& family) {
  if (family.rule() || family.orders().size() != 1) return family;
  const std::size_t order = *family.orders().begin();
  if (order > max_recognised_order) return family;
  std::size_t fewest_removals = order;
  for (const SmallTournament& member : family.listed()) {
    fewest_removals = std::min(fewest_removals, min_fvs_size(member));
  }
  const Family ruled(Family::Rule{order, order - fewest_removals + 1});
  return catalogue(ruled) == family.listed() ? ruled : family;
}

}  // namespace tfvs
