#pragma once

// The options for reading as users name them, on the command line and in Python.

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

/// How many values a flag takes.
enum class FlagKind { one, one_or_two, many };

std::span<const std::pair<const char*, FlagKind>> all_reading_flags();

/// The values of each flag, by its name, such as "input-format".
using ReadingFlags = std::map<std::string, std::vector<std::string>>;

/// The options that the flags give, with loops and 2-cycles allowed. Throws InputError for flags
/// that are unknown or do not fit together.
ReadOptions read_options_from(const ReadingFlags& flags);

}  // namespace tfvs::io
