#include "tfvs/verify/paper/claim.hpp"

#include "tfvs/core/cpu.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/search/claim_selection.hpp"

namespace tfvs::verify {
namespace {

template <class Statement>
Check rooted_check(Statement statement, Root root) {
  return [statement = std::move(statement), root](TournamentCase& one, Evidence& evidence) {
    with_best_instructions([&] {
      for (const Vertex z : Members(allowed_roots(one.small(), root))) {
        record(evidence, statement(one.small(), one.layers_from(z)), one.small(), z);
      }
    });
  };
}

[[gnu::noinline]] Witness witness_of(const std::string& fault, const SmallTournament& t,
                                     std::optional<Vertex> root, const Weights& weights) {
  return {io::to_digraph6(t), fault, root, weights};
}

}  // namespace

void record(Evidence& evidence, const CaseResult& found, const SmallTournament& t,
            std::optional<Vertex> root, const Weights& weights) {
  evidence.record(found.could_fail, !found.fault,
                  [&] { return witness_of(*found.fault, t, root, weights); });
}

Check at_every_root(LayerStatement statement) {
  const Root root = statement.root;
  return rooted_check(
      [statement = std::move(statement)](const SmallTournament& t, const RootedLayers& layers) {
        return evaluate(statement, t, layers);
      },
      root);
}

Check at_every_root(CaseResult (*statement)(const SmallTournament&, const RootedLayers&),
                    Root root) {
  return rooted_check(statement, root);
}

Check under_every_weighting(CaseResult (*statement)(WeightedTournament&)) {
  return [statement](TournamentCase& one, Evidence& evidence) {
    for (WeightedTournament& weighted : one.weightings()) {
      CaseResult found;
      // An algorithm that gives up refutes the claim about it, and should leave a witness.
      try {
        found = statement(weighted);
      } catch (const MetT7&) {
        found.fault = "Layers met a copy of T7";
      } catch (const judge::FalseOptimum&) {
        throw;
      } catch (const std::logic_error& error) {
        found.fault = error.what();
      }
      record(evidence, found, one.small(), std::nullopt, weighted.weights);
    }
  };
}

std::vector<Claim> claims_named(const std::vector<std::string>& names) {
  std::vector<Claim> claims = select_claims(names, all_claims());
  if (names.empty())
    std::erase_if(claims, [](const Claim& claim) { return !claim.is_checked_by_default; });
  return claims;
}

}  // namespace tfvs::verify
