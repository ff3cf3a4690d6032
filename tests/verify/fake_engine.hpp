#pragma once

#include <set>

#include "support.hpp"
#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs {

/// A cluster in this process. Whenever the coordinator waits, it runs one of the queued tasks,
/// which it chooses at random.
struct FakeCluster {
  std::string directory;
  std::optional<std::size_t> shards{};
  std::optional<std::size_t> workers = 2;
  /// Replaces the time of a task. With 0, a task does one piece.
  std::optional<double> seconds{};
  /// Is called before each task.
  std::function<void()> before_task = [] {};
  Random random{1};

  std::set<std::size_t> queued{};
  std::size_t shards_seen = 0;
  std::size_t tasks_run = 0;
  std::size_t tasks_cancelled = 0;

  RunState run(const Job& job, const Stop& stop = {});
};

class FakeEngine : public ClusterEngine {
 public:
  explicit FakeEngine(FakeCluster& cluster) : cluster_(cluster) {}
  ~FakeEngine() override { cluster_.queued.clear(); }

  bool shares_folder() const override { return false; }
  std::optional<std::size_t> count_workers() override { return cluster_.workers; }

  void submit(const Shards& shards, std::size_t of, double seconds) override {
    for (const std::size_t shard : shards) REQUIRE(cluster_.queued.insert(shard).second);
    cluster_.shards_seen = of;
    seconds_ = cluster_.seconds.value_or(seconds);
  }

  void cancel(const Shards& shards) override {
    for (const std::size_t shard : shards) cluster_.tasks_cancelled += cluster_.queued.erase(shard);
  }

  Shards wait() override {
    REQUIRE_FALSE(cluster_.queued.empty());
    cluster_.before_task();
    const auto nth = static_cast<long>(cluster_.random.below(cluster_.queued.size()));
    const std::size_t shard =
        cluster_.queued.extract(std::next(cluster_.queued.begin(), nth)).value();
    ++cluster_.tasks_run;
    run_task(cluster_.directory, {shard, cluster_.shards_seen}, seconds_, {});
    return {shard};
  }

 private:
  FakeCluster& cluster_;
  double seconds_ = 0;
};

inline RunState FakeCluster::run(const Job& job, const Stop& stop) {
  const auto connect = [this](const Stop&) { return std::make_unique<FakeEngine>(*this); };
  return run_job(job,
                 {.state_directory = directory, .stop = stop, .place = OnCluster{connect, shards}});
}

}  // namespace tfvs
