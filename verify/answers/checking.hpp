#pragma once

#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::verify {

/// The result of checking a solver's answer file, called a certificate or a proof. Such a file
/// gives a feedback vertex set, and justifies a lower bound on the weight of every feedback vertex
/// set.
struct CheckResult {
  /// The reason why the certificate or proof is rejected. If a reason is present, the other members
  /// mean nothing.
  std::optional<std::string> fault{};
  /// The weight of the feedback vertex set in the checked file. It is in the units of the
  /// instance's integer weights.
  Weight weight = 0;
  /// The lower bound on the optimum that the checked file proves. It is in the units of the
  /// instance's integer weights.
  Weight bound = 0;
  /// Whether the checked certificate or proof is for a completed version of the input digraph, in
  /// which an arc was added between every two vertices that had none.
  bool ties_broken = false;

  /// Returns weight / bound as text, such as "7/3". Returns nothing if the bound is 0 and the
  /// weight is not.
  std::optional<std::string> ratio() const;
};

/// Checks the certificate or proof in the file `path` against `instance`. The file's content shows
/// which of the two kinds it is. `name` names the instance in messages.
///
/// `ties` says what to do with pairs of vertices that have no arc: "break" gives each pair an arc,
/// "error" refuses the instance, and "open" rejects a file that gives them arcs. Without `ties`,
/// the file decides. Throws InputError if the file is of neither kind, and Stopped if `stop` ends
/// the check.
CheckResult confirm(Instance instance, const std::string& name, const std::string& path,
                    const std::optional<std::string>& ties, const Stop& stop);

}  // namespace tfvs::verify
