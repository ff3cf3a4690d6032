#include "tfvs/io/ballots/ballot_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/ballots/ballot_box.hpp"
#include "tfvs/io/ballots/ballot_columns.hpp"
#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

class BallotTableReader {
 public:
  BallotTableReader(const Source& source, Format format)
      : source_(source), table_(source), columns_(table_, format), box_(source) {
    if (columns_.has_voters_in_columns() && !source.options.columns.count.empty())
      source.fail(0, "--count names a column, but here each column is a ballot");
    std::vector<std::string> unused;
    for (const std::size_t column : columns_.unused())
      unused.push_back(columns_.names().name_of(column));
    if (!unused.empty())
      source.note(abridged(fmt::format("not using {}", fmt::join(unused, ", ")), 400));
    if (const std::optional<std::size_t> count = columns_.count())
      source.note("taking " + columns_.names().name_of(*count) + " for the number of voters");
  }

  Instance read_ranks() && {
    std::vector<std::string> names;
    for (const std::size_t column : columns_.used()) names.emplace_back(columns_.header()[column]);
    for (const std::string& name : distinct_names(source_, std::move(names), 1)) box_.item(name, 1);
    for_each_row([&](const TableRow& row) {
      refuse_cells_beyond_the_columns(row);
      Ballot ballot = ballot_for(row);
      for (std::uint32_t item = 0; item < columns_.used().size(); ++item)
        add_rank(ballot, item, row, columns_.used()[item]);
      box_.cast(std::move(ballot), row.line);
    });
    return count_ranks();
  }

  Instance read_ranks_by_column() && {
    std::vector<Ballot> ballots(columns_.used().size(), {.voters = 1, .entries = {}});
    const std::optional<std::size_t> names = columns_.item_names();
    std::uint32_t items = 0;
    for_each_row([&](const TableRow& row) {
      refuse_cells_beyond_the_columns(row);
      const std::string name(names ? row[*names] : std::to_string(items + 1));
      if (box_.item(name, row.line) != items)
        source_.fail(row.line, in_quotes(name) + " has a row already");
      for (std::size_t voter = 0; voter < ballots.size(); ++voter)
        add_rank(ballots[voter], items, row, columns_.used()[voter]);
      ++items;
    });
    for (Ballot& ballot : ballots) box_.cast(std::move(ballot), 0);
    return count_ranks();
  }

  Instance read_choices() && {
    // The table takes short rows at its top for titles, but they may be short ballots.
    const bool has_short_ballots_on_top =
        !columns_.has_header() && !table_.titles().empty() &&
        std::ranges::all_of(table_.titles(), [&](const TableRow& row) {
          return is_chosen_below(row[row.width() - 1]);
        });
    if (has_short_ballots_on_top) {
      for (const TableRow& row : table_.titles()) cast_choices(row);
    }
    for_each_row([&](const TableRow& row) { cast_choices(row); }, !has_short_ballots_on_top);
    return std::move(box_).count();
  }

  Instance read_choices_by_column() && {
    std::vector<Ballot> ballots;
    const bool has_counts = header_counts_voters();
    if (has_counts) source_.note("taking the header for the number of voters with each column");
    for (const std::size_t column : columns_.used()) {
      const TableRow& header = columns_.header();
      ballots.push_back({has_counts ? box_.voters_in(header[column], header.line) : 1, {}});
    }
    for_each_row([&](const TableRow& row) {
      refuse_cells_beyond_the_columns(row);
      for (std::size_t voter = 0; voter < ballots.size(); ++voter)
        add_choice(ballots[voter], row[columns_.used()[voter]], row.line);
    });
    for (Ballot& ballot : ballots) box_.cast(std::move(ballot), 0);
    return std::move(box_).count();
  }

 private:
  // Numbers that go 1, 2, 3 or 0, 1, 2 rather name the voters, unless the corner speaks of counts.
  bool header_counts_voters() const {
    const TableRow& header = columns_.header();
    const std::vector<std::size_t>& used = columns_.used();
    bool counts_up = true;
    for (std::size_t i = 0; i < used.size(); ++i) {
      const std::optional<std::uint64_t> number = parse_natural(header[used[i]]);
      if (!number) return false;
      counts_up &= i == 0 ? *number <= 1 : parse_natural(header[used[i - 1]]) == *number - 1;
    }
    const std::string corner = ascii_lower(header[0]);
    return !counts_up || corner.find("voters") != npos || corner.find("votes") != npos;
  }

