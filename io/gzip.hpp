#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "tfvs/core/stop.hpp"

struct z_stream_s;

namespace tfvs {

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

}  // namespace tfvs
