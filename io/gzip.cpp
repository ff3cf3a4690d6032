#define ZLIB_CONST
#include "tfvs/io/gzip.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>

#include "tfvs/core/error.hpp"

namespace tfvs::io {
namespace {

constexpr int gzip_wrapping = 16;
constexpr std::size_t piece = std::size_t{1} << 16U;
constexpr std::size_t measured_above = std::size_t{64} << 20U;

}  // namespace

Unpacker::Unpacker(std::string name, const Stop& stop)
    : name_(std::move(name)), stop_(stop), stream_(std::make_unique<z_stream>()) {
  if (inflateInit2(stream_.get(), MAX_WBITS + gzip_wrapping) != Z_OK) throw std::bad_alloc();
}

Unpacker::~Unpacker() {
  inflateEnd(stream_.get());
}

bool Unpacker::unpack_some(std::string_view& packed, std::string& bytes) {
  stop_.throw_if_requested();
  if (at_member_end_) {
    // Archivers pad the end with zeros.
    while (packed.starts_with('\0')) packed.remove_prefix(1);
    if (packed.empty()) return false;
    inflateReset(stream_.get());
  }
  std::array<char, piece> buffer;
  const std::size_t offered = std::min(packed.size(), piece);
  stream_->next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream_->avail_in = static_cast<uInt>(offered);
  stream_->next_out = reinterpret_cast<Bytef*>(buffer.data());
  stream_->avail_out = piece;
  const int status = inflate(stream_.get(), Z_NO_FLUSH);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
    throw InputError(name_, 0, "damaged gzip data");
  at_member_end_ = status == Z_STREAM_END;
  packed.remove_prefix(offered - stream_->avail_in);
  bytes.append(buffer.data(), piece - stream_->avail_out);
  return status != Z_BUF_ERROR;
}

std::size_t Unpacker::measure(std::string_view packed, std::size_t enough) const {
  Unpacker copy(name_, stop_);
  inflateEnd(copy.stream_.get());
  if (inflateCopy(copy.stream_.get(), stream_.get()) != Z_OK) throw std::bad_alloc();
  copy.at_member_end_ = at_member_end_;
  std::size_t size = 0;
  for (std::string bytes; size <= enough && copy.unpack_some(packed, bytes); bytes.clear())
    size += bytes.size();
  return size;
}

void Unpacker::unpack_rest(std::string_view packed, std::string& bytes, std::size_t max_bytes) {
  while (bytes.size() < measured_above && unpack_some(packed, bytes)) {
  }
  const std::size_t size = bytes.size() + measure(packed, max_bytes);
  if (size > max_bytes) throw InputError(name_, 0, "unpacks to more than the limit of 2 GiB");
  bytes.reserve(size);
  while (unpack_some(packed, bytes)) {
  }
  require_whole();
}

void Unpacker::require_whole() const {
  if (!at_member_end_) throw InputError(name_, 0, "truncated gzip data");
}

Packer::Packer() : stream_(std::make_unique<z_stream>()) {
  constexpr int usual_memory_level = 8;
  if (deflateInit2(stream_.get(), Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + gzip_wrapping,
                   usual_memory_level, Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
}

Packer::~Packer() {
  deflateEnd(stream_.get());
}

std::string Packer::run(std::string_view text, bool ends_member) {
  stream_->next_in = reinterpret_cast<const Bytef*>(text.data());
  stream_->avail_in = static_cast<uInt>(text.size());
  std::string packed;
  std::array<char, piece> buffer;
  do {
    stream_->next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_->avail_out = piece;
    deflate(stream_.get(), ends_member ? Z_FINISH : Z_NO_FLUSH);
    packed.append(buffer.data(), piece - stream_->avail_out);
  } while (stream_->avail_out == 0);
  if (ends_member) deflateReset(stream_.get());
  return packed;
}

}  // namespace tfvs::io
