#pragma once

#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/core/vertex_set.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::judge {

/// Thrown when a proof is wrong. The message says on which line the proof fails, and why.
class FalseProof : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Supplies the text of a proof file to the proof checker, one chunk at a time. `start` is the text
/// that is already in memory, and `lines_before` is the number of lines in the file before `start`.
struct ProofText {
  std::string start{};
  std::size_t lines_before = 0;
  /// Appends the next part of the proof's text to its argument. Returns false at the end of the
  /// proof.
  std::function<bool(std::string&)> read_more{};
};

/// Reads a proof line by line. Each line is a word, which usually names a proof rule, followed by
/// whole numbers below 2^62.
class Steps {
 public:
  Steps(ProofText text, const Stop& stop);

  /// Moves to the next line of the proof. Returns the line's first word if that word is a single
  /// character, and 0 otherwise.
  char next();
  char rule() const { return word_.size() == 1 ? word_[0] : '\0'; }
  std::string_view word() const { return word_; }
  std::span<const std::size_t> numbers() const { return numbers_; }
  /// Returns the numbers on the current line of the proof. Throws FalseProof unless there are
  /// exactly `count` numbers.
  std::span<const std::size_t> exactly(std::size_t count) const {
    require(numbers_.size() == count, "the wrong number of numbers");
    return numbers_;
  }
  std::span<const std::size_t> at_least(std::size_t count) const {
    require(numbers_.size() >= count, "too few numbers");
    return numbers_;
  }
  bool is_at_end();

  void require(bool holds, const char* otherwise) const {
    if (!holds) fail(otherwise);
  }
  [[noreturn]] void fail(const std::string& cause) const;

  /// Records that the checker has done `work` units of work. Throws Stopped if the check has been
  /// asked to stop.
  void spend(std::size_t work) { counter_.tick(work); }
  /// Records that the checker has allocated `bytes` more bytes. Throws TooLarge if the total
  /// exceeds the memory limit.
  void hold(std::size_t bytes);
  void release(std::size_t bytes) { held_ -= bytes; }

 private:
  bool read_more();

  ProofText text_;
  std::size_t at_ = 0;
  std::size_t line_;
  std::string_view word_;
  std::vector<std::size_t> numbers_;
  WorkCounter counter_;
  std::size_t held_ = 0;
};

}  // namespace tfvs::judge
