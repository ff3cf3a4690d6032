#include "tfvs/verify/judge/proof/steps.hpp"

#include <utility>

#include "tfvs/core/weights.hpp"

namespace tfvs::judge {
namespace {

constexpr std::size_t max_line_bytes = std::size_t{64} << 20U;
constexpr std::size_t max_held_bytes = std::size_t{2} << 30U;
constexpr auto max_number = static_cast<std::size_t>(max_total_weight);

bool is_blank(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

}  // namespace

Steps::Steps(ProofText text, const Stop& stop)
    : text_(std::move(text)), line_(text_.lines_before), counter_(stop) {}

bool Steps::read_more() {
  text_.start.erase(0, std::exchange(at_, 0));
  return text_.read_more && text_.read_more(text_.start);
}

char Steps::next() {
  ++line_;
  const std::string& text = text_.start;
  std::size_t end = text.find('\n', at_);
  while (end == std::string::npos) {
    const std::size_t searched = text.size() - at_;
    require(searched <= max_line_bytes, "the line is too long");
    require(read_more(), "the proof is cut short");
    end = text.find('\n', searched);
  }
  counter_.tick(20 + end - at_);
  const char* at = &text[std::exchange(at_, end + 1)];
  const auto skip_blanks = [&] {
    while (*at != '\n' && is_blank(*at)) ++at;
  };
  skip_blanks();
  const char* const word = at;
  while (!is_blank(*at)) ++at;
  word_ = {word, at};
  numbers_.clear();
  for (skip_blanks(); *at != '\n'; skip_blanks()) {
    std::size_t number = 0;
    for (; !is_blank(*at); ++at) {
      require(*at >= '0' && *at <= '9', "not a whole number");
      require(number <= max_number / 10, "a number is too large");
      number = 10 * number + static_cast<std::size_t>(*at - '0');
    }
    require(number <= max_number, "a number is too large");
    numbers_.push_back(number);
  }
  return rule();
}

bool Steps::is_at_end() {
  while (at_ == text_.start.size()) {
    if (!read_more()) return true;
  }
  return false;
}

void Steps::fail(const std::string& cause) const {
  throw FalseProof("line " + std::to_string(line_) + ": " + cause);
}

void Steps::hold(std::size_t bytes) {
  if ((held_ += bytes) > max_held_bytes) throw TooLarge("checking this proof", "over 2 GiB");
}

}  // namespace tfvs::judge
