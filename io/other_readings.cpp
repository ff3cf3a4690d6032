#include "tfvs/io/other_readings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "tfvs/io/ballots/ballot_columns.hpp"
#include "tfvs/io/ballots/ballot_signs.hpp"
#include "tfvs/io/ballots/ranking.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/graphs/adjacency_lists.hpp"
#include "tfvs/io/notation/neighbour_lists.hpp"
#include "tfvs/io/tables/read_table.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr auto ballot_tables = std::to_array<std::pair<Format, const char*>>({
    {Format::ranks, "each row is a voter, and each column has the ranks of one item"},
    {Format::ranks_by_column, "each column is a voter, and each row has the ranks of one item"},
    {Format::choices, "each row has a voter's choices, from the best down"},
    {Format::choices_by_column, "each column has a voter's choices, from the best down"},
});

// What --input-format adjacency would take the text for. Empty if that reading does not fit.
std::string as_adjacency_lists(const Source& source) {
  if (is_said_to_be_a_table(source.options)) return "";
  if (could_be_lists_without_colons(source))
    return "each line is a vertex and then those that it beats";
  return could_be_neighbour_lists(source) ? "each list holds the vertices that one vertex beats"
                                          : "";
}

// The lines of a message that each offer flags. A reading is offered only if it takes the file.
class Offers {
 public:
  explicit Offers(const Source& source) : source_(source) {}

  const std::string& lines() const { return lines_; }

  bool add(Format format, const std::string& meaning, const std::string& count_column = "") {
    ReadOptions options = source_.options;
    options.format = format;
    options.note = {};
    if (!count_column.empty()) options.columns.count = count_column;
    try {
      format_with(format).read({source_.name, source_.text, options}, [](const Instance&) {});
    } catch (const InputError&) {
      return false;
    }
    lines_ +=
        fmt::format("\n  --input-format {}{}  # {}", format_with(format).name(),
                    count_column.empty() ? "" : " --count " + shell_word(count_column), meaning);
    return true;
  }

  // Offers the readings that have just this fit, and returns whether there is one.
  bool add_ballots(const Table& table, BallotFit fit) {
    bool has_any = false;
    for (const auto& [format, meaning] : ballot_tables) {
      if (fit_as_ballots(table, format) != fit || !add(format, meaning)) continue;
      has_any = true;
      if (format == Format::choices) add_choices_with_counts(BallotColumns(table, format));
    }
    return has_any;
  }

  void add_lists() {
    if (const std::string meaning = as_adjacency_lists(source_); !meaning.empty())
      add(Format::adjacency, meaning);
    if (has_preference(first_content(source_.text, "#%")))
      add(Format::rankings, "each line is one ranking, and its commas are parts of names");
  }

 private:
  void add_choices_with_counts(const BallotColumns& columns) {
    const auto numbers = std::ranges::find_if(
        columns.unused(), [&](std::size_t column) { return columns.mostly(column, is_number); });
    if (!columns.count() && !columns.has_header() && numbers != columns.unused().end())
      add(Format::choices, "the same, where each row stands for so many voters",
          columns.names().reference_to(*numbers));
  }

  const Source& source_;
  std::string lines_;
};

// The message and the ending. The message loses its last lines if a screen has no room for both.
std::string with_room_for(std::string message, const std::string& ending) {
  while (fitted_to_screen(message + ending) != fitted_to_screen(message) + ending &&
         message.find("\n  --") != npos)
    message.erase(message.rfind('\n'));
  return message + ending;
}

}  // namespace

Instance read_undeclared_table(const Source& source) {
  const Table table(source);
  if (!source.options.columns.sides.empty()) return read_table(table, std::nullopt);
  Offers offers(source);
  if (offers.add_ballots(table, BallotFit::likely)) {
    offers.add_ballots(table, BallotFit::possible);
    offers.add_lists();
    offers.add(Format::matrix, "each cell says how often its row beat its column");
    const bool is_match_list = offers.add(Format::matches, "each row is the result of a match");
    source.fail(
        table.sample().front().line,
        "this table could be ballots. Give the flags that fit:" + offers.lines() +
            (is_match_list ? "" : "\nIf each row is a match, name its two sides with --sides."));
  }
  try {
    return read_table(table, std::nullopt);
  } catch (const InputError& refusal) {
    offers.add_ballots(table, BallotFit::possible);
    offers.add_lists();
    if (offers.lines().empty()) throw;
    throw InputError(with_room_for(
        refusal.what(),
        "\nIf these are no results of matches, give the flags that fit:" + offers.lines()));
  }
}

void warn_of_other_readings(const Source& source, const Instance& read) {
  if (source.options.format || !is_among(read.format, "matches json pairs")) return;
  if (const std::string meaning = as_adjacency_lists(source); !meaning.empty())
    source.note("warning: this could also be adjacency lists, where " + meaning +
                "; if so, add --input-format adjacency");
}

}  // namespace tfvs::io
