#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tfvs::io {

inline std::string name_for_messages(const std::string& path) {
  return path == "-" ? "<stdin>" : path;
}

/// Replaces a file in one step: after a crash or on a full disk it is either whole or as it was.
class DraftFile {
 public:
  explicit DraftFile(std::string path);
  DraftFile(const DraftFile&) = delete;
  DraftFile& operator=(const DraftFile&) = delete;
  ~DraftFile();

  void append(std::string_view bytes);
  std::size_t size() const { return size_; }
  void shorten_to(std::size_t size);
  void commit();

 private:
  void copy_to_path() const;

  std::string path_;
  /// The path of the draft. Empty if the draft is a scratch file without a name.
  std::string draft_;
  int descriptor_;
  std::size_t size_ = 0;
};

/// Writes a whole file through a DraftFile.
void write_file(const std::string& path, std::string_view content);

/// Throws at once what write_file would throw for a bad path, before long work is lost to it.
void require_writable(const std::string& path);

void make_directory(const std::string& path);

/// Opens a file that has no name, is not inherited, and is gone once it is closed. Returns its
/// descriptor, or -1 with errno set.
int open_scratch_file();

/// Throws for the current errno: InputError if the path is at fault, and std::system_error if the
/// machine is.
[[noreturn]] void throw_file_error(const std::string& path, const std::string& action);

}  // namespace tfvs::io
