// Dask has no interface but Python's. So the program carries the text of _cluster.py, starts Python
// on it, and talks to it as the Python package does.

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/processes/dialogue.hpp"

namespace tfvs::verify {
namespace {

using nlohmann::json;

constexpr const char* cluster_script =
#include "cluster_script.inc"
    ;

// The script waits for tasks as long as they take, and cancels them when its input ends.
constexpr ProcessLimits no_limits{.seconds = 1e9, .output_bytes = SIZE_MAX};
constexpr double seconds_to_end = 10;

class Executor : public ClusterEngine {
 public:
  explicit Executor(std::function<std::string(const std::string&)> ask) : ask_(std::move(ask)) {}

  bool shares_folder() const override { return false; }
  std::optional<std::size_t> count_workers() override {
    const json count = call(json::array({"count_workers"}));
    return count.is_null() ? std::nullopt : std::optional(count.get<std::size_t>());
  }
  void submit(const Shards& shards, std::size_t of, double seconds) override {
    call(json::array({"submit", shards, of, seconds}));
  }
  void cancel(const Shards& shards) override { call(json::array({"cancel", shards})); }
  Shards wait() override { return call(json::array({"wait"})); }

 private:
  json call(const json& question) {
    json answer = json::parse(ask_(question.dump()));
    if (answer.contains("refused")) throw InputError(answer["refused"].get<std::string>());
    if (answer.contains("failed")) throw EngineError(answer["failed"]);
    return answer;
  }

  std::function<std::string(const std::string&)> ask_;
};

}  // namespace

std::unique_ptr<ClusterEngine> executor_engine(std::function<std::string(const std::string&)> ask) {
  return std::make_unique<Executor>(std::move(ask));
}

std::unique_ptr<ClusterEngine> dask_engine(const std::string& address, const EngineOptions& options,
                                           const Stop& stop) {
  // Debian's modules belong to Debian's Python, which need not be first on the path. The answers
  // come on descriptor 3, because any client of a scheduler can make the others print.
  const auto python = std::make_shared<Dialogue>(
      fmt::format(
          R"(for python in ${{TFVS_PYTHON:+"$TFVS_PYTHON"}} python3 /usr/bin/python3; do
           "$python" -c 'import importlib.util as u; exit(not u.find_spec("distributed"))' >/dev/null 2>&1 &&
             exec "$python" -c {} {} {} {} {:d} 3>&1 >/dev/null
         done)",
          io::shell_word(cluster_script), io::shell_word(address),
          io::shell_word(options.directory), io::shell_word(options.program),
          options.accepts_other_program),
      Dialogue::Errors::shown, seconds_to_end);
  return executor_engine([python, stop](const std::string& question) {
    const ProcessResult reply = python->ask(question + "\n", no_limits, stop);
    if (reply.end == ProcessResult::End::answered) return reply.output;
    throw InputError(
        "--dask needs a Python with the package `distributed`, as python3 or in TFVS_PYTHON");
  });
}

}  // namespace tfvs::verify
