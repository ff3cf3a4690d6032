#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tfvs/core/error.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// The input that the reader of every format gets: a file's name, its text decoded to UTF-8, and
/// the user's options.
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
  /// Calls `work` and returns its result. If `work` throws InputError, the error is thrown again
  /// with the file's name and `line` added to the message.
  template <class Work>
  auto at_line(std::size_t line, const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(line, error.what());
    }
  }
  /// Throws InputError, pointing to `line` of the file, if `order` exceeds max_input_order. Call
  /// this before allocating memory for `order` vertices.
  void require_order_in_limit(std::size_t line, std::uint64_t order) const;
};

/// Counts the lines of a file that were skipped for one reason, such as being comments. The first
/// such line is kept as an example for the user.
struct SkippedLines {
  std::size_t count = 0;
  std::size_t first_line = 0;
  std::string first_text{};

  void add(std::size_t line, std::string_view text) {
    if (count++ > 0) return;
    first_line = line;
    first_text = text;
  }
  /// Tells the user that lines of the file `source` were skipped, if any were. With `why` set to
  /// "as a title", the note reads "skipping line 1 as a title: ...".
  void tell(const Source& source, const std::string& why) const;
};

/// Returns whether the user has named the columns of the two opponents, or the delimiter between
/// cells. Either option implies that the file is a table.
inline bool is_said_to_be_a_table(const ReadOptions& options) {
  return !options.columns.sides.empty() || options.dialect.delimiter;
}

/// A callback that a reader calls with each digraph that it finds in a file.
using TakeInstance = std::function<void(Instance)>;

/// Throws InputError if `order`, a number of vertices, exceeds max_input_order. The message names
/// no file.
void require_order_in_limit(std::uint64_t order);

/// Follows one pass of a reader through a text. The reader calls reach() with its current position.
/// After about every 64 KiB, reach() reports the progress, and throws Stopped if a stop was
/// requested.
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
