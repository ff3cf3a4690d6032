// A piece that is too long to time is split, and some of its smaller pieces stand for all of them,
// as in Knuth's estimate of a search tree (1975). The parts that seem to cost most get most
// samples. Where a few pieces hold nearly all of the work, a sample may miss them or hit one by
// luck. So each figure carries its variance, which tells whether it can be relied on.

#include "tfvs/verify/runs/estimate.hpp"

#include <algorithm>
#include <cmath>

#include "tfvs/core/random.hpp"

namespace tfvs::verify {
namespace {

constexpr double seconds_before_splitting = 0.01;
constexpr double first_seconds_for_a_part = 0.02;
// The greatest standard error of a reliable figure, as a share of that figure. It takes a sample of
// 16 equal pieces to get there, and more of unequal ones.
constexpr double most_relative_error = 0.25;
// A run that will take two days is worth a warning.
constexpr double seconds_of_a_long_run = 2 * 86'400;

double seconds_since(Stop::Clock::time_point start) {
  return std::chrono::duration<double>(Stop::Clock::now() - start).count();
}

// A quantity that was measured, or estimated from a sample.
struct Figure {
  double value = 0;
  double variance = 0;

  bool is_reliable() const { return std::sqrt(variance) <= most_relative_error * value; }
  void add(const Figure& other) {
    value += other.value;
    variance += other.variance;
  }
};

struct Cost {
  Figure seconds{};
  Figure tournaments{};
};

// One figure of each piece in a sample.
class SampledFigure {
 public:
  void add(const Figure& one) {
    sum_.add(one);
    squares_ += one.value * one.value;
  }

  // The variance is that of Horvitz and Thompson (1952) for pieces drawn independently. It is on
  // the high side, and so does not trust a few pieces that happen to agree.
  Figure scaled(double factor) const {
    return {factor * sum_.value, factor * (factor - 1) * squares_ + factor * sum_.variance};
  }

 private:
  Figure sum_;
  double squares_ = 0;
};

// The cost of the first pieces of a part, in an order that makes them a fair sample.
struct Sample {
  std::size_t offset = 0;
  std::size_t pieces = 0;
  SampledFigure seconds{};
  SampledFigure tournaments{};
  double spent = 0;
  bool is_needless = false;
  bool has_met_a_case = false;

  Cost for_all(std::size_t all) const {
    const double factor = pieces == 0 ? 1 : static_cast<double>(all) / static_cast<double>(pieces);
    return {seconds.scaled(factor), tournaments.scaled(factor)};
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
    add_up_parts();
    collect_counterexamples();
    return estimate_;
  }

 private:
  void add_up_parts() {
    Cost total;
    bool has_unseen_part = false;
    for (std::size_t part = 0; part < samples_.size(); ++part) {
      if (samples_[part].is_needless) continue;
      const Cost cost = cost_of(part);
      total.seconds.add(cost.seconds);
      total.tournaments.add(cost.tournaments);
      // A sample that met nothing does not tell how much there is in the rest of the part.
      has_unseen_part |= !samples_[part].has_met_a_case && !plan_.parts[part].tournaments &&
                         cost.seconds.variance > 0;
      estimate_.pieces += plan_.parts[part].pieces;
    }
    estimate_.seconds = total.seconds.value;
    estimate_.tournaments = total.tournaments.value;
    estimate_.is_reliable = total.seconds.is_reliable() && total.tournaments.is_reliable() &&
                            !has_unseen_part && !estimate_.is_lower_bound;
  }

  void collect_counterexamples() {
    for (std::size_t row = 0; row < tally_.size(); ++row) {
      if (const Witness* witness = witness_in(tally_[row]))
        estimate_.counterexamples.emplace_back(plan_.description.rows[row].claim.name, *witness);
    }
  }

  bool is_open(std::size_t part) const {
    return !samples_[part].is_needless && samples_[part].pieces < plan_.parts[part].pieces;
  }

  // Pieces differ far more in their size than in their time for each tournament.
  Cost cost_of(std::size_t part) const {
    const Cost cost = samples_[part].for_all(plan_.parts[part].pieces);
    const std::optional<double>& known = plan_.parts[part].tournaments;
    if (!known) return cost;
    if (cost.tournaments.value == 0 || may_lack_counts_) return {cost.seconds, {*known}};
    const double seconds = cost.seconds.value * *known / cost.tournaments.value;
    // For the time that one tournament takes, each piece of the sample counts alike.
    const auto pieces = static_cast<double>(samples_[part].pieces);
    return {{seconds, std::min(cost.seconds.variance / (cost.seconds.value * cost.seconds.value),
                               1 / pieces) *
                          seconds * seconds},
            {*known}};
  }

