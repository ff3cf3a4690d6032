#include "tfvs/report/kernel.hpp"

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/enumerate/digraph_classes.hpp"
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
  if (const auto reason = why_not_in(enumerate::DigraphClass::tournament, instance.digraph)) {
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
  return {"kernel",
          "Shrink a tournament to what matters for a small feedback vertex set",
          Options{{"FILE", "", "A tournament; - is standard input"},
                  {"--at-most", "K", "The size of the sets that are asked for"},
                  {"--format", "F", "Default digraph6", {"digraph6", "pace"}},
                  ties_option("What to do with tied or unplayed pairs, which are refused if open"),
                  time_limit_option,
                  json_option} +
              reading_options(),
          {"tfvs generate noisy 1000 --noise 0.00002 | tfvs kernel - --at-most 20 | tfvs solve -"},
          run_kernel};
}

}  // namespace tfvs::cli
