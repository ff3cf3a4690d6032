#include "tfvs/verify/paper/gap_claims.hpp"

#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::verify {
namespace {

using statement::Number;

// Records whether the gap is one that `is_allowed`. Without a triangle, nothing could fail.
template <class IsAllowed>
void check_gap(Number (*gap_of)(const SmallTournament&, statement::Workspace&),
               const IsAllowed& is_allowed, TournamentCase& one, Evidence& evidence) {
  statement::VertexLists worst;
  statement::Workspace work(one.stop());
  work.witness = &worst;
  const Number gap = gap_of(one.small(), work);
  CaseResult found{.could_fail = !worst.empty()};
  if (!is_allowed(gap))
    found.fault = "the greatest ratio of the lightest FVS to the LP's value is " + gap.text();
  record(evidence, found, one.small(), std::nullopt,
         worst.empty() ? Weights() : Weights(worst[0].begin(), worst[0].end()));
}

}  // namespace

Check triangle_lp_is_exact_just_if_free_of(enumerate::Family family) {
  return [family = std::move(family)](TournamentCase& one, Evidence& evidence) {
    const bool is_free = !family.find_copy(one.small(), one.small().vertices());
    check_gap(
        statement::invariants::triangle_gap,
        [&](const Number& gap) { return (gap == 1) == is_free; }, one, evidence);
  };
}

Check t7_gap_is_at_most(const Rational& bound) {
  return [most = Number(bound)](TournamentCase& one, Evidence& evidence) {
    check_gap(
        statement::invariants::t7_gap, [&](const Number& gap) { return gap <= most; }, one,
        evidence);
  };
}

}  // namespace tfvs::verify
