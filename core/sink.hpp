#pragma once

#include <string>
#include <string_view>

namespace tfvs {

/// A destination for text that may be too long to hold in memory. The writer can take text back:
/// rewind() drops everything that was appended since the last mark().
class Sink {
 public:
  virtual ~Sink() = default;

  virtual void append(std::string_view text) = 0;
  virtual void mark() = 0;
  virtual void rewind() = 0;
};

struct TextSink final : Sink {
  void append(std::string_view more) override { text += more; }
  void mark() override { marked = text.size(); }
  void rewind() override { text.resize(marked); }

  std::string text;
  std::size_t marked = 0;
};

}  // namespace tfvs
