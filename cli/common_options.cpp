#include "tfvs/cli/common_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_jobs = 1024;
constexpr std::uint64_t max_shards = 1'000'000'000;

}  // namespace

Stop with_time_limit(const Stop& stop, const Arguments& arguments) {
  const std::optional<double> seconds = arguments.seconds("--time-limit");
  return seconds ? stop.after(*seconds) : stop;
}

Option algorithm_option(const std::string& help) {
  return {"--algorithm", "A", help, algorithm_names()};
}

std::size_t jobs_of(const Arguments& arguments) {
  return arguments.natural("--jobs", available_cores(), 1, max_jobs);
}

enumerate::Shard shard_of(const Arguments& arguments, const std::string& flag) {
  const auto shard = io::parse_natural_pair(arguments.text(flag, "0/1"), "/");
  if (!shard || shard->first >= shard->second || shard->second > max_shards) {
    arguments.refuse(flag, "I/M with I from 0 to M-1");
  }
  return {shard->first, shard->second};
}

void require_usable_files(const Arguments& arguments, const std::vector<std::string>& outputs,
                          const std::vector<std::string>& inputs) {
  namespace fs = std::filesystem;
  const auto is_piped = [&](const std::string& name) { return arguments.text(name) == "-"; };
  if (std::ranges::count_if(inputs, is_piped) > 1)
    throw InputError("only one input can be - (standard input)");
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
    io::require_writable(arguments.text(output));
    others.push_back(output);
  }
}

int present(const report::Report& report, const Arguments& arguments) {
  print(report.text);
  for (const std::string& message : report.notes) note(message);
  if (arguments.has("--report")) io::write_file(arguments.text("--report"), report.page());
  if (arguments.has("--junit")) io::write_file(arguments.text("--junit"), report.junit());
  if (arguments.has("--svg") && report.picture) {
    io::write_file(arguments.text("--svg"), report.picture());
  } else if (arguments.has("--svg")) {
    note("there is no tournament to draw, so --svg wrote nothing");
  }
  if (was_interrupted()) note("interrupted; the output shows the results so far");
  if (was_interrupted() || report.outcome == report::Outcome::undecided) return exit_when_stopped();
  return report.outcome == report::Outcome::done ? exit_done : exit_failed;
}

Option class_option() {
  Option option{"--class", "C", "The kind of digraph to take in place of tournaments"};
  for (const DigraphClass kind : statement_classes) option.choices.emplace_back(name_of(kind));
  return option;
}

DigraphClass class_of(const Arguments& arguments) {
  return verify::choice_named<DigraphClass>(arguments.text("--class", "tournament"));
}

}  // namespace tfvs::cli
