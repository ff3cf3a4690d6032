#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs {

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
  pairs
};

/// What becomes of a pair that has results both ways.
enum class Opposite {
  /// The side with more wins gets the arc. With equally many, the pair is open.
  majority,
  /// The pair is a 2-cycle.
  keep
};

/// What the cells of a result stand for, beyond the words that are known. Case does not count.
struct ResultWords {
  std::vector<std::string> first_won{};
  std::vector<std::string> second_won{};
  std::vector<std::string> drawn{};
  std::vector<std::string> unplayed{};
  /// What every cell stands for that means nothing else.
  enum class Others { unreadable, drawn, unplayed } others = Others::unreadable;
};

/// The columns of a match list, by header or by number from 1. Those left empty are recognised.
struct Columns {
  /// Two columns.
  std::vector<std::string> sides{};
  /// The first of the sides always won.
  bool winner_first = false;
  /// Two columns, in the order of the sides, or one with results such as 2-1.
  std::vector<std::string> scores{};
  std::string verdict{};
  /// The verdict points to the side that lost.
  bool verdict_names_loser = false;
  /// How often the row's result came up.
  std::string count{};
  /// One column that marks draws, or two that are equal in a draw.
  std::vector<std::string> draw{};
  /// These say nothing, whatever they are called. A matrix can have such columns too.
  std::vector<std::string> ignored{};
  ResultWords words{};
  /// The cells that stand for no side, in place of NA, BYE and the like.
  std::vector<std::string> missing{};
  /// What decides a drawn match, tried in this order: a column of scores or of names, two columns
  /// of points, or the column of the result itself for the brackets in 1-1 (4-3).
  std::vector<std::string> tiebreak{};
};

/// How a table is written. What is absent is recognised.
struct Dialect {
  /// A space stands for any run of spaces and tabs.
  std::optional<char> delimiter{};
  std::optional<bool> has_header{};
  /// Whether the lines that begin with # or % are comments.
  std::optional<bool> has_comments{};
};

struct ReadOptions {
  /// Recognised from the content if absent.
  std::optional<Format> format{};
  /// A ballot ranks what it omits below all that it lists.
  bool unranked_last = false;
  Columns columns{};
  /// Receives warnings, and what was assumed about the file.
  std::function<void(const std::string&)> note{};
  Dialect dialect{};
  /// Weights are rounded to this many decimal places.
  std::optional<unsigned> weight_places{};
  /// Ends the reading with Stopped.
  Stop stop{};
  /// Told now and then how many bytes a pass over a long file has covered. An unknown total is 0.
  std::function<void(std::size_t done, std::size_t total)> progress{};
  /// Graph files may hold loops and 2-cycles, which are otherwise an error.
  bool allow_short_cycles = false;
  /// If absent, graph files keep their 2-cycles, and tables, matrices and ballots go by majority.
  std::optional<Opposite> opposite{};
  /// Whether a count, or an entry of a matrix, is a share from 0 to 1 whose rest went to the other
  /// side. If absent it is not, and a file that looks as if it were is refused.
  std::optional<bool> shares{};
};

}  // namespace tfvs
