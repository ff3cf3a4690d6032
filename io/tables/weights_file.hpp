#pragma once

#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

inline constexpr unsigned max_rounded_places = 18;

/// Holds the vertex weights from a file of `name,weight` rows. The file is parsed once, and its
/// weights can then be applied to any number of instances.
class WeightsFile {
 public:
  WeightsFile(std::string bytes, std::string name, const ReadOptions& options);
  /// Takes the weights from `rows` instead of a file. Each row is a vertex's name and its weight,
  /// written as a decimal. Error messages give `name` as the file, and the row's position as the
  /// line.
  WeightsFile(const std::vector<std::pair<std::string, std::string>>& rows, std::string name,
              const ReadOptions& options);

  /// Sets the vertex weights of `instance`. Throws InputError if the file names an unknown vertex,
  /// names a vertex twice, or has no weight for some vertex.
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
  /// A first row whose weight is not a number is skipped as a header, and this is that row's first
  /// cell. If a vertex with this name then lacks a weight, the row was really data, and the error
  /// message points to its invalid weight.
  std::string header_name_;
  std::string header_fault_;
  std::size_t header_line_ = 0;
  unsigned decimal_places_ = 0;
};

}  // namespace tfvs::io
