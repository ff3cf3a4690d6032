#pragma once

// These functions read files of many small tournaments. They give bare tournaments, without the
// vertex names and weights that an Instance has.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/small_tournament.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// Returns a function that gives the name of a vertex of `instance`, in quotation marks. `instance`
/// has to outlive the function.
NameOfVertex quoted_names(const Instance& instance);

/// Parses one tournament, written in digraph6 or as the bits of the upper triangle of its adjacency
/// matrix. Throws InputError, with a message that names no file, if the line is not such a
/// tournament.
SmallTournament parse_small_tournament(std::string_view line);

/// Parses one tournament, written in digraph6 or as the bits of the upper triangle of its adjacency
/// matrix. If the line is invalid, throws InputError that names `file` and the line number
/// `number`.
SmallTournament parse_small_tournament(std::string_view line, const std::string& file,
                                       std::size_t number);

/// Reads all the tournaments in a file of any format. An empty file gives an empty list.
std::vector<SmallTournament> read_small_tournaments(const std::string& path,
                                                    const ReadOptions& options);

/// Calls `take` with each tournament of a file, as an unparsed line for parse_small_tournament(),
/// and with the line's number. If the file's format does not have one digraph on each line, each
/// digraph is converted to digraph6 and passed with the number 0.
void read_digraph_lines(const std::string& path, const ReadOptions& options,
                        const std::function<void(std::string_view, std::size_t)>& take);

}  // namespace tfvs::io
