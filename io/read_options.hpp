#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// The file formats that tfvs can read. docs/formats.md describes each format.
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

/// Says which arcs join two vertices when each has beaten the other at least once.
enum class Opposite {
  /// Of two vertices that have beaten each other, the one that won more often gets an arc to the
  /// other. If both won equally often, they get no arc.
  majority,
  /// Two vertices that have beaten each other get an arc in each direction, which makes a 2-cycle.
  keep
};

/// Says what the words in a table's result column mean, such as "H" for a win of the first
/// opponent. These words add to the words that tfvs knows. The case of the letters A to Z is
/// ignored.
struct ResultWords {
  std::vector<std::string> first_won{};
  std::vector<std::string> second_won{};
  std::vector<std::string> drawn{};
  std::vector<std::string> unplayed{};
  /// Says what to do with a word in a table's result column that neither the user nor tfvs has
  /// defined: report an error (`unreadable`), count a draw, or count the match as not played.
  enum class Others { unreadable, drawn, unplayed } others = Others::unreadable;
};

/// Says which columns hold what in a match list, a table with the result of one match in each row.
/// A column is given by its header or by its number, counting from 1. If a field is left empty,
/// tfvs tries to find the column from the table's content.
struct Columns {
  /// The two columns that name the two opponents of each match.
  std::vector<std::string> sides{};
  /// Whether the first column in `sides` always names the winner, and the second the loser.
  bool winner_first = false;
  /// The columns with the score of each match. Give either two columns of points, one for each
  /// opponent in the order of `sides`, or one column with scores such as 2-1.
  std::vector<std::string> scores{};
  /// The column that says who won each match, by the winner's name or by a word such as H (home) or
  /// A (away).
  std::string verdict{};
  /// Whether the column given in `verdict` says who lost each match, instead of who won.
  bool verdict_names_loser = false;
  /// The column that says how many times the result in each row occurred.
  std::string count{};
  /// The columns that show which matches were drawn. Give either one column that marks the draws,
  /// or two columns of numbers that are equal in a draw.
  std::vector<std::string> draw{};
  /// The columns that tfvs must not use, whatever their headers say. This list applies to a matrix
  /// as well as to a match list.
  std::vector<std::string> ignored{};
  /// The meanings of any words in the result column that tfvs does not know.
  ResultWords words{};
  /// The texts that mean "no opponent" in a cell where a name should be. If this list is not empty,
  /// it replaces the built-in list of NA, BYE and similar words.
  std::vector<std::string> missing{};
  /// The columns that pick a winner for a drawn match, in the order in which they are tried. Each
  /// tiebreak is a column of winners' names, a column of scores, or two columns of points. In a
  /// score such as 1-1 (4-3), the shoot-out in brackets decides. Without tiebreaks, draws stay
  /// draws.
  std::vector<std::string> tiebreak{};
};

/// Describes how a table, such as a CSV file, is written. If a field has no value, tfvs works the
/// value out from the table's content.
struct Dialect {
  /// The character that separates the cells of a row. A space stands for any run of spaces and
  /// tabs.
  std::optional<char> delimiter{};
  /// Whether the first row of the table holds the names of the columns.
  std::optional<bool> has_header{};
  /// Whether the lines of the table that begin with # or % are comments, instead of rows of data.
  std::optional<bool> has_comments{};
};

/// The options for reading an input file. With the defaults, tfvs works everything out from the
/// file, and refuses a file that could be read in two ways. The options then say which way is
/// meant.
struct ReadOptions {
  /// The format of the file. If no format is given, tfvs recognises it from the content and name.
  std::optional<Format> format{};
  /// Whether a ballot ranks the candidates that it omits below all the candidates that it lists. If
  /// false, a ballot says nothing about a candidate that it omits.
  bool unranked_last = false;
  Columns columns{};
  /// If set, this function is called with each warning, and with each note on what tfvs assumed
  /// about the file.
  std::function<void(const std::string&)> note{};
  Dialect dialect{};
  /// If set, the weights in a file of vertex weights are rounded to this many decimal places.
  std::optional<unsigned> weight_places{};
  /// Lets the caller cancel the reading. Once a stop is requested, the reader throws Stopped.
  Stop stop{};
  /// If set, this function is called now and then while a long file is read. `done` is the number
  /// of bytes that the current pass over the file has covered, out of `total`.
  std::function<void(std::size_t done, std::size_t total)> progress{};
  /// Whether a file in a graph format, such as DOT, may hold loops and 2-cycles. If false, a loop
  /// or a 2-cycle is an error.
  bool allow_short_cycles = false;
  /// Says which arcs join two vertices that have each beaten the other. By default, a file in a
  /// graph format keeps both arcs, and in tables, matrices and ballots the majority decides.
  std::optional<Opposite> opposite{};
  /// Whether the numbers in a table or matrix are fractions of the wins, so that 0.1 means that one
  /// opponent won 10% of the time and the other 90%. If unset, the numbers are read as counts of
  /// wins, and a file that seems to hold fractions causes an error or a warning.
  std::optional<bool> shares{};
};

}  // namespace tfvs
