#include <filesystem>
#include <limits>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/tables/weights_file.hpp"
#include "tfvs/report/pictures/ranking_picture.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/solver/search/minimal_sets.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/answers/solving.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_order_without_stopwatch = 32;

// An answer needs the whole input, so even a short limit leaves this long for reading it.
constexpr double least_reading_seconds = 1;

verify::SolveRequest request_of(const Arguments& arguments) {
  verify::SolveRequest request{
      .params = {.algorithm = *algorithm_named(arguments.text("--algorithm", "auto")),
                 .jobs = jobs_of(arguments),
                 .seed = arguments.natural("--seed", 0),
                 .strong_certificate = arguments.has("--certificate"),
                 .note = note},
      .ties = arguments.text("--ties", "open"),
      .proof = arguments.text("--proof"),
      .file = io::name_for_messages(arguments.text("FILE"))};
  if (arguments.has("--all"))
    request.optima_limit = arguments.natural("--limit", solver::default_optima_limit);
  return request;
}

class SolveRun {
 public:
  explicit SolveRun(const Arguments& arguments)
      : arguments_(arguments),
        time_limit_(arguments.seconds("--time-limit")),
        request_(request_of(arguments)) {
    // A pipe waits on another program, and that is not for this limit to judge.
    if (std::error_code ignored;
        time_limit_ && std::filesystem::is_regular_file(arguments.text("FILE"), ignored))
      first_reading_ = Stop().after(std::max(*time_limit_, least_reading_seconds));
    if (!time_limit_) time_limit_ = request_.default_time_limit();
    if (arguments.has("--weights")) {
      const std::string path = arguments.text("--weights");
      weights_.emplace(io::read_file(path), path, read_options());
    }
    restart_clock();
  }

  ReadOptions read_options() {
    return read_options_of(arguments_, reading_bar_, {.outer = &first_reading_});
  }

  void take(Instance instance) {
    first_reading_ = {};
    reading_bar_.clear();
    if (weights_) weights_->apply_to(instance);
    show(solve_interruptibly(std::move(instance)));
    if (was_interrupted()) throw Stopped();
    restart_clock();
  }

  std::size_t answered() const { return answered_; }

 private:
  // Reading an input counts towards its time limit.
  void restart_clock() {
    if (time_limit_) request_.params.stop = request_.params.stop.after(*time_limit_);
  }

  verify::Solution solve_interruptibly(Instance instance) {
    const Interruptible interruptible;
    request_.params.stop.flag = interruptible.stop().flag;
    const Stopwatch stopwatch("searching", request_.params.stop,
                              instance.digraph.order() > max_order_without_stopwatch);
    return verify::solution_for(std::move(instance), request_);
  }

  void show(const verify::Solution& solution) {
    const std::string format =
        arguments_.has("--json") ? "json" : arguments_.text("--format", "text");
    if (format == "text") print((answered_ == 0 ? "" : "\n") + report::solution_text(solution));
    if (format == "json") print(report::solution_json(solution));
    if (format == "pace") print(report::solution_pace(solution));
    ++answered_;
    if (arguments_.has("--certificate"))
      verify::write_certificate(solution, arguments_.text("--certificate"));
    if (arguments_.has("--svg")) {
      io::write_file(arguments_.text("--svg"),
                     report::ranking_picture(solution.instance, solution.result, solution.optima));
    }
  }

  const Arguments& arguments_;
  std::optional<double> time_limit_;
  verify::SolveRequest request_;
  Stop first_reading_;
  ProgressBar reading_bar_{"reading"};
  std::optional<io::WeightsFile> weights_;
  std::size_t answered_ = 0;
};

void refuse_flags_that_clash(const Arguments& arguments) {
  arguments.refuse_with("--json", {"--format"});
  arguments.refuse_with("--all-minimal",
                        {"--all", "--algorithm", "--proof", "--certificate", "--svg"});
  const bool lists = arguments.has("--all") || arguments.has("--all-minimal");
  if (arguments.has("--limit") && !lists)
    throw InputError("--limit goes with --all or --all-minimal");
  if (lists && arguments.text("--format") == "pace")
    throw InputError("--format pace holds one set only, so it cannot list several");
}