  void for_each_row(const std::function<void(const TableRow&)>& visit,
                    bool has_titles = true) const {
    if (has_titles) table_.note_titles(0);
    if (columns_.has_header())
      source_.note(fmt::format("taking line {} for the header", columns_.header().line));
    SkippedLines others;
    const auto sort_row = [&](const TableRow& row) {
      const bool is_summary = names_a_summary(row[0]) && is_number(row[row.width() - 1]);
      is_summary || row[0] == "```" ? others.add(row.line, row[0]) : visit(row);
    };
    table_.for_each_row(columns_.has_header() ? 1 : 0, sort_row).tell(source_, "as a comment");
    others.tell(source_, "as a total or as markup");
  }

  Ballot ballot_for(const TableRow& row) const {
    const std::optional<std::size_t> count = columns_.count();
    return {count ? box_.voters_in(row[*count], row.line) : 1, {}};
  }

  void refuse_cells_beyond_the_columns(const TableRow& row) const {
    const std::size_t width =
        columns_.has_header() ? columns_.header().cells.size() : columns_.width();
    if (row.width() > width)
      source_.fail(row.line, fmt::format("this row has {} cells, and the table has {} columns",
                                         row.width(), width));
  }

  void add_rank(Ballot& ballot, std::uint32_t item, const TableRow& row, std::size_t column) {
    if (columns_.is_blank(row[column])) return;
    const std::optional<std::uint32_t> rank = doubled_rank_in(row[column]);
    if (!rank)
      source_.fail(
          row.line,
          fmt::format("{} in {} is not a rank; --missing names the words that stand for none",
                      in_quotes(row[column]), columns_.names().name_of(column)));
    has_rank_zero_ |= *rank == 0;
    if (*rank > greatest_rank_) {
      greatest_rank_ = *rank;
      place_of_greatest_ = fmt::format("{} in {} on line {}", in_quotes(row[column]),
                                       columns_.names().name_of(column), row.line);
    }
    ballot.entries.push_back({item, *rank});
  }

  Instance count_ranks() {
    Instance instance = std::move(box_).count();
    if (has_rank_zero_)
      source_.note("warning: 0 is taken for the best rank; if it means unranked, add --missing 0");
    if (greatest_rank_ > 2 * instance.names.size())
      source_.note(
          fmt::format("warning: {} is more than the number of items, {}. It is still taken for a "
                      "rank, of which the lowest is best; if that column has no ranks, name it "
                      "with --ignore",
                      place_of_greatest_, instance.names.size()));
    return instance;
  }

  bool is_chosen_below(std::string_view name) const {
    return std::ranges::any_of(columns_.rows(), [&](const TableRow& row) {
      return std::ranges::count(row.cells, name) > 0;
    });
  }

  // The items in the cell go below those that the ballot has.
  void add_choice(Ballot& ballot, std::string_view cell, std::size_t line) {
    if (columns_.is_blank(cell)) return;
    const std::uint32_t first_rank = ballot.entries.empty() ? 0 : ballot.entries.back().rank + 1;
    const bool is_markup = cell.find('<') != npos;
    for (const auto& [name, rank] : is_markup ? std::vector{RankedName{cell}} : parse_ranking(cell))
      ballot.entries.push_back({box_.item(name, line), first_rank + rank});
  }

  void cast_choices(const TableRow& row) {
    Ballot ballot = ballot_for(row);
    for (const std::size_t column : columns_.used()) add_choice(ballot, row[column], row.line);
    // A ballot further down may be longer than any in the sample.
    for (std::size_t column = columns_.width(); column < row.cells.size(); ++column)
      add_choice(ballot, row[column], row.line);
    box_.cast(std::move(ballot), row.line);
  }

  const Source& source_;
  Table table_;
  BallotColumns columns_;
  BallotBox box_;
  bool has_rank_zero_ = false;
  // Doubled, as all ranks are here.
  std::uint32_t greatest_rank_ = 0;
  std::string place_of_greatest_;
};

}  // namespace

Instance read_ranks(const Source& source) {
  return BallotTableReader(source, Format::ranks).read_ranks();
}

Instance read_ranks_by_column(const Source& source) {
  return BallotTableReader(source, Format::ranks_by_column).read_ranks_by_column();
}

Instance read_choices(const Source& source) {
  return BallotTableReader(source, Format::choices).read_choices();
}

Instance read_choices_by_column(const Source& source) {
  return BallotTableReader(source, Format::choices_by_column).read_choices_by_column();
}

}  // namespace tfvs::io
