#pragma once

#include <cstddef>
#include <cstdlib>

namespace tfvs {

/// How many of its `all` cases a long test tries. That is a third if the environment has
/// TFVS_QUICK, which CMake's targets such as test-io set to keep daily work quick.
inline std::size_t rounds_of(std::size_t all) {
  return std::getenv("TFVS_QUICK") == nullptr ? all : all / 3;
}

}  // namespace tfvs
