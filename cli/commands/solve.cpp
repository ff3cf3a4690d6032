#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/solution.hpp"
#include "tfvs/cli/pictures/ranking_picture.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/certificate.hpp"
#include "tfvs/io/digraph6.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/weights_file.hpp"

namespace tfvs::cli {
namespace {

std::string first_open_pair(const Instance& instance) {
  const Digraph& digraph = instance.digraph;
  for (Vertex u = 0;; ++u) {
    const Vertex v = (digraph.vertices() - digraph.out(u) - digraph.in(u)).first_from(u + 1);
    if (v < digraph.order()) {
      return in_quotes(instance.names[u]) + " and " + in_quotes(instance.names[v]);
    }
  }
}

class SolveRun {
 public:
  explicit SolveRun(const Arguments& arguments)
      : arguments_(arguments),
        file_(arguments.text("FILE") == "-" ? "standard input" : arguments.text("FILE")),
        time_limit_(arguments.seconds("--time-limit")),
        params_{.algorithm = *algorithm_named(arguments.text("--algorithm", "auto")),
                .jobs = jobs_of(arguments),
                .seed = arguments.natural("--seed", 0),
                .strong_certificate = arguments.has("--certificate")} {
    if (!time_limit_ && params_.algorithm == Algorithm::automatic) time_limit_ = default_seconds;
    if (arguments.has("--weights")) {
      const std::string path = arguments.text("--weights");
      weights_.emplace(read_file(path), path, read_options_of(arguments));
    }
    restart_clock();
  }

  void take(Instance instance) {
    if (weights_) weights_->apply_to(instance);
    const std::size_t open_pairs = instance.digraph.open_pairs();
    const bool ties_broken = settle_ties(instance, open_pairs);
    const Result result = solve_or_explain(instance);
    show({instance, result, params_.algorithm, open_pairs, ties_broken});
    if (was_interrupted()) throw Stopped();
    restart_clock();
  }

  std::size_t answered() const { return answered_; }

 private:
  // Reading an input counts towards its time limit.
  void restart_clock() {
    if (time_limit_) params_.stop = params_.stop.after(*time_limit_);
  }

  bool settle_ties(Instance& instance, std::size_t open_pairs) const {
    const std::string ties = arguments_.text("--ties", "open");
    if (open_pairs == 0 || ties == "open") return false;
    if (ties == "error") {
      throw InputError(
          file_, 0,
          fmt::format("{} (tied or unplayed), such as {}; --ties open or --ties break "
                      "accepts them",
                      counted(open_pairs, "open pair", "open pairs"), first_open_pair(instance)));
    }
    break_ties(instance);
    return true;
  }

  Result solve_or_explain(const Instance& instance) {
    std::optional<Interruptible> interruptible;
    if (searches(params_.algorithm)) params_.stop.flag = interruptible.emplace().stop().flag;
    try {
      return solve(instance.digraph, instance.weights, params_);
    } catch (const MetT7& copy) {
      std::vector<std::string> names;
      for (const Vertex v : copy.vertices()) names.push_back(in_quotes(instance.names[v]));
      throw InputError(
          file_, 0,
          fmt::format("{}, and the vertices {} form a T7: {}", copy.what(), fmt::join(names, ", "),
                      to_digraph6(instance.digraph.induced(copy.vertices()))));
    } catch (const InputError& error) {
      throw InputError(file_, 0, error.what());
    }
  }

  void show(const Solution& solution) {
    const std::string format =
        arguments_.has("--json") ? "json" : arguments_.text("--format", "text");
    if (format == "text") print((answered_ == 0 ? "" : "\n") + solution.text());
    if (format == "json") print(solution.json());
    if (format == "pace") print(solution.pace());
    ++answered_;
    if (arguments_.has("--certificate")) {
      write_file(arguments_.text("--certificate"),
                 format_certificate(solution.instance, solution.result, solution.ties_broken));
    }
    if (arguments_.has("--svg")) {
      write_file(arguments_.text("--svg"), ranking_picture(solution.instance, solution.result));
    }
  }

  const Arguments& arguments_;
  std::string file_;
  std::optional<double> time_limit_;
  Params params_;
  std::optional<WeightsFile> weights_;
  std::size_t answered_ = 0;
};

int run_solve(const Arguments& arguments) {
  arguments.refuse_together("--json", "--format");
  require_usable_files(arguments, {"--certificate", "--svg"}, {"FILE", "--weights"});
  const std::string path = arguments.text("FILE");
  SolveRun run(arguments);
  try {
    // A file, like a PACE answer, has room for one input only.
    if (arguments.has("--certificate") || arguments.has("--svg") ||
        arguments.text("--format") == "pace") {
      run.take(read_instance(path, read_options_of(arguments)));
    } else {
      read_instances(path, read_options_of(arguments),
                     [&](Instance instance) { run.take(std::move(instance)); });
    }
  } catch (const Stopped&) {
    note("interrupted; the answer shown is the best so far");
    return exit_when_stopped();
  }
  if (run.answered() == 0) throw InputError(path, 0, "holds no tournament");
  return exit_done;
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Find the least to remove so that the rest can be ranked",
      Options{{"FILE", "", "Results, ballots, a matrix or a graph; - is standard input"},
              algorithm_option("Default auto"),
              {"--time-limit", "SECONDS", "For the search (default: 10 for auto, none for exact)"},
              {"--ties",
               "T",
               "What to do with tied or unplayed pairs (default open)",
               {"open", "break", "error"}},
              {"--certificate", "FILE", "Write what `tfvs check` confirms"},
              {"--svg", "FILE", "Draw the answer"},
              {"--format", "F", "Of the answer (default text)", {"text", "json", "pace"}},
              json_option(),
              jobs_option(),
              seed_option()} +
          Options{weights_option()} + reading_options(),
      {"tfvs solve results.csv --svg ranking.svg",
       "nauty-gentourng -z 7 | tfvs solve - --algorithm mvv --json"},
      run_solve};
}

}  // namespace tfvs::cli
