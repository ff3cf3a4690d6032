#include <algorithm>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/dot.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/write.hpp"

namespace tfvs::cli {
namespace {

std::string with_names_and_weights(const Instance& instance) {
  std::string text;
  for (Vertex v = 0; v < instance.names.size(); ++v) {
    if (const std::string number = std::to_string(v + 1); instance.names[v] != number)
      text += "% vertex " + number + ": " + io::printable(instance.names[v]) + "\n";
  }
  if (instance.decimal_places > 0)
    note("the weights are written in units of " + to_decimal(1, instance.decimal_places));
  return text +
         io::to_pace(instance.digraph, instance.is_weighted() ? instance.weights : Weights());
}

// A table's cells are trimmed when they are read, and a row of an edge list ends at its line's end.
void require_names_fit_a_table(const Instance& instance, const std::string& format) {
  for (const std::string& name : instance.names) {
    if (name.empty() || io::trimmed(name) != name ||
        name.find_first_of(format == "edges" ? "\n\r" : "\r") != io::npos) {
      throw InputError("the name " + io::in_quotes(name) +
                       " would not read back from a table; --format dot keeps it");
    }
  }
}

std::string converted(const Instance& instance, const std::string& format) {
  if (format == "pace") return with_names_and_weights(instance);
  if (instance.is_weighted()) note("the weights are left out; only --format pace holds them");
  if (format == "digraph6") return io::to_digraph6(instance.digraph) + "\n";
  if (format == "dot") return io::to_dot(instance);
  require_names_fit_a_table(instance, format);
  if (instance.digraph.has_short_cycles())
    note(
        "warning: if tfvs reads this table back, it skips the loops, and keeps the 2-cycles only "
        "with --opposite keep; the formats dot, pace and digraph6 keep both");
  if (format == "matrix") return io::to_matrix(instance);
  if (const auto odd = std::ranges::find_if(instance.names, io::means_nobody);
      odd != instance.names.end())
    note("warning: " + io::in_quotes(*odd) +
         " would be read back as a missing name; --format matrix keeps it");
  return io::to_edge_list(instance);
}

int run_convert(const Arguments& arguments) {
  require_usable_files(arguments, {}, {"FILE", "--weights"});
  const std::string format = arguments.text("--format", "edges");
  const auto take = [&](Instance instance) {
    note_settled_pairs(instance);
    settle_ties(instance, arguments);
    print(converted(instance, format));
  };
  // Only digraph6 has room for several inputs.
  if (format == "digraph6" && !arguments.has("--weights")) {
    ProgressBar bar("reading", true);
    read_instances(arguments.text("FILE"), read_options_of(arguments, bar), take);
  } else {
    take(weighted_instance_of(arguments, {}));
  }
  return exit_done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Convert an input to an edge list, a matrix or a graph file",
          Options{{"FILE", "", "Match results, ballots, a matrix or a graph; - is standard input"},
                  {"--format",
                   "F",
                   "The output format (default edges)",
                   {"edges", "matrix", "dot", "pace", "digraph6"}},
                  ties_option("Leave tied or unplayed pairs without an arc (open, the default), "
                              "pick a winner (break), or refuse them (error)")} +
              weights_options() + reading_options(),
          {"tfvs convert results.csv", "tfvs convert results.csv --format dot > results.dot"},
          run_convert};
}

}  // namespace tfvs::cli
