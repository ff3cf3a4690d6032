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
  /// The names that --input-format takes, with spaces between. Reports use the first.
  std::string_view names{};
  /// What messages call the format, such as "a Pajek network".
  std::string_view title{};
  /// Absent for a format that is refused.
  std::optional<Format> id{};

  /// The first bytes of a binary format.
  std::string_view signature{};
  /// Whether the text declares itself to be in this format. That outranks the file's ending.
  bool (*is_announced)(const Source&) = nullptr;
  /// The endings of file names, with spaces between.
  std::string_view endings{};
  /// Whether the text has the shape of this format. The file's ending outranks that.
  bool (*has_shape)(const Source&) = nullptr;

  /// The reader. Null for a refused format, and for the streamed ones with a digraph on each line.
  void (*read)(const Source&, const TakeInstance&) = nullptr;
  /// For a refused format: advice on how to convert the file.
  std::string_view conversion{};

  std::string name() const { return std::string(names.substr(0, names.find(' '))); }
};

const InputFormat& format_with(Format id);

/// The format that the options name, or else the one that the text or the file's name shows. Null
/// if there is none, for then the text can only be a table. Throws InputError if the format is
/// refused, or if two formats fit.
const InputFormat* format_of(const Source& source);

/// Throws InputError for the undecoded bytes of a format that is not text.
void refuse_binary_formats(std::string_view bytes, const std::string& file);

/// The format that the first bytes of a long file show, if it has one digraph on each line.
std::optional<Format> streamed_format_of(const Source& head);

/// Every name that --input-format takes.
std::vector<std::pair<std::string, Format>> format_names();

/// The title of the format with this name, as found in Instance::format.
std::string_view title_of_format(std::string_view name);

}  // namespace tfvs::io
