#pragma once

#include <string>

namespace tfvs::verify {

/// What a result was computed with. Reports carry it.
struct Versions {
  std::string tfvs;
  std::string nauty;
  std::string cadical;

  static Versions current();
  /// The versions on one line, such as "tfvs 1.0.0 (nauty 2.8.6, CaDiCaL sc2021)".
  std::string line() const;
};

}  // namespace tfvs::verify
