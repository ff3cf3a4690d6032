#pragma once

// This header gives access to the table of input formats. For each format, the table says how to
// recognise a file, and either how to read the file or how the user can convert it.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

struct InputFormat {
  /// The names by which --input-format selects this format, separated by spaces. Reports use the
  /// first name.
  std::string_view names{};
  /// The phrase by which messages call the format, such as "a Pajek network".
  std::string_view title{};
  /// The value that selects this format in ReadOptions. A format that tfvs recognises but does not
  /// read has no such value.
  std::optional<Format> id{};

  /// For a binary format, the bytes with which every file in that format begins.
  std::string_view signature{};
  /// Tests whether a file's text declares itself to be in this format, as a DOT file does with
  /// `digraph`. Such a declaration takes precedence over the ending of the file's name.
  bool (*is_announced)(const Source&) = nullptr;
  /// The file name endings that indicate this format, separated by spaces, such as "dot gv".
  std::string_view endings{};
  /// Tests whether a file's text looks like this format. This is the weakest evidence: the ending
  /// of the file's name takes precedence.
  bool (*has_shape)(const Source&) = nullptr;

  /// Reads a file in this format, and passes each digraph to the callback. The pointer is null for
  /// a format that tfvs does not read, and for the formats that are read line by line, such as
  /// digraph6.
  void (*read)(const Source&, const TakeInstance&) = nullptr;
  /// For a format that tfvs does not read, advice to the user on how to convert the file.
  std::string_view conversion{};

  std::string name() const { return std::string(names.substr(0, names.find(' '))); }
};

const InputFormat& format_with(Format id);

/// Finds the format of a file: the format that the options name, or else the format that the text
/// or the file's name shows. Returns null if nothing shows a format, and the text can then only be
/// a table. Throws InputError if tfvs does not read the format, or cannot choose between two
/// formats.
const InputFormat* format_of(const Source& source);

/// Throws InputError if `bytes`, the raw content of `file`, begin like a known binary format, such
/// as an Excel workbook or PDF.
void refuse_binary_formats(std::string_view bytes, const std::string& file);

/// Decides whether a long file has one digraph on each line, and so can be read line by line.
/// `head` holds the file's first bytes. Returns Format::digraph6 or Format::upper if so, and else
/// nothing.
std::optional<Format> streamed_format_of(const Source& head);

/// Returns every name that --input-format accepts, each with the format that it selects.
std::vector<std::pair<std::string, Format>> format_names();

/// Returns the phrase by which messages call a format, such as "a Pajek network" for the name
/// "pajek". `name` is a value of Instance::format. An unknown name gives the word "given".
std::string_view title_of_format(std::string_view name);

}  // namespace tfvs::io