int list_minimal_sets(const Arguments& arguments) {
  const Stop time_limit = with_time_limit({}, arguments);
  Instance instance = weighted_instance_of(arguments, time_limit);
  settle_ties(instance, arguments);
  if (!instance.digraph.is_tournament()) {
    throw InputError(io::name_for_messages(arguments.text("FILE")), 0,
                     instance.digraph.has_short_cycles()
                         ? "--all-minimal needs a tournament, and this input has loops or 2-cycles"
                         : "--all-minimal needs a tournament, and this input has open pairs (tied "
                           "or unplayed); --ties break completes it");
  }
  const bool as_json = arguments.has("--json") || arguments.text("--format") == "json";
  const Interruptible interruptible;
  const Stop stop{time_limit.deadline, interruptible.stop().flag};
  std::uint64_t left = arguments.natural("--limit", std::numeric_limits<std::uint64_t>::max());
  Stop::Clock::time_point flushed;
  const auto show = [&](const VertexSet& removed) {
    if (left-- == 0) return false;
    print(report::set_line(removed, instance, as_json));
    if (Stop::Clock::now() > flushed + std::chrono::milliseconds(50)) {
      finish_output();
      flushed = Stop::Clock::now();
    }
    return true;
  };
  if (!solver::for_each_minimal_fvs(Tournament(std::move(instance.digraph)), show, stop))
    note("there are more sets than --limit allows");
  return exit_done;
}

int run_solve(const Arguments& arguments) {
  refuse_flags_that_clash(arguments);
  require_usable_files(arguments, {"--certificate", "--proof", "--svg"}, {"FILE", "--weights"});
  if (arguments.has("--all-minimal")) return list_minimal_sets(arguments);
  const std::string path = arguments.text("FILE");
  SolveRun run(arguments);
  try {
    // A file, like a PACE answer, has room for one input only.
    if (arguments.has("--certificate") || arguments.has("--proof") || arguments.has("--svg") ||
        arguments.text("--format") == "pace") {
      run.take(read_instance(path, run.read_options()));
    } else {
      read_instances(path, run.read_options(),
                     [&](Instance instance) { run.take(std::move(instance)); });
    }
  } catch (const Stopped&) {
    note(run.answered() > 0
             ? "interrupted; the answer shown is the best so far"
             : "the time limit was reached while the input was being read, so there is no answer");
    return exit_when_stopped();
  }
  if (run.answered() == 0) throw InputError(path, 0, "holds no tournament");
  return exit_done;
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Find a minimum feedback vertex set: what to remove so that the rest can be ranked",
      Options{
          {"FILE", "", "Match results, ballots, a matrix or a graph; - is standard input"},
          algorithm_option("The algorithm to use (default auto)"),
          {"--time-limit", "SECONDS",
           "Stop after this long and print the best answer so far (default: 10 for auto, 20 for "
           "auto with --proof, otherwise no limit)"},
          ties_option("Leave tied or unplayed pairs without an arc (open, the default), pick a "
                      "winner (break), or refuse them (error)"),
          {"--proof", "FILE", "Write a proof of the answer and its lower bound, for `tfvs check`"},
          {"--certificate", "FILE",
           "Write a short certificate for `tfvs check`, which may prove a weaker lower bound than "
           "--proof"},
          {"--all", "", "List the optimal sets, and which items are in all of them or in none"},
          {"--all-minimal", "",
           "Instead list every inclusion-minimal feedback vertex set of a tournament"},
          {"--limit", "N",
           "List at most N sets (default: 100 for --all, no limit for --all-minimal)"},
          {"--svg", "FILE", "Draw the answer in this SVG file"},
          {"--format", "F", "The format of the answer (default text)", {"text", "json", "pace"}},
          json_option,
          jobs_option,
          seed_option} +
          weights_options() + reading_options(),
      {"tfvs solve results.csv --svg ranking.svg",
       "nauty-gentourng -z 7 | tfvs solve - --algorithm mvv --json"},
      run_solve};
}

}  // namespace tfvs::cli
