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

  /// Unpacks from the front of `packed`, and appends at most 64 KiB to `bytes`. False if more input
  /// is needed.
  bool unpack_some(std::string_view& packed, std::string& bytes);
  /// Unpacks all that is left of the file. A long result is measured before it is stored.
  void unpack_rest(std::string_view packed, std::string& bytes, std::size_t max_bytes);
  /// Throws InputError if the file has ended in the middle of a member.
  void require_whole() const;

 private:
  std::size_t measure(std::string_view packed, std::size_t enough) const;

  std::string name_;
  Stop stop_;
  std::unique_ptr<z_stream_s> stream_;
  bool at_member_end_ = false;
};

/// Packs text as gzip, for speed rather than size, one member after another.
class Packer {
 public:
  Packer();
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  ~Packer();

  /// Packing text and ending a member both return the packed bytes that are ready.
  std::string pack(std::string_view text) { return run(text, false); }
  std::string end_member() { return run({}, true); }

 private:
  std::string run(std::string_view text, bool ends_member);

  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace tfvs::io