  std::optional<std::size_t> neediest() const {
    const auto need = [&](std::size_t part) {
      return cost_of(part).seconds.value / samples_[part].spent;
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
    sample.seconds.add(cost.seconds);
    sample.tournaments.add(cost.tournaments);
    sample.spent += seconds_since(start);
  }

  // A part with few pieces has the time to run each of them whole.
  double seconds_for_a_piece() const {
    return std::max(seconds_before_splitting,
                    seconds_ / 10 / static_cast<double>(plan_.parts[part_].pieces));
  }

  Cost cost_of(const Plan::Part& part, std::size_t index) {
    const double limit = !part.split   ? seconds_ / 3
                         : depth_ == 0 ? seconds_for_a_piece()
                                       : seconds_before_splitting;
    // A piece that is cut short is done again in smaller pieces. A user's code must not meet an
    // instance twice, so its pieces are split from the start.
    if (!part.split || !plan_.user_code_counter) {
      if (const std::optional<Cost> cost = timed(part, index, limit)) return *cost;
    }
    if (!part.split) {
      estimate_.is_lower_bound = may_lack_counts_ = true;
      return {{limit}};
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
    Cost cost{{seconds_since(start)}};
    for (auto& [row, record] : rows) {
      cost.tournaments.value = std::max(cost.tournaments.value, static_cast<double>(count(record)));
      add_to(tally_[row], record);
    }
    return cost;
  }

  // Returns the number of tournaments in a piece's record, and drops its lines.
  std::uint64_t count(RowRecord& record) {
    if (const auto* evidence = std::get_if<Evidence>(&record)) {
      samples_[part_].has_met_a_case |= evidence->tournaments > 0 || evidence->checked > 0;
      return evidence->tournaments;
    }
    std::get<Census>(record).lines.clear();
    std::uint64_t tournaments = 0;
    for (const auto& [order, one] : std::get<Census>(record).orders) {
      tournaments += one.tournaments + (one.found ? 1 : 0);
      for (const auto& [value, entry] : one.values) tournaments += entry.count;
      may_lack_counts_ |= one.has_uncounted != false;
    }
    samples_[part_].has_met_a_case |= tournaments > 0;
    return tournaments;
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
  Tally tally_ = empty_tally(plan_.description);
  Random random_{0};
  bool may_lack_counts_ = false;
  Estimate estimate_;
};

// Only the parts that can be split are sampled, since the others may take long to stop.
Estimate quick_estimate(Plan plan, const RunOptions& options, const Stop& stop) {
  std::erase_if(plan.parts, [](const Plan::Part& part) { return !part.split; });
  return estimate_of(plan, options.shard, 0.5, stop);
}

// Assumes that the user's code goes on as it did in the first `seconds` of the run.
Estimate estimate_by_pace(const Plan& plan, const RunOptions& options, double seconds) {
  Estimate estimate;
  for (const Plan::Part& part : plan.parts)
    estimate.tournaments += part.tournaments.value_or(0) / static_cast<double>(options.shard.count);
  const auto met = static_cast<double>(plan.user_code_counter->load() + options.jobs);
  estimate.seconds = estimate.tournaments * seconds * static_cast<double>(options.jobs) / met;
  return estimate;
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

LongRunWarning::LongRunWarning(const Plan& plan, const RunOptions& options) {
  if (!options.warn || plan.parts.empty()) return;
  sampler_.emplace([&, ended = ended_.get_future()] {
    try {
      constexpr int seconds = 1;
      // The system's clock is used, so that a build whose steady clock is counted waits as long.
      const auto time = std::chrono::system_clock::now() + std::chrono::seconds(seconds);
      if (ended.wait_until(time) != std::future_status::timeout) return;
      const Estimate estimate = plan.user_code_counter
                                    ? estimate_by_pace(plan, options, seconds)
                                    : quick_estimate(plan, options, {.flag = &has_ended_});
      const double own = estimate.seconds / static_cast<double>(options.jobs);
      if (own >= seconds_of_a_long_run && !estimate.may_end_early) options.warn(own);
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
