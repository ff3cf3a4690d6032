#pragma once

#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::verify {

/// What a certificate or a proof comes to.
struct CheckResult {
  /// Why it is rejected. Nothing else counts then.
  std::optional<std::string> fault{};
  /// In the instance's units: bound ≤ optimum ≤ weight.
  Weight weight = 0;
  Weight bound = 0;
  /// It is about the input with its ties broken.
  bool ties_broken = false;

  /// Such as "7/3". There is none if the bound is 0 and the weight is not.
  std::optional<std::string> ratio() const;
};

/// Tells a proof from a certificate by its content. `ties` is as for settle_ties, and "open"
/// rejects one that breaks them. `name` is that of the input. Throws InputError if the file is
/// neither, and Stopped.
CheckResult confirm(Instance instance, const std::string& name, const std::string& path,
                    const std::optional<std::string>& ties, const Stop& stop);

}  // namespace tfvs::verify
