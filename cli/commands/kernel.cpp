#include "tfvs/report/kernel.hpp"

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/files.hpp"

namespace tfvs::cli {
namespace {

int run_kernel(const Arguments& arguments) {
  if (!arguments.has("--at-most")) throw InputError("kernel needs --at-most");
  arguments.refuse_with("--json", {"--format"});
  const std::size_t at_most = arguments.natural("--at-most", 0);
  const std::string file = io::name_for_messages(arguments.text("FILE"));
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  Instance instance = weighted_instance_of(arguments, stop);
  if (instance.is_weighted())
    throw InputError(file, 0, "kernel counts vertices, and takes no weights");
  settle_ties(instance, arguments);
  if (const auto reason =
          why_not_in(DigraphClass::tournament, instance.digraph, io::quoted_names(instance))) {
    throw InputError(
        file, 0,
        "kernel needs a tournament, and " + *reason +
            (instance.digraph.has_short_cycles() ? "" : "; --ties break completes it"));
  }
  const auto kernel = solver::vertex_kernel(Tournament(instance.digraph), at_most, stop);
  const std::string format =
      arguments.has("--json") ? "json" : arguments.text("--format", "digraph6");
  return present(report::kernel_report(instance, at_most, kernel, format), arguments);
}

}  // namespace

Command kernel_command() {
  return {
      "kernel",
      "Shrink a tournament before asking whether removing K vertices leaves no cycle",
      Options{{"FILE", "", "A tournament; - is standard input"},
              {"--at-most", "K", "The largest number of vertices that may be removed (required)"},
              {"--format", "F", "The output format (default digraph6)", {"digraph6", "pace"}},
              ties_option("Give break to pick a winner for tied or unplayed pairs, which are "
                          "otherwise refused"),
              time_limit_option,
              json_option} +
          reading_options(),
      {"tfvs generate noisy 1000 --noise 0.00002 | tfvs kernel - --at-most 20 | tfvs solve -"},
      run_kernel,
      "The output is a smaller tournament, called the kernel, and a number, called its budget.\n"
      "The input has a feedback vertex set of at most K vertices exactly if the kernel has one\n"
      "within the budget."};
}

}  // namespace tfvs::cli
