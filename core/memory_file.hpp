#pragma once

#include <cstdio>
#include <cstdlib>
#include <new>
#include <string>

namespace tfvs {

/// A C FILE that writes to memory. It is used to capture proofs, because the SAT solver CaDiCaL 1.5
/// can write a proof only to a FILE.
class MemoryFile {
 public:
  MemoryFile() : file_(open_memstream(&bytes_, &size_)) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() {
    static_cast<void>(std::fclose(file_));
    std::free(bytes_);
  }

  std::FILE* file() { return file_; }
  /// Returns what has been written to the file since it was opened, or since the last clear().
  std::string content() {
    if (std::fflush(file_) != 0 || std::ferror(file_) != 0) throw std::bad_alloc();
    return {bytes_, size_};
  }
  void clear() { std::rewind(file_); }

 private:
  char* bytes_ = nullptr;
  std::size_t size_ = 0;
  std::FILE* file_;
};

}  // namespace tfvs
