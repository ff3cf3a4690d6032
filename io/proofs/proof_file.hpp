#pragma once

// The first two lines of a proof tie it to its input. Its steps are the solver's and the judge's.

#include <optional>

#include "tfvs/core/sink.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/gzip.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// A proof on its way to `path`, gzipped if that ends in .gz. Nothing is there before commit().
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

/// Reads on into `start` as far as it needs to.
bool is_proof(InputFile& file, std::string& start);

/// Takes the heading off `start`, and returns whether it says that ties were broken. If so it
/// breaks those of `instance`, whose vertices it then numbers as the proof does. Throws as
/// parse_certificate does.
bool take_proof_heading(InputFile& file, std::string& start, Instance& instance);

}  // namespace tfvs::io
