#include "tfvs/verify/answers/solving.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/proofs/certificate.hpp"
#include "tfvs/io/proofs/proof_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/ties.hpp"
#include "tfvs/solver/approximate/bipartite.hpp"
#include "tfvs/solver/ranked.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::verify {
namespace {

Result solve_with_proof(const Instance& instance, bool ties_broken, const Params& params,
                        const std::string& path) {
  io::ProofFile file(path, instance, ties_broken);
  auto [answer, bound_of_search] =
      solver::proved_fvs(instance.digraph, instance.weights, params, file);
  Result result = solver::ranked(instance.digraph, instance.weights, std::move(answer));
  file.commit();
  if (bound_of_search > result.lower_bound) {
    params.note("the search reached a lower bound of " +
                to_decimal(bound_of_search, instance.decimal_places) +
                ", but time or memory ran out before the proof reached that bound");
  }
  return result;
}

Result solve_or_explain(const Instance& instance, const Params& params, const std::string& file) {
  try {
    if (params.algorithm == Algorithm::bipartite) {
      solver::require_bipartite(instance.digraph,
                                [&](Vertex v) { return io::in_quotes(instance.names[v]); });
    }
    return solve(instance.digraph, instance.weights, params);
  } catch (const MetT7& copy) {
    std::vector<std::string> names;
    for (const Vertex v : copy.vertices()) names.push_back(io::in_quotes(instance.names[v]));
    throw InputError(
        file, 0,
        fmt::format("{}, and the vertices {} form a T7: {}", copy.what(), fmt::join(names, ", "),
                    io::to_digraph6(instance.digraph.induced(copy.vertices()))));
  } catch (const InputError& error) {
    throw InputError(file, 0, error.what());
  }
}

bool misses_guarantee(const Result& result, const Params& params) {
  if (searches(params.algorithm)) return result.weight > Rational(7, 3) * result.lower_bound;
  return params.stop.requested() &&
         result.weight > guaranteed_ratio(params.algorithm).value_or(1) * result.lower_bound;
}

}  // namespace

std::optional<double> SolveRequest::default_time_limit() const {
  if (params.algorithm != Algorithm::automatic) return std::nullopt;
  // Beside a proof, the search gets half of the time.
  return proof.empty() ? default_seconds : 2 * default_seconds;
}

Solution solution_for(Instance instance, const SolveRequest& request) {
  const Params& params = request.params;
  Solution solution{.instance = std::move(instance),
                    .algorithm = params.algorithm,
                    .has_proof = !request.proof.empty()};
  if (!searches(params.algorithm) && (solution.has_proof || request.optima_limit))
    throw InputError("writing a proof or listing every optimum needs the algorithm auto or exact");
  Instance& input = solution.instance;
  solution.arcs = input.digraph.arc_count();
  solution.open_pairs = input.digraph.open_pairs();
  solution.ties_broken = io::settle_ties(input, request.ties, request.file);
  solution.result = solution.has_proof
                        ? solve_with_proof(input, solution.ties_broken, params, request.proof)
                        : solve_or_explain(input, params, request.file);
  solution.missed_guarantee = misses_guarantee(solution.result, params);
  if (request.optima_limit)
    solution.optima = solver::all_optima(input.digraph, input.weights, solution.result, params,
                                         *request.optima_limit);
  return solution;
}

void write_certificate(const Solution& solution, const std::string& path) {
  io::write_file(path,
                 io::format_certificate(solution.instance, solution.result, solution.ties_broken));
}

}  // namespace tfvs::verify
