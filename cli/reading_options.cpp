#include "tfvs/cli/reading_options.hpp"

#include "tfvs/io/files.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/reading_flags.hpp"
#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/ties.hpp"

namespace tfvs::cli {
namespace {

// A row of CSV, so that a word with a comma can stand in quotation marks.
std::vector<std::string> list_in(const Arguments& arguments, const std::string& name) {
  const std::string text = arguments.text(name);
  io::Splitter splitter(text, ',');
  if (!splitter.next_line()) return {};
  const io::TableRow& row = splitter.cut();
  if (splitter.unclosed() != 0) return {text};
  return {row.cells.begin(), row.cells.end()};
}

std::vector<std::string> one_or_two_columns(const Arguments& arguments, const std::string& name) {
  std::vector<std::string> columns = list_in(arguments, name);
  if (columns.size() <= 2) return columns;
  const std::string text = arguments.text(name);
  return {text.substr(0, text.find(',')), text.substr(text.find(',') + 1)};
}

// Those of them that are given, without their dashes.
io::ReadingFlags flags_in(const Arguments& arguments) {
  io::ReadingFlags flags;
  for (const auto& [name, kind] : io::all_reading_flags()) {
    const std::string flag = "--" + std::string(name);
    if (!arguments.has(flag)) continue;
    flags[name] = kind == io::FlagKind::one          ? std::vector{arguments.text(flag)}
                  : kind == io::FlagKind::one_or_two ? one_or_two_columns(arguments, flag)
                                                     : list_in(arguments, flag);
  }
  return flags;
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
  for (const auto& [name, meaning] : io::format_names()) format.choices.emplace_back(name);
  return {
      format,
      {"--unranked",
       "U",
       "What a ballot says of what it omits (default ignore)",
       {"ignore", "last"}},
      {"--opposite",
       "O",
       "What results both ways become (default: majority, but graph files keep them as 2-cycles)",
       {"majority", "keep"}},
      {"--shares",
       "S",
       "Whether counts and entries are shares of the wins, from 0 to 1",
       {"yes", "no"}},
      {"--delimiter", "D",
       "Between the cells: comma, semicolon, tab, bar or space, or that character"},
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
      {"--otherwise", "O", "What all other words stand for", {"drawn", "unplayed"}},
      {"--draw", "A[,B]", "A column that marks draws, or two that are equal in a draw"},
      {"--tiebreak", "COLUMNS", "What decides a drawn match, such as extra time and a shoot-out"},
      {"--count", "COLUMN", "How often the row's result came up"},
      {"--ignore", "COLUMNS", "Columns that say nothing, whatever they are called"},
      {"--missing", "WORDS", "What stands for no side (default NA, BYE and the like)"}};
}

ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop) {
  arguments.refuse_without("--weights", {"--round-weights"});
  ReadOptions options = io::read_options_from(flags_in(arguments));
  options.note = note;
  options.stop = stop;
  options.progress = std::ref(bar);
  return options;
}

Instance weighted_instance_of(const Arguments& arguments, const Stop& stop) {
  ProgressBar bar("reading");
  const ReadOptions options = read_options_of(arguments, bar, stop);
  Instance instance = read_instance(arguments.text("FILE"), options);
  if (arguments.has("--weights")) read_weights(arguments.text("--weights"), instance, options);
  return instance;
}

void settle_ties(Instance& instance, const Arguments& arguments) {
  io::settle_ties(instance, arguments.text("--ties", "open"),
                  io::name_for_messages(arguments.text("FILE")));
}

}  // namespace tfvs::cli
