#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/io/gzip.hpp"

namespace tfvs::io {

/// The most bytes of an input file that are held in memory at once (2 GiB). A file with one
/// tournament on each line is read a part at a time, and so may be longer.
inline constexpr std::size_t max_file_bytes = std::size_t{2} << 30U;

/// Reads a file, or standard input if the path is "-", and decompresses the data if it is gzip.
/// Reading throws InputError on failure. It throws Stopped when a stop is requested, even while it
/// waits for a pipe.
class InputFile {
 public:
  explicit InputFile(const std::string& path, const Stop& stop = {});
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Returns the name by which messages call the file: its path, or "<stdin>".
  const std::string& name() const { return name_; }
  /// Appends the next part of the file to `bytes`. Returns false at the end of the file.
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
  /// The bytes that have been read from the file, but not yet decompressed or given to the caller.
  std::string pending_;
  std::optional<Unpacker> unpacker_;
};

std::string read_file(const std::string& path, const Stop& stop = {});

/// Decompresses `bytes` if they are gzip, and otherwise returns them unchanged. Error messages call
/// the file `name`.
std::string unpacked(std::string bytes, const std::string& name, const Stop& stop);

}  // namespace tfvs::io
