#pragma once

// This header turns the flags for reading files, as users write them on the command line and in
// Python, into ReadOptions.

#include <array>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

inline constexpr std::array<std::pair<const char*, char>, 11> delimiter_names{{{"comma", ','},
                                                                               {"semicolon", ';'},
                                                                               {"tab", '\t'},
                                                                               {"bar", '|'},
                                                                               {"space", ' '},
                                                                               {",", ','},
                                                                               {";", ';'},
                                                                               {"\t", '\t'},
                                                                               {"\\t", '\t'},
                                                                               {"|", '|'},
                                                                               {" ", ' '}}};

/// Says how many values a command-line flag takes.
enum class FlagKind { one, one_or_two, many };

std::span<const std::pair<const char*, FlagKind>> all_reading_flags();

/// Maps the name of each flag that the user gave, such as "input-format", to the flag's values.
using ReadingFlags = std::map<std::string, std::vector<std::string>>;

/// Converts the user's flags to options for reading a file. The options always allow loops and
/// 2-cycles. Throws InputError if a flag is unknown, has a bad value, or conflicts with another
/// flag.
ReadOptions read_options_from(const ReadingFlags& flags);

}  // namespace tfvs::io
