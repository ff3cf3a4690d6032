#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/io/gzip.hpp"

namespace tfvs::io {

/// The most that is held in memory at once. Streams of one tournament per line have no limit.
inline constexpr std::size_t max_file_bytes = std::size_t{2} << 30U;

/// A file, or standard input for "-", unpacked if it is gzip. Reading throws InputError on failure,
/// and Stopped on request, even while it waits for a pipe.
class InputFile {
 public:
  explicit InputFile(const std::string& path, const Stop& stop = {});
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// What messages call the file.
  const std::string& name() const { return name_; }
  /// Appends the next part of the file to `bytes`. False at the end of the file.
  bool read_more(std::string& bytes);
  void read_rest(std::string& bytes);

 private:
  bool read_raw(std::string& bytes);
  void read_raw_rest(std::string& bytes);
  void look_at_start();

  std::string name_;
  Stop stop_;
  int descriptor_;
  bool started_ = false;
  /// Bytes that were read, and are not yet handed on or unpacked.
  std::string pending_;
  std::optional<Unpacker> unpacker_;
};

std::string read_file(const std::string& path, const Stop& stop = {});

/// The unpacked form of `bytes` if they are gzip, and else `bytes` unchanged.
std::string unpacked(std::string bytes, const std::string& name, const Stop& stop);

}  // namespace tfvs::io
