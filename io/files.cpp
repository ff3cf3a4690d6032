#include "tfvs/io/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "tfvs/core/environment.hpp"
#include "tfvs/core/error.hpp"

namespace tfvs::io {
namespace {

namespace fs = std::filesystem;

// These return false, with errno set, on failure.
bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

bool store(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL;
}

int create(const std::string& path) {
  return open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
}

}  // namespace

void throw_file_error(const std::string& path, const std::string& action) {
  const std::error_code cause(errno, std::generic_category());
  if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO) {
    throw std::system_error(cause, path + ": " + action);
  }
  throw InputError(path, 0, action + ": " + cause.message());
}

DraftFile::DraftFile(std::string path) : path_(std::move(path)) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path_, ignored);
  // Renaming over a link, a pipe or a device would replace it instead of writing to it.
  if (!fs::exists(status) || fs::is_regular_file(status)) {
    draft_ = fs::path(path_).replace_filename("." + fs::path(path_).filename().string() + "." +
                                              std::to_string(getpid()));
  }
  descriptor_ = draft_.empty() ? open_scratch_file() : create(draft_);
  if (descriptor_ < 0) throw_file_error(path_, "cannot write");
}

DraftFile::~DraftFile() {
  close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
}

void DraftFile::append(std::string_view bytes) {
  if (!write_all(descriptor_, bytes)) throw_file_error(path_, "cannot write");
  size_ += bytes.size();
}

void DraftFile::shorten_to(std::size_t size) {
  const auto end = static_cast<off_t>(size_ = size);
  if (ftruncate(descriptor_, end) != 0 || lseek(descriptor_, end, SEEK_SET) != end)
    throw_file_error(path_, "cannot write");
}

void DraftFile::commit() {
  if (draft_.empty()) return copy_to_path();
  if (!store(descriptor_) || rename(draft_.c_str(), path_.c_str()) != 0)
    throw_file_error(path_, "cannot write");
  draft_.clear();
}

void DraftFile::copy_to_path() const {
  const int target = create(path_);
  bool is_whole = target >= 0;
  std::string piece(std::size_t{1} << 16U, '\0');
  for (std::size_t at = 0; is_whole && at < size_; at += piece.size()) {
    piece.resize(std::min(piece.size(), size_ - at));
    is_whole = pread(descriptor_, piece.data(), piece.size(), static_cast<off_t>(at)) ==
                   std::ssize(piece) &&
               write_all(target, piece);
  }
  is_whole = is_whole && store(target);
  const int cause = errno;
  if (target >= 0) close(target);
  errno = cause;
  if (!is_whole) throw_file_error(path_, "cannot write");
}

void write_file(const std::string& path, std::string_view content) {
  DraftFile file(path);
  file.append(content);
  file.commit();
}

void require_writable(const std::string& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw InputError(path, 0, "cannot write: it is a directory");
  const fs::path target =
      fs::exists(path, ignored) ? fs::path(path) : fs::absolute(path).parent_path();
  if (access(target.c_str(), W_OK) != 0) throw_file_error(path, "cannot write");
}

int open_scratch_file() {
#ifdef MFD_CLOEXEC
  // Linux can hold it in memory, which needs no folder to write to.
  if (const int descriptor = memfd_create("tfvs", MFD_CLOEXEC); descriptor >= 0) return descriptor;
#endif
  std::string path = fs::temp_directory_path() / "tfvs-XXXXXX";
  const std::unique_lock lock(inheritance_mutex());
  const int descriptor = mkstemp(path.data());
  if (descriptor >= 0) {
    unlink(path.c_str());
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
  }
  return descriptor;
}

void make_directory(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  errno = error.value();
  if (error) throw_file_error(path, "cannot make the directory");
}

}  // namespace tfvs::io
