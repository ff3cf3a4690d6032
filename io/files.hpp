#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tfvs::io {

inline std::string name_for_messages(const std::string& path) {
  return path == "-" ? "<stdin>" : path;
}

/// Writes a file safely. The bytes go to a temporary draft, and commit() replaces the file at
/// `path` in one step. After a crash or on a full disk, the file is thus either complete or
/// unchanged. If `path` is a link, a pipe or a device, commit() copies the bytes to it instead.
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
  /// The path of the temporary file that collects the bytes until commit(). The path is empty if
  /// that file has no name, and after commit().
  std::string draft_;
  int descriptor_;
  std::size_t size_ = 0;
};

/// Replaces the file at `path` with `content`. A crash cannot leave a regular file half written.
void write_file(const std::string& path, std::string_view content);

/// Throws InputError if no file can be written at `path`. Call this before a long computation, so
/// that its result is not lost to a bad path.
void require_writable(const std::string& path);

void make_directory(const std::string& path);

/// Opens a temporary file that has no name, is not inherited by child processes, and disappears
/// when it is closed. Returns the file's descriptor, or -1 with errno set.
int open_scratch_file();

/// Throws an exception for the current errno, after an operation on `path` has failed. `action` is
/// a phrase such as "cannot write". The exception is std::system_error if the machine is at fault,
/// as with a full disk, and InputError otherwise.
[[noreturn]] void throw_file_error(const std::string& path, const std::string& action);

}  // namespace tfvs::io
