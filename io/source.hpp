#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tfvs/core/error.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// A decoded file, as every reader gets it.
struct Source {
  const std::string& name;
  std::string_view text;
  const ReadOptions& options;

  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw InputError(name, line, cause);
  }
  void note(const std::string& message) const {
    if (options.note) options.note(name + ": " + message);
  }
  /// Runs `work`. If that throws InputError, adds the file and this line to the message.
  template <class Work>
  auto at_line(std::size_t line, const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(line, error.what());
    }
  }
  /// Throws InputError above max_input_order. Call this before allocating for `order` vertices.
  void require_order_in_limit(std::size_t line, std::uint64_t order) const;
};

/// Lines of one kind that were not read as results.
struct SkippedLines {
  std::size_t count = 0;
  std::size_t first_line = 0;
  std::string first_text{};

  void add(std::size_t line, std::string_view text) {
    if (count++ > 0) return;
    first_line = line;
    first_text = text;
  }
  /// Notes these lines, if there are any: "skipping line 1 as a title: ...".
  void tell(const Source& source, const std::string& why) const;
};

/// Whether the options name the sides or the delimiter, which only a table has.
inline bool is_said_to_be_a_table(const ReadOptions& options) {
  return !options.columns.sides.empty() || options.dialect.delimiter;
}

/// Receives each digraph of a file.
using TakeInstance = std::function<void(Instance)>;

/// Throws InputError above max_input_order, with a message that names no file.
void require_order_in_limit(std::uint64_t order);

/// Tracks one pass through a text. Now and then it reports progress, and throws Stopped on request.
class ReadProgress {
 public:
  ReadProgress(const ReadOptions& options, std::string_view text)
      : options_(options), text_(text) {}

  void reach(const char* place) {
    const auto done = static_cast<std::size_t>(place - text_.data());
    if (done < next_) return;
    next_ = done + stride;
    options_.stop.throw_if_requested();
    if (options_.progress) options_.progress(done, text_.size());
  }

 private:
  static constexpr std::size_t stride = std::size_t{1} << 16U;

  const ReadOptions& options_;
  std::string_view text_;
  std::size_t next_ = stride;
};

}  // namespace tfvs::io
