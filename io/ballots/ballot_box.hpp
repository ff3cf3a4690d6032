#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "tfvs/io/ballots/ballot.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Collects the ballots of a file, and turns them into a digraph in which u beats v if more voters
/// prefer u to v than v to u. The functions throw InputError for invalid input.
class BallotBox {
 public:
  explicit BallotBox(const Source& source) : source_(source) {}

  /// Returns the number of the candidate called `name`, and adds the candidate if the name is new.
  /// Candidates are numbered from 0 in the order in which they first appear.
  std::uint32_t item(std::string_view name, std::size_t line);

  /// Parses `text` as a number of voters. Throws InputError, pointing to `line`, unless `text` is a
  /// whole number.
  std::int64_t voters_in(std::string_view text, std::size_t line) const;

  /// Adds a ballot. A candidate who is on the ballot several times counts at the best of those
  /// ranks. `line` is the ballot's line in the file, or 0 if the ballot has no line of its own.
  void cast(Ballot ballot, std::size_t line);

  /// Counts the ballots, and returns the digraph of the majorities between each two candidates,
  /// with the vertices sorted by name. Also sends the user notes on what was counted.
  Instance count() &&;

 private:
  std::string in_words(const Ballot& ballot) const;

  const Source& source_;
  std::deque<std::string> names_;
  std::unordered_map<std::string_view, std::uint32_t> item_named_;
  std::vector<Ballot> ballots_;
  std::int64_t voters_ = 0;
  // For each candidate, this holds 1 plus the index of the last ballot that listed the candidate,
  // or 0 if no ballot has. It is used to find a candidate who is listed twice on one ballot.
  std::vector<std::size_t> last_ballot_;
  std::size_t first_line_ = 0;
  std::size_t first_line_with_repeat_ = 0;
};

}  // namespace tfvs::io
