#pragma once

#include <cstddef>
#include <cstdlib>

namespace tfvs {

/// How many rounds a long test makes. The targets test-FOLDER set TFVS_QUICK, and get a third.
inline std::size_t rounds_of(std::size_t all) {
  return std::getenv("TFVS_QUICK") == nullptr ? all : all / 3;
}

}  // namespace tfvs
