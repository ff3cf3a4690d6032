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

/// Unpacks gzip piece by piece, also where several files were joined. Throws InputError, with the
/// file's name, if it is damaged.
class Unpacker {
 public:
  Unpacker(std::string name, const Stop& stop);
  Unpacker(const Unpacker&) = delete;
  Unpacker& operator=(const Unpacker&) = delete;
  ~Unpacker();

  /// Takes from the front of `packed` and appends at most 64 KiB. False if it needs more input.
  bool unpack_some(std::string_view& packed, std::string& bytes);
  /// Takes all that is left of the file. It measures a long result before it holds that.
  void unpack_rest(std::string_view packed, std::string& bytes, std::size_t max_bytes);
  /// For the end of the file.
  void require_whole() const;

 private:
  std::size_t measure(std::string_view packed, std::size_t enough) const;

  std::string name_;
  Stop stop_;
  std::unique_ptr<z_stream_s> stream_;
  bool at_member_end_ = false;
};

/// Packs for speed, as one gzip member after another.
class Packer {
 public:
  Packer();
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  ~Packer();

  /// Each of these two returns the bytes that are ready.
  std::string pack(std::string_view text) { return run(text, false); }
  std::string end_member() { return run({}, true); }

 private:
  std::string run(std::string_view text, bool ends_member);

  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace tfvs::io
