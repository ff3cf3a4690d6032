#pragma once

#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

inline constexpr unsigned max_rounded_places = 18;

/// Rows of `name,weight`, read once for any number of instances.
class WeightsFile {
 public:
  WeightsFile(std::string bytes, std::string name, const ReadOptions& options);
  /// Takes names with their weights as decimals. Messages give a row's place as its line.
  WeightsFile(const std::vector<std::pair<std::string, std::string>>& rows, std::string name,
              const ReadOptions& options);

  /// Sets the weights of `instance`. Throws InputError for an unknown, repeated or missing name.
  void apply_to(Instance& instance) const;

 private:
  struct Entry {
    std::string name;
    std::size_t line;
    Rational value;
    Weight units = 0;
  };

  void add(std::string_view name, std::string_view weight, std::size_t line,
           const ReadOptions& options);
  void convert_to_units();
  std::string rounding_hint() const;

  std::string name_;
  std::vector<Entry> entries_;
  /// The first row, if it was taken for a header because its weight is no number.
  std::string header_name_;
  std::string header_fault_;
  std::size_t header_line_ = 0;
  unsigned decimal_places_ = 0;
};

}  // namespace tfvs::io
