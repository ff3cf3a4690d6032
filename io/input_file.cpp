#include "tfvs/io/input_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <utility>

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"

namespace tfvs::io {
namespace {

constexpr int milliseconds_between_looks = 20;

void refuse_if_too_large(const std::string& name, std::size_t bytes) {
  if (bytes > max_file_bytes) throw InputError(name, 0, "larger than the limit of 2 GiB");
}

// Without O_NONBLOCK, opening a named pipe would wait for its writer, deaf to the stop.
int open_for_reading(const std::string& path) {
  return path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

}  // namespace

InputFile::InputFile(const std::string& path, const Stop& stop)
    : name_(name_for_messages(path)), stop_(stop), descriptor_(open_for_reading(path)) {
  if (descriptor_ < 0) throw_file_error(name_, "cannot read");
}

InputFile::~InputFile() {
  close(descriptor_);
}

bool InputFile::read_raw(std::string& bytes) {
  std::array<char, std::size_t{1} << 16U> chunk;
  while (true) {
    stop_.throw_if_requested();
    pollfd watched{descriptor_, POLLIN, 0};
    if (poll(&watched, 1, milliseconds_between_looks) <= 0) continue;
    const ssize_t count = read(descriptor_, chunk.data(), chunk.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count < 0) throw_file_error(name_, "cannot read");
    refuse_if_too_large(name_, bytes.size() + static_cast<std::size_t>(count));
    bytes.append(chunk.data(), static_cast<std::size_t>(count));
    return count > 0;
  }
}

void InputFile::read_raw_rest(std::string& bytes) {
  if (struct stat status{}; fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) {
    refuse_if_too_large(name_, static_cast<std::size_t>(status.st_size));
    bytes.reserve(static_cast<std::size_t>(status.st_size));
  }
  while (read_raw(bytes)) {
  }
}

void InputFile::look_at_start() {
  if (std::exchange(started_, true)) return;
  while (read_raw(pending_) && pending_.size() < 2) {
  }
  if (is_gzip(pending_)) unpacker_.emplace(name_, stop_);
}

bool InputFile::read_more(std::string& bytes) {
  const bool is_start = !started_;
  look_at_start();
  if (!unpacker_) {
    if (!is_start) return read_raw(bytes);
    bytes += pending_;
    return !std::exchange(pending_, {}).empty();
  }
  for (const std::size_t before = bytes.size(); bytes.size() == before;) {
    std::string_view rest = pending_;
    const bool went_on = unpacker_->unpack_some(rest, bytes);
    pending_.erase(0, pending_.size() - rest.size());
    if (went_on || read_raw(pending_)) continue;
    unpacker_->require_whole();
    return false;
  }
  refuse_if_too_large(name_, bytes.size());
  return true;
}

void InputFile::read_rest(std::string& bytes) {
  if (!started_ && !read_more(bytes)) return;
  read_raw_rest(unpacker_ ? pending_ : bytes);
  if (unpacker_) unpacker_->unpack_rest(std::exchange(pending_, {}), bytes, max_file_bytes);
}

std::string read_file(const std::string& path, const Stop& stop) {
  std::string bytes;
  InputFile(path, stop).read_rest(bytes);
  return bytes;
}

std::string unpacked(std::string bytes, const std::string& name, const Stop& stop) {
  if (!is_gzip(bytes)) return bytes;
  std::string whole;
  Unpacker(name, stop).unpack_rest(bytes, whole, max_file_bytes);
  return whole;
}

}  // namespace tfvs::io
