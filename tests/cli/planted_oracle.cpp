// The linker sends this program's calls of the oracle here. With TFVS_PLANTED_ORDER set, the oracle
// then overstates the optimum from that order on.

#include <cstdlib>

#include "tfvs/verify/judge/oracle.hpp"

using tfvs::Weight;
using Optimum = Weight(tfvs::judge::Oracle*, const tfvs::Weights&, Weight);
Optimum real_optimum asm("__real_" ORACLE_SYMBOL);
Optimum planted_optimum asm("__wrap_" ORACLE_SYMBOL);

Weight planted_optimum(tfvs::judge::Oracle* oracle, const tfvs::Weights& weights, Weight known) {
  const char* const order = std::getenv("TFVS_PLANTED_ORDER");
  const bool is_wrong = order != nullptr && weights.size() >= std::strtoul(order, nullptr, 10);
  return real_optimum(oracle, weights, known) + (is_wrong ? 1 : 0);
}
