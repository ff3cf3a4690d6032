#include <algorithm>
#include <filesystem>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t most_shards = 100'000;

Call sharded_call(const Arguments& arguments) {
  Call call = parse_call(arguments.program, arguments.list("COMMAND"));
  const auto takes = [&](const char* name) {
    return std::ranges::count(call.command.options, name, &Option::name) > 0;
  };
  if (!takes("--shard") && call.command.name != "find")
    throw InputError(call.command.name +
                     " cannot be split into shards, so it cannot run on a cluster");
  for (const std::string flag : {"--shard", "--state", "--estimate", "--explain", "--list"}) {
    if (call.arguments.has(flag)) throw InputError("the command of `cluster` takes no " + flag);
  }
  call.arguments.given["--state"] = {arguments.text("--state")};
  return call;
}

int run_cluster(const Arguments& arguments) {
  if (!arguments.has("--state")) throw InputError("cluster needs --state");
  if (arguments.has("--task")) {
    const Interruptible interruptible;
    verify::run_task(arguments.text("--state"), shard_of(arguments, "--task"),
                     arguments.seconds("--seconds").value_or(60), interruptible.stop());
    return exit_done;
  }
  arguments.refuse_without("--task", {"--seconds"});
  arguments.refuse_without("--slurm", {"--sbatch"});
  if (arguments.has("--dask") == arguments.has("--slurm") || !arguments.has("COMMAND"))
    throw InputError("cluster needs either --dask or --slurm, and a command after --");
  const std::string directory = arguments.text("--state");
  std::string program = arguments.text("--program", arguments.program);
  if (program.find('/') != std::string::npos) program = std::filesystem::absolute(program);

  Call call = sharded_call(arguments);
  const auto connect = [&](const Stop& stop) {
    const verify::EngineOptions options{
        .directory = directory,
        .program = program,
        .accepts_other_program = !arguments.has("--program"),
        .threads = call.arguments.has("--jobs") ? jobs_of(call.arguments) : 1,
        .sbatch_options = arguments.list("--sbatch"),
        .note = note};
    return arguments.has("--slurm") ? verify::slurm_engine(options, stop)
                                    : verify::dask_engine(arguments.text("--dask"), options, stop);
  };
  verify::OnCluster cluster{connect};
  if (arguments.has("--shards")) cluster.shards = arguments.natural("--shards", 0, 1, most_shards);
  call.arguments.place = cluster;
  return call.command.run(call.arguments);
}

}  // namespace

Command cluster_command() {
  return {
      "cluster",
      "Run a long command on many machines, through Dask or Slurm",
      {{"COMMAND",
        "",
        "The tfvs command to run, after --: find, or any command that takes --shard",
        {},
        Option::Times::any},
       {"--dask", "ADDRESS", "Use the workers of this Dask scheduler"},
       {"--slurm", "", "Submit jobs to Slurm, whose nodes need access to the --state directory"},
       {"--sbatch",
        "OPTION",
        "Pass this option on to sbatch, as in --sbatch=--partition=long",
        {},
        Option::Times::any},
       state_option,
       {"--shards", "M", "Split a new run into M parts, called shards (default: chosen by tfvs)"},
       {"--program", "PATH", "The path of tfvs on the other machines (default: the same as here)"},
       {"--task", "I/M", "Used by tfvs itself on the other machines: work on shard I of M"},
       {"--seconds", "S", "With --task: start no new work after this long"}},
      {"tfvs cluster --dask tcp://head:8786 --state run -- survey fas --orders 12",
       "tfvs cluster --slurm --state run -- verify layer-theorem --max-order 16"},
      run_cluster};
}

}  // namespace tfvs::cli
