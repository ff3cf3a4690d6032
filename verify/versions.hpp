#pragma once

#include <string>

namespace tfvs::verify {

/// The versions of tfvs and of its libraries with which a result was computed. Reports state them.
struct Versions {
  std::string tfvs;
  std::string nauty;
  std::string cadical;

  static Versions current();
  /// Returns the versions on one line, such as "tfvs 1.0.0 (nauty 2.8.6, CaDiCaL sc2021)".
  std::string line() const;
};

}  // namespace tfvs::verify
