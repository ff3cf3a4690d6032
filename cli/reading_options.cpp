#include "tfvs/cli/reading_options.hpp"

#include "tfvs/cli/common_options.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/reading_flags.hpp"
#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/ties.hpp"
#include "tfvs/report/solution.hpp"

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
  return {
      {"--weights", "FILE", "Read the vertex weights from rows of name,weight (default: all 1)"},
      {"--round-weights", "PLACES", "Round the weights to this many decimal places"}};
}

Option ties_option(const std::string& help) {
  return {"--ties", "T", help, {"open", "break", "error"}};
}

Options reading_options() {
  Option format{"--input-format", "F", "The format of the input (default: detected from the file)"};
  for (const auto& [name, meaning] : io::format_names()) format.choices.emplace_back(name);
  return {
      format,
      {"--unranked",
       "U",
       "Ignore the items that a ballot omits, or rank them last (default ignore)",
       {"ignore", "last"}},
      {"--opposite",
       "O",
       "If two items beat each other, let the majority decide or keep a 2-cycle (default: keep for "
       "graph files and in any --class but tournament, otherwise majority)",
       {"majority", "keep"}},
      {"--shares",
       "S",
       "Whether counts and matrix entries are fractions of the wins, from 0 to 1",
       {"yes", "no"}},
      {"--delimiter", "D",
       "What separates a table's cells: comma, semicolon, tab, bar or space, as a word or as the "
       "character"},
      {"--header", "H", "Whether a table's first row is a header", {"yes", "no"}},
      {"--comments", "C", "Whether lines that begin with # or % are comments", {"yes", "no"}},
      {"--winner", "COLUMN",
       "The column of winners. Give any column by its header or its number from 1"},
      {"--loser", "COLUMN", "The column of losers or, with --sides, the column that says who lost"},
      {"--sides", "A,B", "The two columns that name the opponents in each match"},
      {"--scores", "A[,B]",
       "The opponents' two score columns, or one column with scores such as 2-1"},
      {"--verdict", "COLUMN", "The column that says which opponent won"},
      {"--first", "WORDS", "The words in the --verdict column that mean the first opponent won"},
      {"--second", "WORDS", "The words in the --verdict column that mean the second opponent won"},
      {"--drawn", "WORDS", "The words that mean a draw, with commas between them"},
      {"--unplayed", "WORDS", "The words that mean a match has no result"},
      {"--otherwise",
       "O",
       "What any other word in the --verdict column means",
       {"drawn", "unplayed"}},
      {"--draw", "A[,B]", "A column that marks draws, or two columns that are equal in a draw"},
      {"--tiebreak", "COLUMNS",
       "The columns that decide a drawn match, such as extra time and a shoot-out"},
      {"--count", "COLUMN", "The column that says how many times each row's result occurred"},
      {"--ignore", "COLUMNS", "Ignore these columns, whatever their headers say"},
      {"--missing", "WORDS",
       "The words that mean there is no opponent (default: NA, BYE and the like)"}};
}

ReadOptions read_options_of(const Arguments& arguments, ProgressBar& bar, const Stop& stop) {
  arguments.refuse_without("--weights", {"--round-weights"});
  ReadOptions options = io::read_options_from(flags_in(arguments));
  io::read_arcs_as_given(class_of(arguments), options);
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

void note_settled_pairs(const Instance& instance) {
  if (const std::string settled = report::opposite_pairs_text(instance); !settled.empty())
    note(settled);
}

void settle_ties(Instance& instance, const Arguments& arguments) {
  io::settle_ties(instance, arguments.text("--ties", "open"),
                  io::name_for_messages(arguments.text("FILE")));
}

SmallDigraph member_of(const Instance& instance, const Arguments& arguments) {
  return io::member_of({class_of(arguments)}, instance, arguments.text("FILE"));
}

}  // namespace tfvs::cli
