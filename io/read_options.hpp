#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// The formats that can be read. docs/formats.md describes each.
enum class Format {
  digraph6,
  upper,
  pace,
  preflib,
  matches,
  matrix,
  dot,
  json,
  graphml,
  gexf,
  gml,
  pajek,
  matrix_market,
  node_link,
  tgf,
  adjacency,
  pairs,
  arcs,
  rankings,
  blt,
  ranks,
  ranks_by_column,
  choices,
  choices_by_column
};

/// What becomes of a pair that has results both ways.
enum class Opposite {
  /// The side with more wins gets the arc. With equally many, the pair is open.
  majority,
  /// Both arcs are kept, so the pair is a 2-cycle.
  keep
};

/// The words that a column of results uses, beyond those that tfvs knows. Case does not count.
struct ResultWords {
  std::vector<std::string> first_won{};
  std::vector<std::string> second_won{};
  std::vector<std::string> drawn{};
  std::vector<std::string> unplayed{};
  /// The meaning of any other cell. An unreadable cell is an error.
  enum class Others { unreadable, drawn, unplayed } others = Others::unreadable;
};

/// Names the columns of a match list, which has one result in each row. A column is given by its
/// header or by its number from 1. tfvs recognises the columns that are left empty here.
struct Columns {
  /// The two columns that name the opponents.
  std::vector<std::string> sides{};
  /// Whether the first of the two sides is always the winner.
  bool winner_first = false;
  /// Two columns of points, in the order of `sides`, or one column with results such as 2-1.
  std::vector<std::string> scores{};
  /// The column that says who won, by name or by a word such as H or A.
  std::string verdict{};
  /// Whether the column `verdict` points to the side that lost, and not to the winner.
  bool verdict_names_loser = false;
  /// The column that says how often the row's result came up.
  std::string count{};
  /// One column that marks draws, or two that are equal in a draw.
  std::vector<std::string> draw{};
  /// Columns to pass over, whatever their headers say. A matrix can have such columns too.
  std::vector<std::string> ignored{};
  ResultWords words{};
  /// The cells that mean "no opponent", in place of NA, BYE and the like.
  std::vector<std::string> missing{};
  /// What decides a drawn match, tried in this order: a column of scores or of names, two columns
  /// of points, or the column of the result itself for the brackets in 1-1 (4-3).
  std::vector<std::string> tiebreak{};
};

/// How a table is written. tfvs recognises whatever is left absent here.
struct Dialect {
  /// The character between cells. A space stands for any run of spaces and tabs.
  std::optional<char> delimiter{};
  /// Whether the first row names the columns.
  std::optional<bool> has_header{};
  /// Whether the lines that begin with # or % are comments.
  std::optional<bool> has_comments{};
};

/// How to read a file. The defaults recognise everything from the content, and refuse a file that
/// could be read in two ways. The options settle such a file.
struct ReadOptions {
  /// The file's format. If absent, it is recognised from the content.
  std::optional<Format> format{};
  /// Whether a ballot ranks the alternatives that it omits below all that it lists.
  bool unranked_last = false;
  Columns columns{};
  /// Receives warnings, and what was assumed about the file.
  std::function<void(const std::string&)> note{};
  Dialect dialect{};
  /// If present, weights are rounded to this many decimal places.
  std::optional<unsigned> weight_places{};
  /// Ends the reading early, which then throws Stopped.
  Stop stop{};
  /// Told now and then how many bytes a pass over a long file has covered. An unknown total is 0.
  std::function<void(std::size_t done, std::size_t total)> progress{};
  /// Whether a graph file may hold loops and 2-cycles, which are otherwise an error.
  bool allow_short_cycles = false;
  /// What becomes of a pair with results both ways. If absent, graph files keep their 2-cycles, and
  /// tables, matrices and ballots go by majority.
  std::optional<Opposite> opposite{};
  /// Whether a count, or an entry of a matrix, is a share from 0 to 1 whose rest went to the other
  /// side. If absent, numbers are wins, and a file that seems to hold shares is refused.
  std::optional<bool> shares{};
};

}  // namespace tfvs
