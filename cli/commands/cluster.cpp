#include <algorithm>
#include <filesystem>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/verify/cluster/coordinator.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t most_shards = 100'000;

// Unwinds the command of a task, whose report nobody wants.
struct EndOfTask {
  verify::TaskEnd end;
  bool has_advanced;
};

Call sharded_call(const Arguments& arguments, const std::vector<std::string>& words) {
  Call call = parse_call(arguments.program, words);
  const auto takes = [&](const char* name) {
    return std::ranges::count(call.command.options, name, &Option::name) > 0;
  };
  if (!takes("--shard") && call.command.name != "find")
    throw InputError(call.command.name + " has no shards, so it cannot run on a cluster");
  for (const std::string flag : {"--shard", "--state", "--estimate", "--explain", "--list"}) {
    if (call.arguments.has(flag)) throw InputError("the command of `cluster` takes no " + flag);
  }
  call.arguments.given["--state"] = {arguments.text("--state")};
  return call;
}

// The coordinator has the time limit of the whole run, and writes its files.
Call call_of_task(const Arguments& arguments, const verify::TaskFiles& files) {
  Call call = sharded_call(arguments, files.read_command());
  auto& given = call.arguments.given;
  for (const char* flag : {"--report", "--junit", "--svg", "--save"}) given.erase(flag);
  if (call.command.name != "certify") given.erase("--time-limit");
  if (given.contains("--proof-dir")) given["--proof-dir"] = {files.proofs()};
  given.insert({"--jobs", {"1"}});
  return call;
}

EndOfTask work_on_shard(const verify::Plan& plan, verify::RunOptions options) {
  options.takes_over = nullptr;
  options.stop.deadline.reset();
  const std::size_t done_before =
      verify::load_state(verify::state_path(options.state_directory, options.shard)).done;
  const Stop time_is_up = Stop().after(options.task->seconds);
  const verify::RunState state = run_plan(plan, options);
  const bool has_search_left = plan.follow_up && (time_is_up.requested() || was_interrupted());
  return {{state.finished() && !has_search_left}, plan.follow_up || state.done > done_before};
}

int run_task(const Arguments& arguments) {
  const verify::TaskFiles files(arguments.text("--state"));
  const enumerate::Shard shard = shard_of(arguments, "--task");
  const verify::ClusterTask task{arguments.seconds("--seconds").value_or(60),
                                 files.read_findings()};
  Call call = call_of_task(arguments, files);
  call.arguments.adjust_run = [&](verify::RunOptions& options) {
    options.shard = shard;
    options.task = task;
    options.takes_over = [](const verify::Plan& plan,
                            const verify::RunOptions& own) -> verify::RunState {
      throw work_on_shard(plan, own);
    };
  };
  const io::TravellingFiles inputs(files.read_inputs());
  try {
    return call.command.run(call.arguments);
  } catch (const InputError& error) {
    files.write_end(shard.index, {true, error.what()});
  } catch (const EndOfTask& ended) {
    // Were it sent out again, a task whose first piece outlasts a queue's limit would never end.
    if (was_interrupted() && !ended.has_advanced) throw Stopped();
    files.write_end(shard.index, ended.end);
  }
  return exit_done;
}

int run_cluster(const Arguments& arguments) {
  if (!arguments.has("--state")) throw InputError("cluster needs --state");
  if (arguments.has("--task")) return run_task(arguments);
  arguments.refuse_without("--task", {"--seconds"});
  if (arguments.has("--dask") == arguments.has("--slurm") || !arguments.has("COMMAND"))
    throw InputError("cluster needs either --dask or --slurm, and a command after --");
  const std::string directory = arguments.text("--state");
  std::string program = arguments.text("--program", arguments.program);
  if (program.find('/') != std::string::npos) program = std::filesystem::absolute(program);

  Call call = sharded_call(arguments, arguments.list("COMMAND"));
  const auto connect = [&](const Stop& stop) {
    return arguments.has("--slurm")
               ? verify::slurm_engine(directory, program, stop)
               : verify::dask_engine(arguments.text("--dask"), directory, program, stop);
  };
  verify::ClusterRun cluster{
      arguments.list("COMMAND"), connect, {}, call.arguments.text("--proof-dir")};
  if (arguments.has("--shards")) cluster.shards = arguments.natural("--shards", 0, 1, most_shards);
  const io::TravellingFiles inputs;
  call.arguments.adjust_run = [&](verify::RunOptions& options) {
    options.takes_over =
        std::bind_front(verify::run_on_cluster, std::cref(cluster), std::cref(inputs));
  };
  return call.command.run(call.arguments);
}

}  // namespace

Command cluster_command() {
  return {"cluster",
          "Run a long command on many machines, through Dask or Slurm",
          {{"COMMAND", "", "After --: a command that has --shard, or find", {}, Option::Times::any},
           {"--dask", "ADDRESS", "Use the workers of this Dask scheduler"},
           {"--slurm", "", "Submit job arrays; the nodes have to see DIR"},
           {"--state", "DIR", "Record finished work here, and resume from it"},
           {"--shards", "M", "The number of shards (default: by the workers and the work)"},
           {"--program", "PATH", "Where the workers have tfvs (default: where it is here)"},
           {"--task", "I/M", "For the workers: go on with this shard of the run in DIR"},
           {"--seconds", "S", "With --task: begin no piece after this long"}},
          {"tfvs cluster --dask tcp://head:8786 --state run -- survey fas --orders 12",
           "tfvs cluster --slurm --state run -- verify layer-theorem --max-order 16"},
          run_cluster};
}

}  // namespace tfvs::cli
