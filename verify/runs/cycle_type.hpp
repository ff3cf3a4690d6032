#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tfvs::verify {

/// The cycle lengths of an automorphism that tournaments are required to have. The special type
/// "circulant" stands for a single cycle through all vertices, however many there are.
class CycleType {
 public:
  /// Parses `text`, which is "circulant" or a list of odd cycle lengths such as "9,9,1". Throws
  /// InputError for any other text.
  explicit CycleType(const std::string& text);

  /// Returns the type with these cycle lengths, which must be odd and sorted with the largest
  /// first. A single cycle gives the type "circulant".
  static CycleType of(std::vector<std::size_t> lengths);

  /// Returns "circulant", or the cycle lengths with the largest first, such as "9,9,1". Equal types
  /// give equal texts.
  std::string text() const;
  /// Returns the number of vertices, which is the sum of the cycle lengths. Returns nothing for the
  /// type "circulant", which fits every odd number.
  std::optional<std::size_t> order() const;
  /// Returns the cycle lengths on `order` vertices, largest first. The list is empty if this type
  /// does not fit that number of vertices.
  std::vector<std::size_t> lengths_on(std::size_t order) const;

 private:
  /// The cycle lengths, largest first. Empty for the type "circulant", a single cycle of any
  /// length.
  std::vector<std::size_t> lengths_;
};

}  // namespace tfvs::verify
