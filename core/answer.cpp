#include "tfvs/core/answer.hpp"

#include <utility>

namespace tfvs {

Rational value_of(const Packing& packing) {
  Rational value = 0;
  for (const Block& block : packing) value += block.multiplier * block.needs;
  return value;
}

Weight bound_of(const Packing& packing) {
  const Rational value = value_of(packing);
  mpz_class ceiling;
  mpz_cdiv_q(ceiling.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return ceiling.get_si();
}

Answer certified_answer(VertexSet removed, Packing packing) {
  const Weight bound = bound_of(packing);
  return {std::move(removed), std::move(packing), bound};
}

}  // namespace tfvs
