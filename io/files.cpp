#include "tfvs/io/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "tfvs/core/error.hpp"

namespace tfvs {
namespace {

namespace fs = std::filesystem;

// False, with errno set, on failure.
bool write_whole(const std::string& path, std::string_view content) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (descriptor < 0) return false;
  while (!content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) break;
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  const bool stored = content.empty() && (fsync(descriptor) == 0 || errno == EINVAL);
  const int cause = errno;
  const bool closed = close(descriptor) == 0;
  if (!stored) errno = cause;
  return stored && closed;
}

}  // namespace

void throw_file_error(const std::string& path, const std::string& action) {
  const std::error_code cause(errno, std::generic_category());
  if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO) {
    throw std::system_error(cause, path + ": " + action);
  }
  throw InputError(path, 0, action + ": " + cause.message());
}

void write_file(const std::string& path, std::string_view content) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status)) {
    // Renaming over a link, a pipe or a device would replace it instead of writing to it.
    if (!write_whole(path, content)) throw_file_error(path, "cannot write");
    return;
  }
  const std::string draft = fs::path(path).replace_filename(
      "." + fs::path(path).filename().string() + "." + std::to_string(getpid()));
  if (write_whole(draft, content) && rename(draft.c_str(), path.c_str()) == 0) return;
  const int cause = errno;
  fs::remove(draft, ignored);
  errno = cause;
  throw_file_error(path, "cannot write");
}

void require_writable(const std::string& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw InputError(path, 0, "cannot write: it is a directory");
  const fs::path target =
      fs::exists(path, ignored) ? fs::path(path) : fs::absolute(path).parent_path();
  if (access(target.c_str(), W_OK) != 0) throw_file_error(path, "cannot write");
}

void make_directory(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  errno = error.value();
  if (error) throw_file_error(path, "cannot make the directory");
}

}  // namespace tfvs
