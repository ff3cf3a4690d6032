#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tfvs {

/// The most that is held in memory at once. Streams of one tournament per line have no limit.
inline constexpr std::size_t max_file_bytes = std::size_t{2} << 30U;

inline std::string name_for_messages(const std::string& path) {
  return path == "-" ? "<stdin>" : path;
}

/// A file, or standard input for "-". Throws InputError where it cannot be read.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// For messages.
  const std::string& name() const { return name_; }
  /// Appends what comes next. False at the end of the file.
  bool read_more(std::string& bytes);
  void read_rest(std::string& bytes);

 private:
  std::string name_;
  int descriptor_;
};

std::string read_file(const std::string& path);

/// Replaces the file in one step: after a crash or on a full disk it is either whole or as it was.
void write_file(const std::string& path, std::string_view content);

/// Throws at once what write_file would throw for a bad path, before long work is lost to it.
void require_writable(const std::string& path);

void make_directory(const std::string& path);

/// For errno: InputError if the path is at fault, std::system_error if the machine is.
[[noreturn]] void throw_file_error(const std::string& path, const std::string& action);

}  // namespace tfvs
