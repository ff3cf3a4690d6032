#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/report/description.hpp"

namespace tfvs::cli {
namespace {

// Describes the tournaments of a file in their order, a batch at a time on all threads.
class DescribeRun {
 public:
  DescribeRun(const Arguments& arguments, const Stop& stop)
      : arguments_(arguments), stop_(stop), jobs_(jobs_of(arguments)) {}

  void take(Instance instance) {
    note_settled_pairs(instance);
    waiting_.push_back(std::move(instance));
    if (waiting_.size() == tournaments_per_job * jobs_) finish();
  }

  /// Describes the tournaments that are still waiting.
  void finish() {
    std::vector<Instance> batch = std::exchange(waiting_, {});
    run_in_order(batch.size(), jobs_, [&](std::size_t nth, const AwaitTurn&) {
      return [this, description = description_of(std::move(batch[nth]))] {
        show(description);
        stop_.throw_if_requested();
        return true;
      };
    });
  }

 private:
  static constexpr std::size_t tournaments_per_job = 16;

  report::Description description_of(Instance instance) const {
    const SmallDigraph digraph = member_of(instance, arguments_);
    for (Vertex v = 0; v < digraph.order() && !arguments_.has("--json"); ++v)
      instance.names[v] = instance.caption(v);
    return {digraph, class_of(arguments_), std::move(instance.names), stop_,
            arguments_.has("--all") ? statement::Effort::everything : statement::Effort::quick};
  }

  void show(const report::Description& description) {
    print(arguments_.has("--json") ? description.json().line()
                                   : (shown_ == 0 ? "" : "\n") + description.text());
    if (arguments_.has("--svg")) io::write_file(arguments_.text("--svg"), description.picture());
    ++shown_;
  }

  const Arguments& arguments_;
  const Stop& stop_;
  std::size_t jobs_;
  std::vector<Instance> waiting_;
  std::size_t shown_ = 0;
};

int run_describe(const Arguments& arguments) {
  if (arguments.has("--list"))
    return present(report::invariant_list(class_of(arguments), arguments.has("--json")), arguments);
  if (!arguments.has("FILE")) throw InputError("describe needs a FILE, or --list");
  require_usable_files(arguments, {"--svg"}, {"FILE"});
  const std::string path = arguments.text("FILE");
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  ProgressBar bar("reading", true);
  const ReadOptions options = read_options_of(arguments, bar, stop);
  DescribeRun run(arguments, stop);
  try {
    if (arguments.has("--svg")) {
      run.take(read_instance(path, options));
    } else {
      read_instances(path, options, std::bind_front(&DescribeRun::take, &run));
    }
  } catch (const InputError&) {
    // The tournaments before a bad line are still described.
    run.finish();
    throw;
  }
  run.finish();
  return exit_done;
}

}  // namespace

Command describe_command() {
  return {
      "describe",
      "Print the invariants, symmetries and structure of a tournament",
      Options{{"FILE",
               "",
               "Tournaments of up to 64 vertices, in any format; - is standard input",
               {},
               Option::Times::at_most_once},
              class_option(),
              {"--list", "", "Only say what each invariant means"},
              {"--all", "", "Also compute the invariants that may take long"},
              {"--svg", "FILE",
               "Draw the tournament in this SVG file, with a minimum feedback vertex set marked"},
              time_limit_option,
              json_option,
              jobs_option} +
          reading_options(),
      {"tfvs generate paley 7 | tfvs describe - --svg paley.svg", "tfvs describe --list"},
      run_describe};
}

}  // namespace tfvs::cli
