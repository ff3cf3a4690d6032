// Match lists. Every possible reading is tried on every row, and those that fit have to agree.

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "tfvs/io/formats.hpp"
#include "tfvs/io/majority.hpp"
#include "tfvs/io/match_columns.hpp"
#include "tfvs/io/match_header.hpp"

namespace tfvs {
namespace {

constexpr const char* column_flags = "--winner and --loser, or --sides with --scores or --verdict";

struct Trial {
  Reading reading;
  /// For each row up to the first that fails: the winner's column + 1, or 0 for no winner.
  std::vector<std::uint16_t> winners{};
  std::size_t failed_line = 0;
  std::string failure{};
};

class MatchReader {
 public:
  explicit MatchReader(const Source& source) : source_(source), table_(source) {
    const auto header = find_header(table_);
    if (header) header_ = table_.sample()[*header];
    first_row_ = header ? *header + 1 : 0;
    table_.note_skipped_lines(header.value_or(0));
  }

  Instance read() const {
    if (first_row_ == table_.sample().size()) {
      table_.for_each_row(0, [](const TableRow&) {});
      source_.fail(header_.line, "there are no matches in this file");
    }
    const Reading reading = choose_reading();
    source_.note("reading " + reading.describe(header_));
    return read_as(reading);
  }

 private:
  void for_each_match(const std::function<void(const TableRow&)>& visit) const {
    const std::size_t columns =
        (header_.cells.empty() ? table_.sample().front() : header_).cells.size();
    table_.for_each_row(first_row_, [&](const TableRow& row) {
      // Files that were joined repeat their header.
      if (row.cells == header_.cells) return;
      if (row.width() > columns) {
        source_.fail(row.line,
                     fmt::format("this row has {} cells, and the first has {}; a name with "
                                 "the delimiter in it needs quotation marks",
                                 row.width(), columns));
      }
      visit(row);
    });
  }

  static std::string fault_in_sides(const Reading& reading, const TableRow& row) {
    const std::string_view first = row[reading.sides[0]];
    const std::string_view second = row[reading.sides[1]];
    if (first.empty() || second.empty()) return "truncated row: a side is missing";
    if (first == second) return "a loop: " + in_quotes(first) + " plays itself";
    if (first.find('\n') != std::string_view::npos || second.find('\n') != std::string_view::npos) {
      return "a name runs over several lines; is a quotation mark not closed?";
    }
    return "";
  }

  void try_row(Trial& trial, const TableRow& row) const {
    const Reading& reading = trial.reading;
    trial.failure = fault_in_sides(reading, row);
    const std::optional<Outcome> outcome = reading.outcome(row);
    if (trial.failure.empty() && !outcome) {
      std::string cells;
      for (const std::size_t column : reading.result_columns)
        cells += (cells.empty() ? "" : " and ") + in_quotes(row[column]);
      trial.failure = fmt::format("cannot tell the result from {}, reading {}", cells,
                                  reading.describe(header_));
    }
    if (!trial.failure.empty()) {
      trial.failed_line = row.line;
      return;
    }
    const bool decided = outcome == Outcome::first_won || outcome == Outcome::second_won;
    trial.winners.push_back(static_cast<std::uint16_t>(
        decided ? reading.sides[outcome == Outcome::first_won ? 0 : 1] + 1 : 0));
  }

  Reading choose_reading() const {
    std::vector<Trial> trials;
    for (Reading& reading :
         possible_readings(source_, header_, std::span(table_.sample()).subspan(first_row_))) {
      trials.push_back({std::move(reading)});
    }
    const std::size_t top_line = table_.sample()[first_row_ == 0 ? 0 : first_row_ - 1].line;
    if (trials.empty()) {
      source_.fail(top_line, fmt::format("cannot tell which columns say who won; name them with {}",
                                         column_flags));
    }
    for_each_match([&](const TableRow& row) {
      for (Trial& trial : trials) {
        if (trial.failed_line == 0) try_row(trial, row);
      }
    });
    const Trial& best = *std::max_element(
        trials.begin(), trials.end(),
        [](const Trial& a, const Trial& b) { return a.winners.size() < b.winners.size(); });
    if (best.failed_line != 0) source_.fail(best.failed_line, best.failure);
    for (const Trial& other : trials) {
      const bool same_sides = std::is_permutation(
          best.reading.sides.begin(), best.reading.sides.end(), other.reading.sides.begin());
      if (other.failed_line == 0 && (!same_sides || other.winners != best.winners)) {
        source_.fail(top_line, fmt::format("two readings are possible: {}; or {}. Choose with {}",
                                           best.reading.describe(header_),
                                           other.reading.describe(header_), column_flags));
      }
    }
    return best.reading;
  }

  std::optional<std::size_t> count_column(const Reading& reading) const {
    const auto named = std::find_if(header_.cells.begin(), header_.cells.end(), names_a_count);
    if (reading.kind != Reading::Kind::winner_first || named == header_.cells.end())
      return std::nullopt;
    source_.note("reading " + in_quotes(*named) + " as the number of such results");
    return named - header_.cells.begin();
  }

  std::int64_t count_in(const TableRow& row, std::size_t column) const {
    // Small enough that the largest file cannot overflow a total.
    constexpr std::uint64_t max_count = 4'000'000'000;
    const auto count = parse_natural(row[column]);
    if (!count || *count > max_count) {
      source_.fail(row.line, fmt::format("{} is not a count from 0 to {}", in_quotes(row[column]),
                                         max_count));
    }
    return static_cast<std::int64_t>(*count);
  }

  // Vertices go by name, so that the order of the rows changes nothing.
  std::vector<std::string> sorted_names(
      const Reading& reading, std::unordered_map<std::string, Vertex>& vertex_named) const {
    for_each_match([&](const TableRow& row) {
      for (const std::size_t side : reading.sides) vertex_named.try_emplace(row.cells[side]);
      source_.require_order_in_limit(row.line, vertex_named.size());
    });
    std::vector<std::string> names;
    names.reserve(vertex_named.size());
    for (const auto& [name, vertex] : vertex_named) names.push_back(name);
    std::sort(names.begin(), names.end());
    for (Vertex v = 0; v < names.size(); ++v) vertex_named[names[v]] = v;
    return names;
  }

  Instance read_as(const Reading& reading) const {
    std::unordered_map<std::string, Vertex> vertex_named;
    std::vector<std::string> names = sorted_names(reading, vertex_named);
    const std::optional<std::size_t> counts = count_column(reading);
    PairResults<std::int64_t> results;
    std::size_t unplayed = 0;
    for_each_match([&](const TableRow& row) {
      const Vertex first = vertex_named.at(row.cells[reading.sides[0]]);
      const Vertex second = vertex_named.at(row.cells[reading.sides[1]]);
      const std::optional<Outcome> outcome = reading.outcome(row);
      if (outcome == Outcome::first_won)
        results.add(first, second, counts ? count_in(row, *counts) : 1);
      if (outcome == Outcome::second_won) results.add(second, first, 1);
      if (outcome == Outcome::unplayed) ++unplayed;
    });
    if (unplayed > 0)
      source_.note(fmt::format("{} rows have no result, and count as unplayed", unplayed));
    Digraph digraph = std::move(results).majority(names.size());
    return named_instance(std::move(digraph), std::move(names));
  }

  const Source& source_;
  Table table_;
  TableRow header_;
  std::size_t first_row_ = 0;
};

}  // namespace

Instance read_matches(const Source& source) {
  return MatchReader(source).read();
}

}  // namespace tfvs
