#pragma once

// The file of a proof. Its first two lines, the heading, tie it to its input. The solver writes the
// steps that follow, and the judge reads them.

#include <optional>

#include "tfvs/core/sink.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/gzip.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// A proof being written to `path`, gzipped if that ends in .gz. The file appears at commit().
class ProofFile final : public Sink {
 public:
  /// `ties_broken` says that the instance went through break_ties.
  ProofFile(const std::string& path, const Instance& instance, bool ties_broken);

  void append(std::string_view text) override;
  void mark() override;
  void rewind() override;
  void commit();

 private:
  DraftFile file_;
  std::optional<Packer> packer_;
  std::size_t marked_ = 0;
};

inline constexpr std::size_t proof_heading_lines = 2;

/// Whether the file is a proof. `start` holds the bytes read so far, and grows as needed.
bool is_proof(InputFile& file, std::string& start);

/// Takes the heading off `start`, and numbers the vertices of `instance` as the proof does. If the
/// heading says that ties were broken, breaks those of `instance` and returns true. Throws as
/// parse_certificate() does.
bool take_proof_heading(InputFile& file, std::string& start, Instance& instance);

}  // namespace tfvs::io
