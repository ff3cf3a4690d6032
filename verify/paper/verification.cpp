#include "tfvs/verify/paper/verification.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

// Claims with one domain share the enumeration, and what Case has worked out.
void add_sweeps(Plan& plan, const std::vector<Claim>& claims, Domain domain,
                const Sampling& sampling) {
  const std::optional<Family> forbidden = forbidden_in(domain);
  RootLevels tournaments(forbidden ? TournamentClass(*forbidden) : TournamentClass());
  for (std::size_t order = 1;; ++order) {
    std::vector<std::pair<std::size_t, Check>> checks;
    for (std::size_t row = 0; row < claims.size(); ++row) {
      const Claim& claim = claims[row];
      if (!claim.search && claim.domain == domain && order <= claim.order) {
        checks.emplace_back(row, claim.check);
      }
    }
    if (checks.empty()) return;
    const Enumeration all(tournaments, order);
    const auto sweep = [=](const Task& task) {
      TournamentCase one(sampling, task.stop);
      const auto check_all = [&](const SmallTournament& t) {
        task.stop.throw_if_requested();
        one.set_tournament(t);
        for (const auto& [row, check] : checks) {
          Evidence& evidence = task.rows[row];
          ++evidence.tournaments;
          check(one, evidence);
        }
      };
      all.visit_piece(task.index, check_all, task.stop);
    };
    plan.parts.push_back({all.pieces(), sweep});
  }
}

Status status_of(const Evidence& evidence, bool finished) {
  if (evidence.counterexample) return Status::refuted;
  return finished && evidence.checked > 0 ? Status::holds : Status::undecided;
}

std::string coverage_of(const Claim& claim, const Evidence& evidence) {
  if (!claim.search) return fmt::format("1-{}", claim.order);
  if (!evidence.counterexample || parse_natural(claim.scope)) return claim.scope;
  // A search through the orders ends at the first that has a counterexample.
  return fmt::format("1-{}", parse_digraph6(evidence.counterexample->digraph6).order());
}

}  // namespace

Plan verification_plan(const std::vector<Claim>& claims, const Sampling& sampling) {
  Plan plan{{{"command", "verify"},
             {"weightings", std::to_string(sampling.weightings)},
             {"seed", std::to_string(sampling.seed)}},
            claims.size(),
            {}};
  std::string& listed = plan.settings["claims"];
  for (std::size_t row = 0; row < claims.size(); ++row) {
    const Claim& claim = claims[row];
    listed +=
        fmt::format("{}{} {}", row == 0 ? "" : " ", claim.name, claim.search ? 0 : claim.order);
    if (!claim.search) continue;
    plan.parts.push_back(
        {1, [row, search = claim.search](const Task& task) { search(task.rows[row], task.stop); }});
  }
  for (const Domain domain : {Domain::all, Domain::t5_free, Domain::t7_free}) {
    add_sweeps(plan, claims, domain, sampling);
  }
  return plan;
}

std::vector<ClaimResult> results_of(const RunState& state) {
  std::vector<ClaimResult> results;
  std::string_view listed = state.settings.at("claims");
  for (const Evidence& evidence : state.tally.rows) {
    Claim claim = claims_named({std::string(take_word(listed))}).front();
    claim.order = parse_natural(take_word(listed)).value_or(0);
    // A search is one piece, so it is whole as soon as it is in the tally.
    const Status status = status_of(evidence, state.finished() || claim.search);
    results.push_back({claim, evidence, status, coverage_of(claim, evidence)});
  }
  return results;
}

ClaimResult check_on(const Claim& claim, const std::vector<SmallTournament>& tournaments,
                     const Sampling& sampling, const Stop& stop) {
  if (!claim.check) throw InputError(claim.name + " is not a claim about single tournaments");
  const std::optional<Family> forbidden = forbidden_in(claim.domain);
  Evidence evidence;
  TournamentCase one(sampling, stop);
  try {
    for (const SmallTournament& t : tournaments) {
      stop.throw_if_requested();
      if (t.order() == 0 || (forbidden && forbidden->find_copy(t, t.vertices()))) continue;
      ++evidence.tournaments;
      one.set_tournament(t);
      claim.check(one, evidence);
    }
  } catch (const Stopped&) {
    return {claim, evidence, status_of(evidence, false), "input"};
  }
  return {claim, evidence, status_of(evidence, true), "input"};
}

}  // namespace tfvs
