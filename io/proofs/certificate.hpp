#pragma once

// The certificate file. docs/formats.md lists its keys.

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// `ties_broken` says that the instance went through break_ties.
std::string format_certificate(const Instance& instance, const Answer& answer, bool ties_broken);

/// Thrown for a certificate or proof that is well formed, but about another instance.
class ForeignCertificate : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A hash of the names, arcs and weights, whatever the format and order that they came in. It
/// catches a mix-up of files. No verdict rests on it.
std::string fingerprint(const Instance& instance);
/// Throws ForeignCertificate unless the instance has this fingerprint.
void require_fingerprint(const Instance& instance, const std::string& expected);

/// What a certificate claims. Nothing here is confirmed.
struct Certificate {
  std::vector<Vertex> removed;
  Packing packing;
  bool ties_broken = false;
};

/// Breaks the ties of `instance` if the certificate says so. Throws InputError if the text is no
/// certificate, and ForeignCertificate if its names or its fingerprint are not those of `instance`.
Certificate parse_certificate(std::string bytes, const std::string& file, Instance& instance);

}  // namespace tfvs::io
