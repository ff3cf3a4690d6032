#pragma once

// The table of input formats: how each is recognised, and how it is read or else converted.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

struct InputFormat {
  /// For --input-format, with spaces between. The answer gives the first.
  std::string_view names{};
  /// For sentences, such as "a Pajek network".
  std::string_view title{};
  /// Absent for a format that is refused.
  std::optional<Format> id{};

  /// The first bytes of a binary format.
  std::string_view signature{};
  /// Whether the text says that it is in this format. That outranks the ending of its name.
  bool (*is_announced)(const Source&) = nullptr;
  /// With spaces between.
  std::string_view endings{};
  /// Whether the text has the shape of this format. The ending of its name outranks that.
  bool (*has_shape)(const Source&) = nullptr;

  /// Null for the formats with one digraph on each line, which are streamed, and for those refused.
  void (*read)(const Source&, const TakeInstance&) = nullptr;
  /// What to do with a file that is refused.
  std::string_view conversion{};

  std::string name() const { return std::string(names.substr(0, names.find(' '))); }
};

const InputFormat& format_with(Format id);

/// The format that the options name, or else the one that the text or its name shows. Null if
/// there is none, for then it can only be a table. Throws InputError if the format is refused, or
/// could be either of two.
const InputFormat* format_of(const Source& source);

/// Throws InputError for the undecoded bytes of a format that is not text.
void refuse_binary_formats(std::string_view bytes, const std::string& file);

/// From the first bytes of a long file: its format, if that has one digraph on each line.
std::optional<Format> streamed_format_of(const Source& head);

/// Every name that --input-format takes.
std::vector<std::pair<std::string, Format>> format_names();

/// The title for Instance::format.
std::string_view title_of_format(std::string_view name);

}  // namespace tfvs::io
