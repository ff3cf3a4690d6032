// A piece that is too long to time is split, and some of its smaller pieces stand for all of them,
// as in Knuth's estimate of a search tree (1975). The parts that seem to cost most get most
// samples.

#include "tfvs/verify/runs/estimate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/random.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

constexpr double seconds_before_splitting = 0.01;
constexpr double first_seconds_for_a_part = 0.02;
constexpr double day = 86'400;

double seconds_since(Stop::Clock::time_point start) {
  return std::chrono::duration<double>(Stop::Clock::now() - start).count();
}

struct Cost {
  double seconds = 0;
  double tournaments = 0;
};

// The cost of the first pieces of a part, in an order that makes them a fair sample.
struct Sample {
  std::size_t offset = 0;
  std::size_t pieces = 0;
  Cost cost{};
  double spent = 0;
  bool is_needless = false;

  Cost for_all(std::size_t all) const {
    const double factor =
        static_cast<double>(all) / static_cast<double>(std::max<std::size_t>(pieces, 1));
    return {factor * cost.seconds, factor * cost.tournaments};
  }
};

class Sampler {
 public:
  Sampler(const Plan& plan, double seconds, const Stop& stop)
      : plan_(plan), seconds_(seconds), stop_(stop), samples_(plan.parts.size()) {}

  Estimate run() && {
    const auto start = Stop::Clock::now();
    for (std::size_t part = 0; part < samples_.size(); ++part) {
      while (is_open(part) && samples_[part].spent < first_seconds_for_a_part) extend(part);
    }
    for (auto part = neediest(); part && seconds_since(start) < seconds_; part = neediest())
      extend(*part);
    for (std::size_t part = 0; part < samples_.size(); ++part) {
      if (samples_[part].is_needless) continue;
      const Cost cost = cost_of(part);
      estimate_.seconds += cost.seconds;
      estimate_.tournaments += cost.tournaments;
      estimate_.pieces += plan_.parts[part].pieces;
    }
    return estimate_;
  }

 private:
  bool is_open(std::size_t part) const {
    return !samples_[part].is_needless && samples_[part].pieces < plan_.parts[part].pieces;
  }

  // Pieces differ far more in their size than in their time for each tournament.
  Cost cost_of(std::size_t part) const {
    const Cost cost = samples_[part].for_all(plan_.parts[part].pieces);
    const std::optional<double>& known = plan_.parts[part].tournaments;
    if (!known) return cost;
    const bool has_all_counts = cost.tournaments > 0 && !may_lack_counts_;
    return {has_all_counts ? cost.seconds * *known / cost.tournaments : cost.seconds, *known};
  }

  std::optional<std::size_t> neediest() const {
    const auto need = [&](std::size_t part) {
      return cost_of(part).seconds / samples_[part].spent;
    };
    std::optional<std::size_t> best;
    for (std::size_t part = 0; part < samples_.size(); ++part) {
      if (is_open(part) && (!best || need(part) > need(*best))) best = part;
    }
    return best;
  }

  void extend(std::size_t part) {
    const auto is_settled = [&](std::size_t one) {
      return plan_.parts[one].is_needless && plan_.parts[one].is_needless(tally_);
    };
    const bool was_settled = is_settled(part);
    part_ = part;
    extend(plan_.parts[part], samples_[part]);
    if (was_settled || !is_settled(part)) return;
    estimate_.may_end_early = may_lack_counts_ = true;
    for (std::size_t later = part + 1; later < samples_.size(); ++later)
      samples_[later].is_needless = is_settled(later);
  }

  void extend(const Plan::Part& part, Sample& sample) {
    const auto start = Stop::Clock::now();
    const Cost cost =
        cost_of(part, enumerate::scattered(sample.offset + sample.pieces++, part.pieces));
    sample.cost = {sample.cost.seconds + cost.seconds, sample.cost.tournaments + cost.tournaments};
    sample.spent += seconds_since(start);
  }

