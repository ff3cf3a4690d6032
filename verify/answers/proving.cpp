#include "tfvs/verify/answers/proving.hpp"

#include "tfvs/io/proof_file.hpp"
#include "tfvs/solver/ranked.hpp"
#include "tfvs/solver/search/exact.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {

Result solve_with_proof(const Instance& instance, bool ties_broken, Params params,
                        const std::string& path,
                        const std::function<void(const std::string&)>& note) {
  if (!searches(params.algorithm))
    throw InputError("a proof needs the algorithm auto or exact; the others have a certificate");
  require_valid(instance.weights, instance.digraph.order());
  if (params.algorithm == Algorithm::automatic && !params.stop.deadline)
    params.stop = params.stop.after(default_seconds_with_proof);
  ProofFile file(path, instance, ties_broken);
  auto [answer, bound_of_search] = proved_fvs(instance.digraph, instance.weights, params, file);
  Result result = ranked(instance.digraph, instance.weights, std::move(answer));
  file.commit();
  if (bound_of_search > result.lower_bound) {
    note("the search reached a bound of " + to_decimal(bound_of_search, instance.decimal_places) +
         ", but time or memory ran out before the proof did");
  }
  return result;
}

}  // namespace tfvs
