#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"

namespace tfvs {

enum class Format { digraph6, upper, pace, preflib, matches, matrix, dot };

/// The columns of a match list, by header or by number from 1. Those left empty are recognised.
struct Columns {
  /// Two columns.
  std::vector<std::string> sides{};
  /// The first of the sides always won.
  bool winner_first = false;
  /// Two columns, in the order of the sides, or one with results such as 2-1.
  std::vector<std::string> scores{};
  std::string verdict{};
};

struct ReadOptions {
  /// Recognised from the content if absent.
  std::optional<Format> format{};
  /// A ballot ranks what it omits below all that it lists.
  bool unranked_last = false;
  Columns columns{};
  /// Receives warnings, and what was assumed about the file.
  std::function<void(const std::string&)> note{};
};

// All of these throw InputError with the file, line and cause. The path "-" is standard input.

/// digraph6 and upper triangles give one instance per line, and are read as a stream.
void read_instances(const std::string& path, const ReadOptions& options,
                    const std::function<void(Instance)>& take);

/// For a file with exactly one instance.
Instance read_instance(const std::string& path, const ReadOptions& options = {});

/// The same for the bytes of a file. `name` is for messages.
Instance parse_instance(std::string bytes, const std::string& name,
                        const ReadOptions& options = {});

/// Sets the weights from a file of `name,weight` rows.
void read_weights(const std::string& path, Instance& instance, const ReadOptions& options = {});

}  // namespace tfvs
