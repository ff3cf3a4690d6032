#pragma once

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "tfvs/core/sink.hpp"

namespace tfvs::solver {

/// Writes the lines of a proof to a Sink, through a buffer. Each line is a keyword followed by
/// numbers, as in docs/proof-format.md.
class StepWriter {
 public:
  explicit StepWriter(Sink& sink) : sink_(sink), buffer_(capacity + longest_item) {}

  void line(std::string_view word, std::initializer_list<std::size_t> numbers = {},
            std::span<const std::size_t> more = {}) {
    for (const char c : word) buffer_[size_++] = c;
    for (const std::size_t number : numbers) add(number);
    for (const std::size_t number : more) add(number);
    buffer_[size_++] = '\n';
    if (size_ >= capacity) flush();
  }

  void flush() {
    sink_.append({buffer_.data(), size_});
    size_ = 0;
  }

  void lines(std::string_view text) {
    flush();
    for (; !text.empty(); text.remove_prefix(std::min(text.size(), capacity)))
      sink_.append(text.substr(0, capacity));
  }

  void mark() {
    flush();
    sink_.mark();
  }

  void rewind() {
    size_ = 0;
    sink_.rewind();
  }

 private:
  static constexpr std::size_t capacity = std::size_t{1} << 16U;
  static constexpr std::size_t longest_item = 64;

  void add(std::size_t number) {
    if (size_ >= capacity) flush();
    buffer_[size_++] = ' ';
    char* const start = &buffer_[size_];
    size_ += static_cast<std::size_t>(std::to_chars(start, start + 20, number).ptr - start);
  }

  Sink& sink_;
  std::vector<char> buffer_;
  std::size_t size_ = 0;
};

}  // namespace tfvs::solver
