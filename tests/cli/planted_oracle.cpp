// The linker sends this program's calls of the oracle here. With TFVS_PLANTED_ORDER set, the oracle
// then overstates the optimum from that order on.

#include <cstdlib>

#include "tfvs/verify/judge/oracle.hpp"

using Oracle = decltype(tfvs::judge::oracle_optimum);
Oracle real_oracle asm("__real_" ORACLE_SYMBOL);
Oracle planted_oracle asm("__wrap_" ORACLE_SYMBOL);

tfvs::Weight planted_oracle(const tfvs::Digraph& digraph, const tfvs::Weights& weights,
                            const tfvs::Stop& stop) {
  const char* const order = std::getenv("TFVS_PLANTED_ORDER");
  const bool is_wrong = order != nullptr && digraph.order() >= std::strtoul(order, nullptr, 10);
  return real_oracle(digraph, weights, stop) + (is_wrong ? 1 : 0);
}
