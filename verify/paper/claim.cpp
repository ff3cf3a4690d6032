#include "tfvs/verify/paper/claim.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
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
  return {to_digraph6(t), fault, root, weights};
}

[[noreturn]] void refuse_unknown_claim(const std::string& name, const std::vector<Claim>& claims) {
  std::vector<std::string> known;
  for (const Claim& claim : claims) known.insert(known.end(), {claim.group, claim.name});
  const std::string hint = did_you_mean(name, known);
  throw InputError("unknown claim " + in_quotes(name) +
                   (hint.empty() ? "; --list names them" : hint));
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
      } catch (const std::logic_error& error) {
        found.fault = error.what();
      }
      record(evidence, found, one.small(), std::nullopt, weighted.weights);
    }
  };
}

std::optional<Family> forbidden_in(Domain domain) {
  if (domain == Domain::all) return std::nullopt;
  return domain == Domain::t5_free ? Family::t5() : Family::t7();
}

std::vector<Claim> claims_named(const std::vector<std::string>& names, std::vector<Claim> claims) {
  const auto selects = [](const std::string& name, const Claim& claim) {
    return name == claim.name || name == claim.group;
  };
  for (const std::string& name : names) {
    if (std::ranges::none_of(claims, [&](const Claim& claim) { return selects(name, claim); })) {
      refuse_unknown_claim(name, claims);
    }
  }
  std::erase_if(claims, [&](const Claim& claim) {
    if (names.empty()) return !claim.in_paper;
    return std::ranges::none_of(names, [&](const auto& name) { return selects(name, claim); });
  });
  return claims;
}

}  // namespace tfvs
