#include "tfvs/cli/reading_options.hpp"

#include <fmt/core.h>

#include <array>

#include "tfvs/io/files.hpp"
#include "tfvs/io/tables/splitter.hpp"
#include "tfvs/io/tables/weights_file.hpp"

namespace tfvs::cli {
namespace {

constexpr std::array<std::pair<const char*, Format>, 16> format_names{{
    {"digraph6", Format::digraph6},
    {"upper", Format::upper},
    {"pace", Format::pace},
    {"preflib", Format::preflib},
    {"matches", Format::matches},
    {"matrix", Format::matrix},
    {"dot", Format::dot},
    {"json", Format::json},
    {"edges", Format::matches},
    {"csv", Format::matches},
    {"tsv", Format::matches},
    {"soc", Format::preflib},
    {"soi", Format::preflib},
    {"toc", Format::preflib},
    {"toi", Format::preflib},
    {"wmd", Format::preflib},
}};

constexpr std::array<std::pair<const char*, char>, 5> delimiter_names{
    {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}}};

// A row of CSV, so that a word with a comma can stand in quotation marks.
std::vector<std::string> list_in(const Arguments& arguments, const std::string& name) {
  const std::string text = arguments.text(name);
  Splitter splitter(text, ',');
  if (!splitter.next_line()) return {};
  const TableRow& row = splitter.cut();
  if (splitter.unclosed() != 0) return {text};
  return {row.cells.begin(), row.cells.end()};
}

std::vector<std::string> one_or_two_columns(const Arguments& arguments, const std::string& name) {
  std::vector<std::string> columns = list_in(arguments, name);
  if (columns.size() <= 2) return columns;
  const std::string text = arguments.text(name);
  return {text.substr(0, text.find(',')), text.substr(text.find(',') + 1)};
}

Columns columns_of(const Arguments& arguments) {
  Columns columns{.sides = one_or_two_columns(arguments, "--sides"),
                  .scores = one_or_two_columns(arguments, "--scores"),
                  .verdict = arguments.text("--verdict"),
                  .count = arguments.text("--count"),
                  .draw = one_or_two_columns(arguments, "--draw"),
                  .ignored = list_in(arguments, "--ignore"),
                  .words = {list_in(arguments, "--first"), list_in(arguments, "--second"),
                            list_in(arguments, "--drawn"), list_in(arguments, "--unplayed")},
                  .missing = list_in(arguments, "--missing")};
  if (columns.sides.size() == 1)
    arguments.refuse("--sides", "two columns with a comma between them");
  arguments.refuse_together("--scores", "--verdict");
  for (const char* flag : {"--winner", "--loser"})
    arguments.refuse_with(flag, {"--scores", "--verdict"});
  if (arguments.has("--winner") && arguments.has("--loser")) {
    arguments.refuse_together("--winner", "--sides");
    columns.sides = {arguments.text("--winner"), arguments.text("--loser")};
    columns.winner_first = true;
  } else if (arguments.has("--winner") || arguments.has("--loser")) {
    if (!arguments.has("--sides"))
      throw InputError("--winner and --loser go together, or one of them with --sides");
    columns.verdict_names_loser = arguments.has("--loser");
    columns.verdict = arguments.text("--winner") + arguments.text("--loser");
  }
  return columns;
}

std::optional<bool> answer_to(const Arguments& arguments, const std::string& name) {
  return arguments.has(name) ? std::optional(arguments.text(name) == "yes") : std::nullopt;
}

std::string first_open_pair(const Instance& instance) {
  const Digraph& digraph = instance.digraph;
  for (Vertex u = 0;; ++u) {
    const Vertex v = (digraph.vertices() - digraph.out(u) - digraph.in(u)).first_from(u + 1);
    if (v < digraph.order())
      return in_quotes(instance.names[u]) + " and " + in_quotes(instance.names[v]);
  }
}

}  // namespace

Options weights_options() {
  return {{"--weights", "FILE", "Rows of name,weight (default: all 1)"},
          {"--round-weights", "PLACES", "Round them to so many decimal places"}};
}

Option ties_option(const std::string& help) {
  return {"--ties", "T", help, {"open", "break", "error"}};
}

Options reading_options() {
  Option format{"--input-format", "F", "Override what the content suggests"};
  for (const auto& [name, meaning] : format_names) format.choices.emplace_back(name);
  Option delimiter{"--delimiter", "D", "What stands between the cells of a table"};
  for (const auto& [name, meaning] : delimiter_names) delimiter.choices.emplace_back(name);
  return {
      format,
      {"--unranked",
       "U",
       "What a ballot says of what it omits (default ignore)",
       {"ignore", "last"}},
      delimiter,
      {"--header", "H", "Whether a table's first row is a header", {"yes", "no"}},
      {"--comments", "C", "Whether lines that begin with # or % are comments", {"yes", "no"}},
      {"--winner", "COLUMN", "The column of winners, by header or by number from 1"},
      {"--loser", "COLUMN", "The column of losers; with --sides, one that says which side lost"},
      {"--sides", "A,B", "The columns of the two sides"},
      {"--scores", "A[,B]", "Their two score columns, or one with results such as 2-1"},
      {"--verdict", "COLUMN", "The column that says which side won"},
      {"--first", "WORDS", "What it has for the first side"},
      {"--second", "WORDS", "What it has for the second side"},
      {"--drawn", "WORDS", "What stands for a draw"},
      {"--unplayed", "WORDS", "What stands for no result"},
      {"--draw", "A[,B]", "A column that marks draws, or two that are equal in a draw"},
      {"--count", "COLUMN", "How often the row's result came up"},
      {"--ignore", "COLUMNS", "Columns that say nothing, whatever they are called"},
      {"--missing", "WORDS", "What stands for no side (default NA, BYE and the like)"}};
}

ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop) {
  ReadOptions options{.unranked_last = arguments.text("--unranked") == "last",
                      .columns = columns_of(arguments),
                      .note = note,
                      .dialect = {.has_header = answer_to(arguments, "--header"),
                                  .has_comments = answer_to(arguments, "--comments")},
                      .stop = stop,
                      .progress = std::ref(bar),
                      .allow_short_cycles = true};
  for (const auto& [name, format] : format_names) {
    if (arguments.text("--input-format") == name) options.format = format;
  }
  for (const auto& [name, delimiter] : delimiter_names) {
    if (arguments.text("--delimiter") == name) options.dialect.delimiter = delimiter;
  }
  arguments.refuse_without("--weights", {"--round-weights"});
  if (arguments.has("--round-weights"))
    options.weight_places =
        static_cast<unsigned>(arguments.natural("--round-weights", 0, 0, max_rounded_places));
  return options;
}

Instance weighted_instance_of(const Arguments& arguments, const Stop& stop) {
  ProgressBar bar("reading");
  const ReadOptions options = read_options_of(arguments, bar, stop);
  Instance instance = read_instance(arguments.text("FILE"), options);
  if (arguments.has("--weights")) read_weights(arguments.text("--weights"), instance, options);
  return instance;
}

bool settle_ties(Instance& instance, const Arguments& arguments) {
  const std::string ties = arguments.text("--ties", "open");
  const std::size_t open_pairs = ties == "open" ? 0 : instance.digraph.open_pairs();
  if (open_pairs == 0) return false;
  if (ties == "error") {
    throw InputError(
        name_for_messages(arguments.text("FILE")), 0,
        fmt::format("{} (tied or unplayed), such as {}; --ties open or --ties break accepts them",
                    counted(open_pairs, "open pair", "open pairs"), first_open_pair(instance)));
  }
  break_ties(instance);
  return true;
}

}  // namespace tfvs::cli
