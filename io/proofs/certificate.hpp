#pragma once

// These functions write and read certificate files. A certificate holds a feedback vertex set, and
// evidence for a lower bound on the optimum. docs/maintainers/stored-files.md lists the keys of its
// JSON text.

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Returns the JSON text of a certificate, which holds the feedback vertex set in `answer` and the
/// evidence for its lower bound. `ties_broken` says whether break_ties() was applied to `instance`.
std::string format_certificate(const Instance& instance, const Answer& answer, bool ties_broken);

/// This exception is thrown when a certificate or a proof is well formed, but was made for a
/// different instance from the one that it is checked against.
class ForeignCertificate : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Returns a hash of the names, arcs and weights of `instance`. The hash does not depend on the
/// file's format or on the order of the vertices. It only serves to catch a mix-up of files: the
/// correctness of a check never rests on it.
std::string fingerprint(const Instance& instance);
/// Throws ForeignCertificate unless fingerprint(instance) equals `expected`, the hash that a
/// certificate or a proof has stored for its input.
void require_fingerprint(const Instance& instance, const std::string& expected);

/// The content of a certificate file, parsed but not yet checked: a feedback vertex set, and
/// evidence for a lower bound on the optimum. The evidence, `packing`, lists vertex sets such as
/// cycles, which every feedback vertex set must meet.
struct Certificate {
  std::vector<Vertex> removed;
  Packing packing;
  bool ties_broken = false;
};

/// Parses `bytes` as a certificate for `instance`. If the certificate says that ties were broken,
/// applies break_ties() to `instance`. Throws InputError if the text is not a certificate, and
/// ForeignCertificate if its vertex names or its hash of the input do not match `instance`.
Certificate parse_certificate(std::string bytes, const std::string& file, Instance& instance);

}  // namespace tfvs::io
