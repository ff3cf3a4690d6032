#pragma once

// Files of many small tournaments, read without the names and weights of an Instance.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// Parses a line of digraph6, or an upper triangle. The message of an InputError names no file.
SmallTournament parse_small_tournament(std::string_view line);

/// Like the overload above, but the message of an InputError names the file and the line.
SmallTournament parse_small_tournament(std::string_view line, const std::string& file,
                                       std::size_t number);

/// The tournaments in a file of any format. An empty file has none.
std::vector<SmallTournament> read_small_tournaments(const std::string& path,
                                                    const ReadOptions& options);

/// Streams the lines for parse_small_tournament, with their numbers. The one digraph of a file in
/// another format comes as digraph6, with the number 0.
void read_tournament_lines(const std::string& path, const ReadOptions& options,
                           const std::function<void(std::string_view, std::size_t)>& take);

}  // namespace tfvs::io
