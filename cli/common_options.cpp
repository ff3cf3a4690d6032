#include "tfvs/cli/common_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_jobs = 1024;
constexpr std::size_t max_weightings = 1000;
constexpr std::uint64_t max_shards = 1'000'000'000;

}  // namespace

Option json_option() {
  return {"--json", "", "Print JSON, one object on one line"};
}

Option jobs_option() {
  return {"--jobs", "J", "Threads (default: all cores)"};
}

Option seed_option() {
  return {"--seed", "S", "Seed for everything random (default 0)"};
}

Option shard_option() {
  return {"--shard", "I/M", "Do share I of M, counted from 0"};
}

Option time_limit_option() {
  return {"--time-limit", "SECONDS", "Give up as undecided after this long"};
}

Stop with_time_limit(const Stop& stop, const Arguments& arguments) {
  const std::optional<double> seconds = arguments.seconds("--time-limit");
  return seconds ? stop.after(*seconds) : stop;
}

Option algorithm_option(const std::string& help) {
  Option option{"--algorithm", "A", help};
  for (const Algorithm algorithm : all_algorithms())
    option.choices.emplace_back(name_of(algorithm));
  return option;
}

std::size_t jobs_of(const Arguments& arguments) {
  return arguments.natural("--jobs", available_cores(), 1, max_jobs);
}

Shard shard_of(const Arguments& arguments) {
  const auto shard = parse_natural_pair(arguments.text("--shard", "0/1"), "/");
  if (!shard || shard->first >= shard->second || shard->second > max_shards) {
    arguments.refuse("--shard", "I/M with I from 0 to M-1");
  }
  return {shard->first, shard->second};
}

std::size_t weightings_of(const Arguments& arguments, std::size_t fallback) {
  return arguments.natural("--weightings", fallback, 0, max_weightings);
}

void require_usable_files(const Arguments& arguments, const std::vector<std::string>& outputs,
                          const std::vector<std::string>& inputs) {
  namespace fs = std::filesystem;
  const auto is_piped = [&](const std::string& name) { return arguments.text(name) == "-"; };
  if (std::ranges::count_if(inputs, is_piped) > 1) throw InputError("only one input can be -");
  const auto place_of = [&](const std::string& name) {
    std::error_code ignored;
    return fs::weakly_canonical(fs::absolute(arguments.text(name), ignored), ignored);
  };
  std::vector<std::string> others = inputs;
  for (const std::string& output : outputs) {
    if (!arguments.has(output)) continue;
    for (const std::string& other : others) {
      if (arguments.has(other) && !place_of(other).empty() && place_of(other) == place_of(output)) {
        throw InputError(arguments.text(output), 0,
                         fmt::format("{} would overwrite {}", output, other));
      }
    }
    require_writable(arguments.text(output));
    others.push_back(output);
  }
}

Options long_run_options() {
  return {jobs_option(),
          shard_option(),
          {"--state", "DIR", "Record finished pieces here, and resume from them"}};
}

RunOptions run_options_of(const Arguments& arguments, const Stop& stop, ProgressBar& bar) {
  return {jobs_of(arguments), shard_of(arguments), arguments.text("--state"), stop, std::ref(bar)};
}

RunState run_with_progress(const Plan& plan, const Arguments& arguments, const Stop& stop) {
  ProgressBar bar(plan.settings.at("command"));
  return run(plan, run_options_of(arguments, stop, bar));
}

}  // namespace tfvs::cli
