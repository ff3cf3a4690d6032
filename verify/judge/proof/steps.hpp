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

/// Says on which line a proof fails, and why.
class FalseProof : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The text of a proof from some line on, as far as it has been read.
struct ProofText {
  std::string start{};
  std::size_t lines_before = 0;
  /// Appends the next part of the text to its argument. False at the end of the proof.
  std::function<bool(std::string&)> read_more{};
};

/// The lines of a proof, each a word and some numbers below 2^62.
class Steps {
 public:
  Steps(ProofText text, const Stop& stop);

  /// Moves to the next line, and returns its word if that is one character, or else 0.
  char next();
  char rule() const { return word_.size() == 1 ? word_[0] : '\0'; }
  std::string_view word() const { return word_; }
  std::span<const std::size_t> numbers() const { return numbers_; }
  /// The numbers of the current line, which must be exactly, or at least, `count` many.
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

  /// Counts work, so that the check can be stopped.
  void spend(std::size_t work) { counter_.tick(work); }
  /// Counts memory that the checker holds. Throws TooLarge above the limit.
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
