#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "tfvs/io/ballots/ballot.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Collects the ballots of a file, and turns them into majorities. Its functions throw InputError.
class BallotBox {
 public:
  explicit BallotBox(const Source& source) : source_(source) {}

  /// The number of the item with this name. Items are numbered from 0 as they first appear.
  std::uint32_t item(std::string_view name, std::size_t line);

  /// The number of voters in `text`, which must be a whole number.
  std::int64_t voters_in(std::string_view text, std::size_t line) const;

  /// Adds a ballot. An item that is on it several times counts at its best rank. The line is 0 for
  /// a ballot that has no line of its own.
  void cast(Ballot ballot, std::size_t line);

  /// The majorities between the items, which are sorted by name. Notes say what was counted.
  Instance count() &&;

 private:
  std::string in_words(const Ballot& ballot) const;

  const Source& source_;
  std::deque<std::string> names_;
  std::unordered_map<std::string_view, std::uint32_t> item_named_;
  std::vector<Ballot> ballots_;
  std::int64_t voters_ = 0;
  // For each item, one more than the index of the last ballot that had it.
  std::vector<std::size_t> last_ballot_;
  std::size_t first_line_ = 0;
  std::size_t first_line_with_repeat_ = 0;
};

}  // namespace tfvs::io
