#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// When a table of matches has words in its result column that tfvs cannot interpret, the error
/// message lists at most this many of them. ParsedResults::unreadable_words() keeps one word more,
/// so that the caller can tell when there are too many.
inline constexpr std::size_t max_listed_words = 12;

/// The results of all the rows of a table of matches, under one interpretation of its columns (a
/// Reading). Each row either becomes a result, or is counted as skipped for a stated reason.
class ParsedResults {
 public:
  /// Parses every row of `table`, with the columns interpreted as `reading` says. A result that
  /// cannot be understood is only recorded. Throws InputError for a malformed row, such as a row
  /// with too few cells.
  ParsedResults(const MatchTable& table, Reading reading);

  const Reading& reading() const { return reading_; }
  /// Returns a summary of the rows whose result or count could not be understood.
  const SkippedLines& unreadable() const { return unreadable_; }
  /// Returns the first few distinct texts in result cells that could not be understood.
  const std::vector<std::string>& unreadable_words() const { return unreadable_words_; }
  /// Returns a summary of the table's rows that begin with # or %, and so could be either match
  /// results or comments.
  const SkippedLines& marked() const { return marked_; }
  std::size_t decided() const { return decided_; }
  bool has_results() const { return !results_.empty(); }

  /// Compares two interpretations of the same table. Returns the first line on which they disagree
  /// about who won, or about whether anyone won, or 0 if there is no such line. Rows that `other`
  /// finds unreadable or unplayed are not compared.
  std::size_t first_difference(const ParsedResults& other) const;
  Instance instance() const;
  void note_skipped_rows() const;

 private:
  // The line and the two opponents of one match. If the match has a winner, `first` is the winner.
  struct Result {
    std::uint32_t line;
    std::uint16_t first;
    std::uint16_t second;
  };

  class Reader;

  template <class Number>
  Instance instance_by() const;

  const MatchTable* table_;
  Reading reading_;
  /// The names of the vertices. They are sorted, so that the order of the table's rows does not
  /// affect the numbering of the vertices.
  std::vector<std::string> names_;
  std::vector<Result> results_;
  std::vector<MatchOutcome> outcomes_;
  /// For each entry of `results_`, how many such matches were played, if the table has a column for
  /// that. Cells that are not plain whole numbers, and cells that give the fraction of games won,
  /// have 0 here and are stored in `fractions_`.
  std::vector<std::uint32_t> counts_;
  std::vector<std::pair<std::size_t, Rational>> fractions_;
  std::size_t decided_ = 0;
  SkippedLines unreadable_, marked_, comments_, headers_, sections_, byes_, loops_, unplayed_;
  std::vector<std::string> unreadable_words_;
};

/// Describes one row of a table of matches for the user, as in "line 2: ash beat birch". `reading`
/// says what each column means. `wanted` holds the user's options for the table, which help to
/// recognise a bye. Returns "" if the row holds neither a win nor a draw.
std::string sentence_for(const Reading& reading, const TableRow& row, const Columns& wanted);

}  // namespace tfvs::io
