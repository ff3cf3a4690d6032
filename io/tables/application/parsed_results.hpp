#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// The most words that a message lists. unreadable_words() gives one more if there are too many.
inline constexpr std::size_t max_listed_words = 12;

/// All rows of a table under one reading. Each is a result, or is counted as skipped for a reason.
class ParsedResults {
 public:
  /// Throws InputError for a row that no reading of these sides could take.
  ParsedResults(const MatchTable& table, Reading reading);

  const Reading& reading() const { return reading_; }
  /// The rows whose result or count makes no sense under this reading, and some of their cells.
  const SkippedLines& unreadable() const { return unreadable_; }
  const std::vector<std::string>& unreadable_words() const { return unreadable_words_; }
  /// The rows that could as well be comments.
  const SkippedLines& marked() const { return marked_; }
  std::size_t decided() const { return decided_; }
  bool has_results() const { return !results_.empty(); }

  /// The first line that `other` reads otherwise, or that only `other` decides. 0 if there is none.
  std::size_t first_difference(const ParsedResults& other) const;
  Instance instance() const;
  void note_skipped_rows() const;

 private:
  // The winner and the loser of one decided match.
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
  /// The names, sorted so that the order of the rows changes nothing.
  std::vector<std::string> names_;
  std::vector<Result> results_;
  std::vector<MatchOutcome> outcomes_;
  /// If there is a column of counts: the whole part of each result's count, and any fractions.
  std::vector<std::uint32_t> counts_;
  std::vector<std::pair<std::size_t, Rational>> fractions_;
  std::size_t decided_ = 0;
  SkippedLines unreadable_, marked_, comments_, headers_, sections_, byes_, loops_, unplayed_;
  std::vector<std::string> unreadable_words_;
};

/// The row in words, such as "line 2: ash beat birch". Empty if the row is no result.
std::string sentence_for(const Reading& reading, const TableRow& row, const Columns& wanted);

}  // namespace tfvs::io
