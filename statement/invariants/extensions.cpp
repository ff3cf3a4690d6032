#include "tfvs/statement/invariants/extensions.hpp"

#include <algorithm>

namespace tfvs::statement {

Extensions Extensions::up_to_score(std::size_t parent_order, std::size_t score) {
  // For each k, the bits of a word whose places have at most k ones.
  static constexpr auto within_word = [] {
    std::array<std::uint64_t, 7> words{};
    for (Mask place = 0; place < 64; ++place) {
      for (std::size_t k = size_of(place); k < words.size(); ++k) words[k] |= only(place);
    }
    return words;
  }();
  std::vector<std::uint64_t> words((only(parent_order) + 63) / 64);
  for (Mask i = 0; i < words.size(); ++i) {
    if (size_of(i) <= score) words[i] = within_word[std::min<std::size_t>(score - size_of(i), 6)];
  }
  words[0] &= lowest_bits<Mask>(only(parent_order));
  return Extensions(std::move(words));
}

Extensions& Extensions::operator|=(const Extensions& other) {
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
  return *this;
}

Extensions& Extensions::operator-=(const Extensions& other) {
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= ~other.words_[i];
  return *this;
}

}  // namespace tfvs::statement
