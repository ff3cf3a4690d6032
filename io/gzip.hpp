#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "tfvs/core/stop.hpp"

struct z_stream_s;

namespace tfvs::io {

inline bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1f\x8b");
}

/// Decompresses gzip data a little at a time. The data may be several gzip files joined together.
/// If the data is damaged, the functions throw InputError with the file's name.
class Unpacker {
 public:
  Unpacker(std::string name, const Stop& stop);
  Unpacker(const Unpacker&) = delete;
  Unpacker& operator=(const Unpacker&) = delete;
  ~Unpacker();

  /// Decompresses data from the front of `packed`, removes that data from `packed`, and appends at
  /// most 64 KiB of output to `bytes`. Returns false if more input is needed.
  bool unpack_some(std::string_view& packed, std::string& bytes);
  /// Decompresses `packed`, which is all the rest of the file, and appends the output to `bytes`.
  /// Throws InputError if `bytes` would exceed `max_bytes`. A long output is measured before memory
  /// is allocated for it.
  void unpack_rest(std::string_view packed, std::string& bytes, std::size_t max_bytes);
  /// Throws InputError if the gzip data so far is cut short. Call this at the end of the file.
  void require_whole() const;

 private:
  std::size_t measure(std::string_view packed, std::size_t enough) const;

  std::string name_;
  Stop stop_;
  std::unique_ptr<z_stream_s> stream_;
  bool at_member_end_ = false;
};

/// Compresses text as gzip, favouring speed over size. The output is a series of gzip members, each
/// of which is a complete gzip file.
class Packer {
 public:
  Packer();
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  ~Packer();

  /// Compresses `text`, and returns the compressed bytes that are ready so far.
  std::string pack(std::string_view text) { return run(text, false); }
  /// Completes the current gzip member, so that the output so far is a valid gzip file. Returns the
  /// compressed bytes that were still held back.
  std::string end_member() { return run({}, true); }

 private:
  std::string run(std::string_view text, bool ends_member);

  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace tfvs::io
