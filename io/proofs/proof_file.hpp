#pragma once

// This header handles files that hold a proof of optimality. The first two lines of such a file,
// its heading, identify the input. The solver writes the steps that follow, and the checker in
// verify/judge reads them.

#include <optional>

#include "tfvs/core/sink.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/gzip.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Writes a proof of optimality to the file at `path`, compressed if `path` ends in .gz. The file
/// does not appear until commit() is called.
class ProofFile final : public Sink {
 public:
  /// Starts a proof about `instance`, and writes the two lines that identify the instance.
  /// `ties_broken` says whether break_ties() was applied to `instance`.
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

/// Returns whether `file` begins like a tfvs proof. `start` holds the bytes that have been read
/// from `file` so far, and the function appends more bytes to `start` if it needs them.
bool is_proof(InputFile& file, std::string& start);

/// Reads the first two lines of the proof in `file`, which identify the digraph that the proof is
/// about. Renumbers the vertices of `instance` to match the proof. `start` holds the bytes already
/// read from `file`, and the two lines are removed from it.
///
/// If the proof says that pairs of vertices without an arc were given one, calls break_ties() to do
/// so in `instance`, and returns true. Throws InputError if the lines are malformed, and
/// ForeignCertificate if they describe another instance.
bool take_proof_heading(InputFile& file, std::string& start, Instance& instance);

}  // namespace tfvs::io
