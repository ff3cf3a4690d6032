#include "tfvs/verify/paper/verification.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/weightings.hpp"

namespace tfvs::verify {
namespace {

// Claims with one domain share a stage, and so share what TournamentCase has worked out.
void add_stage(Sweep& sweep, const std::vector<Claim>& claims, Domain domain, Scope scope) {
  std::vector<std::size_t> rows;
  scope.max_order.reset();
  for (std::size_t row = 0; row < claims.size(); ++row) {
    if (claims[row].domain != domain || (claims[row].search && scope.input.empty())) continue;
    rows.push_back(row);
    scope.max_order = std::max(scope.max_order.value_or(0), claims[row].heading.order);
  }
  if (rows.empty()) return;
  if (domain == Domain::t5_free) scope.where = {Statement::free_of(Family::t5(), "T5")};
  if (domain == Domain::t7_free) scope.where = {Statement::free_of(Family::t7(), "T7")};
  const auto check =
      [claims, rows, sampling = std::get<PaperRun>(sweep.description.kind).sampling](Piece& piece) {
        TournamentCase one(sampling, piece.assignment().stop);
        piece.for_each(on_tournaments([&](const SmallTournament& t) {
          piece.assignment().stop.throw_if_requested();
          one.set_tournament(t);
          for (const std::size_t row : rows) {
            const Claim& claim = claims[row];
            if (t.order() == 0 ||
                t.order() > (piece.is_generated() ? claim.heading.order : claim.max_order))
              continue;
            Evidence& evidence = piece.evidence(row);
            ++evidence.tournaments;
            claim.check(one, evidence);
          }
        }));
      };
  sweep.stages.push_back({std::move(scope), check});
}

Stage bipartite_stage(const Claim& claim, std::size_t row, const Sampling& sampling) {
  const auto check = [=](Piece& piece) {
    Evidence& evidence = piece.evidence(row);
    piece.for_each_digraph([&](const Digraph& digraph) {
      ++evidence.tournaments;
      Random random = random_for(digraph, sampling.seed);
      for (const Weights& weights :
           unit_and_seeded_weights(digraph.order(), sampling.weightings, random)) {
        const CaseResult found = claim.on_bipartite(digraph, weights, piece.assignment().stop);
        evidence.record(found.could_fail, !found.fault, [&] {
          return Witness{io::to_digraph6(digraph), found.fault.value_or(""), {}, weights};
        });
      }
    });
  };
  return {std::bind_front(every_member, DigraphClass::bipartite, claim.heading.order), check};
}

}  // namespace

Sweep paper_sweep(const std::vector<Claim>& claims, const Sampling& sampling, const Scope& scope) {
  Sweep sweep{{{PaperRun{sampling}}}};
  const bool has_input = !scope.input.empty();
  for (std::size_t row = 0; row < claims.size(); ++row) {
    const Claim& claim = claims[row];
    if (has_input && !claim.check)
      throw InputError(claim.heading.name + " is not a claim about single tournaments");
    const std::size_t order = claim.search || has_input ? 0 : claim.heading.order;
    sweep.description.rows.push_back({.claim = {.name = claim.heading.name, .order = order}});
    if (claim.on_bipartite) sweep.stages.push_back(bipartite_stage(claim, row, sampling));
    if (has_input || !claim.search) continue;
    // A search has tournaments of its own, so its source is one empty piece.
    const ListedSource nothing = [](const Stop&) {
      return DigraphList{1, [](std::size_t) { return std::vector<Digraph>(); }};
    };
    sweep.stages.push_back({nothing, [row, search = claim.search](Piece& piece) {
                              search(piece.evidence(row), piece.assignment().stop);
                            }});
  }
  for (const Domain domain : {Domain::all, Domain::t5_free, Domain::t7_free})
    add_stage(sweep, claims, domain, scope);
  return sweep;
}

Verdict paper_verdict(const RunState& state, std::size_t row) {
  Verdict verdict = verdict_of(state, row);
  const Claim claim = claims_named({verdict.claim.name}).front();
  verdict.orders = "1-" + std::to_string(verdict.claim.order);
  verdict.claim = claim.heading;
  verdict.is_replayable = claim.check != nullptr;
  if (verdict.method == Method::input) {
    verdict.orders = "input";
    // The question is whether the claim holds on this input, whatever is known of other inputs.
    verdict.claim.expected = Status::holds;
  } else if (claim.search) {
    verdict.method = claim.search_method;
    // A search is one piece, so it is finished as soon as it is in the tally.
    verdict.rest_on(state.evidence(row), true);
    // A search through the orders ends at the first order that has a counterexample.
    const std::optional<Witness>& found = state.evidence(row).counterexample;
    verdict.orders = found && !io::parse_natural(claim.searched_orders)
                         ? "1-" + std::to_string(io::parse_digraph6(found->digraph6).order())
                         : claim.searched_orders;
  }
  return verdict;
}

}  // namespace tfvs::verify
