#pragma once

#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::verify {

/// The result of checking a certificate or a proof.
struct CheckResult {
  /// Why the file is rejected. If this is present, the other members mean nothing.
  std::optional<std::string> fault{};
  /// In the instance's units: bound ≤ optimum ≤ weight.
  Weight weight = 0;
  Weight bound = 0;
  /// Whether the file is about the input with its ties broken.
  bool ties_broken = false;

  /// weight / bound as text, such as "7/3". Absent if the bound is 0 and the weight is not.
  std::optional<std::string> ratio() const;
};

/// Checks the certificate or proof in `path`, whichever its content shows. `ties` is as for
/// settle_ties(), and "open" rejects a file that breaks ties. `name` is the input's name. Throws
/// InputError if the file is neither kind, and Stopped.
CheckResult confirm(Instance instance, const std::string& name, const std::string& path,
                    const std::optional<std::string>& ties, const Stop& stop);

}  // namespace tfvs::verify
