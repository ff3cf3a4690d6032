#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tfvs::verify {

/// The cycle lengths of a prescribed automorphism, or one cycle through all vertices of any order.
class CycleType {
 public:
  /// Takes "circulant", or lengths such as "9,9,1". Throws InputError.
  explicit CycleType(const std::string& text);

  /// Takes lengths that are odd and falling. A single cycle becomes "circulant".
  static CycleType of(std::vector<std::size_t> lengths);

  /// The text with the lengths falling, which is equal for equal types.
  std::string text() const;
  /// The sum of the lengths. Absent for "circulant".
  std::optional<std::size_t> order() const;
  /// The lengths on `order` vertices, falling. Empty if the type has no such order.
  std::vector<std::size_t> lengths_on(std::size_t order) const;

 private:
  /// Empty for "circulant".
  std::vector<std::size_t> lengths_;
};

}  // namespace tfvs::verify