  Cost cost_of(const Plan::Part& part, std::size_t index) {
    const double limit = part.split ? seconds_before_splitting : seconds_ / 3;
    if (const std::optional<Cost> cost = timed(part, index, limit)) return *cost;
    if (!part.split) {
      estimate_.is_lower_bound = may_lack_counts_ = true;
      return {limit};
    }
    const Plan::Part finer = part.split(index, stop_);
    Sample sample{.offset = random_.below(finer.pieces + 1)};
    // The size of the sample rests on earlier ones. Stopping by its own time would favour slow
    // pieces.
    Sample& earlier = by_depth_[{part_, ++depth_}];
    const double affordable =
        earlier.pieces == 0 ? 1 : 2 * limit * static_cast<double>(earlier.pieces) / earlier.spent;
    while (sample.pieces < finer.pieces && static_cast<double>(sample.pieces) < affordable)
      extend(finer, sample);
    earlier.pieces += sample.pieces;
    earlier.spent += sample.spent;
    --depth_;
    return sample.for_all(finer.pieces);
  }

  std::optional<Cost> timed(const Plan::Part& part, std::size_t index, double limit) {
    PieceRows rows;
    const auto start = Stop::Clock::now();
    try {
      // A piece that waits for its turn is about to print.
      part.work({index, 0, rows, Stop{.outer = &stop_}.after(limit), [] { throw Stopped(); }});
    } catch (const Stopped&) {
      stop_.throw_if_requested();
      return std::nullopt;
    }
    Cost cost{seconds_since(start)};
    for (auto& [row, evidence] : rows) {
      std::uint64_t count = evidence.tournaments;
      for (const auto& [key, entry] : evidence.histogram) count += entry.count;
      cost.tournaments = std::max(cost.tournaments, static_cast<double>(count));
      may_lack_counts_ |= !evidence.uncounted_orders.empty();
      evidence.lines.clear();
      if (part.is_needless) tally_[row].add(evidence);
    }
    return cost;
  }

  const Plan& plan_;
  double seconds_;
  const Stop& stop_;
  std::vector<Sample> samples_;
  // The part that is being sampled, how often its piece has been split, and all samples so far at
  // each.
  std::size_t part_ = 0;
  std::size_t depth_ = 0;
  std::map<std::pair<std::size_t, std::size_t>, Sample> by_depth_;
  Tally tally_ = Tally(plan_.description.rows.size());
  Random random_{0};
  bool may_lack_counts_ = false;
  Estimate estimate_;
};

void warn_if_long(Plan plan, const RunOptions& options, const Stop& stop) {
  std::erase_if(plan.parts, [](const Plan::Part& part) { return !part.split; });
  const Estimate estimate = estimate_of(plan, options.shard, 0.5, stop);
  const double seconds = estimate.seconds / static_cast<double>(options.jobs);
  if (seconds < 2 * day || estimate.may_end_early) return;
  options.warn(fmt::format(
      "the whole run would take about {} on {}; see --estimate{}", duration_text(seconds),
      io::counted(options.jobs, "core", "cores"),
      options.state_directory.empty() ? ", --state and `tfvs cluster`" : " and `tfvs cluster`"));
}

}  // namespace

Estimate estimate_of(const Plan& plan, const enumerate::Shard& shard, double seconds,
                     const Stop& stop) {
  Estimate estimate = Sampler(plan, seconds, stop).run();
  estimate.seconds /= static_cast<double>(shard.count);
  estimate.tournaments /= static_cast<double>(shard.count);
  estimate.pieces = shard.share_of(estimate.pieces);
  return estimate;
}

std::string duration_text(double seconds) {
  constexpr std::array<std::pair<double, const char*>, 4> units{
      {{1, "s"}, {60, "minutes"}, {3600, "hours"}, {day, "days"}}};
  auto [size, name] = units[0];
  for (const auto& unit : units) {
    if (seconds >= 2 * unit.first) std::tie(size, name) = unit;
  }
  return io::roughly(seconds / size) + " " + name;
}

LongRunWarning::LongRunWarning(const Plan& plan, const RunOptions& options) {
  if (!options.warn || options.takes_over) return;
  sampler_.emplace([&, ended = ended_.get_future()] {
    try {
      if (ended.wait_until(std::chrono::system_clock::now() + std::chrono::seconds(1)) ==
          std::future_status::timeout)
        warn_if_long(plan, options, {.flag = &has_ended_});
    } catch (const std::exception&) {
      // The run has ended, or will meet the same error in its own time.
    }
  });
}

LongRunWarning::~LongRunWarning() {
  has_ended_ = true;
  ended_.set_value();
}

}  // namespace tfvs::verify
