#pragma once

#include <algorithm>
#include <streambuf>
#include <string_view>

namespace tfvs::io {

/// A stream buffer over a text in memory. It lets the JSON parser read one value after another, and
/// tells the caller which position and line the parser has reached.
class TextBuffer : public std::streambuf {
 public:
  explicit TextBuffer(std::string_view text) : counted_(text.data()) {
    char* begin = const_cast<char*>(text.data());
    setg(begin, begin, begin + text.size());
  }

  const char* place() const { return gptr(); }
  std::size_t line() {
    line_ += static_cast<std::size_t>(std::count(counted_, place(), '\n'));
    counted_ = place();
    return line_;
  }

 private:
  const char* counted_;
  std::size_t line_ = 1;
};

}  // namespace tfvs::io
