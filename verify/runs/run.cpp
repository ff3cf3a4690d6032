#include "tfvs/verify/runs/run.hpp"

#include <algorithm>
#include <deque>
#include <optional>

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/verify/runs/shards.hpp"
#include "tfvs/verify/runs/state_format.hpp"

namespace tfvs::verify {
namespace {

class Runner {
 public:
  Runner(const Plan& plan, const RunOptions& options)
      : plan_(plan),
        options_(options),
        task_(std::get_if<AsTask>(&options.place)),
        time_is_up_(task_ != nullptr ? Stop().after(task_->seconds) : Stop()),
        state_(fresh_state(plan, options.shard)) {
    for (const Plan::Part& part : plan.parts) add(part);
    if (options.state_directory.empty()) return;
    for (const enumerate::Shard& other : shards_in(options.state_directory)) {
      if (other.count == options.shard.count) continue;
      options.note(state_path(options.state_directory, other) +
                   " belongs to a run with another number of shards. This run does not use that "
                   "work, and `tfvs merge` refuses a folder that has both runs.");
      break;
    }
    state_.generator = current_generator();
    file_.emplace(options.state_directory, options.shard);
    state_ = file_->resume_or(state_, plan.is_stale);
    if (options.note && state_.done > 0 && !state_.finished())
      options.note("resuming from the progress that is saved in " + options.state_directory);
    file_->save(state_);
  }

  RunState run() && {
    try {
      work_through_parts();
      if (plan_.stream)
        state_.input_size = plan_.stream(std::bind_front(&Runner::add_and_run, this));
    } catch (const Stopped&) {
      // The pieces committed so far stand. The unread rest of a file is like one more piece to do.
      if (plan_.stream) ++state_.pieces;
    }
    state_.rule_out_swept_orders();
    if (plan_.search && state_.finished()) {
      if (task_ != nullptr && task_->findings) adopt_findings(state_, *task_->findings);
      RunOptions own = options_;
      if (task_ != nullptr) own.stop = {.deadline = time_is_up_.deadline, .outer = &options_.stop};
      plan_.search(state_, own, [this] {
        if (file_) file_->save_if_due(state_);
      });
    }
    if (file_) file_->save(state_);
    return std::move(state_);
  }

 private:
  void add(const Plan::Part& part) {
    parts_.push_back(part);
    ends_.push_back((ends_.empty() ? 0 : ends_.back()) + part.pieces);
    dropped_.emplace_back(false);
  }

  void add_and_run(const Plan::Part& part) {
    add(part);
    state_.pieces = options_.shard.share_of(ends_.back());
    work_through_parts();
  }

  void work_through_parts() {
    drop_needless_parts();
    const std::size_t resumed = state_.done;
    run_in_order(
        state_.pieces - resumed, options_.jobs,
        [&](std::size_t nth, const AwaitTurn& await_turn) {
          if (nth > 0) time_is_up_.throw_if_requested();
          return work_on(options_.shard.piece(resumed + nth), await_turn);
        },
        plan_.drain ? 8 * options_.jobs : SIZE_MAX);
  }

  std::size_t part_of(std::size_t piece) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(ends_, piece) - ends_.begin());
  }

  Commit work_on(std::size_t piece, const AwaitTurn& await_turn) {
    const std::size_t part = part_of(piece);
    if (dropped_[part]) return [this] { return advance(); };
    PieceRows rows;
    std::exception_ptr failure;
    try {
      const Stop stop{.flag = &dropped_[part], .outer = &options_.stop};
      stop.throw_if_requested();
      const std::size_t index = piece + parts_[part].pieces - ends_[part];
      parts_[part].work({index, piece, rows, stop, await_turn});
    } catch (...) {
      failure = std::current_exception();
    }
    return [this, piece, part, failure, rows = std::move(rows)]() mutable {
      try {
        // A piece that turned out to be needless counts for nothing, however far it came.
        if (!dropped_[part]) take(piece, rows, failure);
        return advance();
      } catch (...) {
        std::ranges::fill(dropped_, true);
        throw;
      }
    };
  }

  void take(std::size_t piece, PieceRows& rows, const std::exception_ptr& failure) {
    if (failure && file_) file_->save(state_);
    if (failure) std::rethrow_exception(failure);
    if (plan_.drain) plan_.drain(rows);
    for (auto& [row, record] : rows) {
      if (auto* evidence = std::get_if<Evidence>(&record)) evidence->set_piece(piece);
      add_to(state_.tally[row], record);
      if (const auto* census = std::get_if<Census>(&state_.tally[row])) census->require_room();
    }
  }

  bool advance() {
    ++state_.done;
    drop_needless_parts();
    if (file_) file_->save_if_due(state_);
    if (options_.progress && !plan_.stream) options_.progress(state_.done, state_.pieces);
    return !state_.finished();
  }

  // Tells the threads that work on needless parts to give up, and ends the run if no other part is
  // left.
  void drop_needless_parts() {
    if (task_ != nullptr && task_->findings) adopt_findings(state_, *task_->findings);
    const std::size_t needed = first_needed_part(parts_, state_);
    std::fill_n(dropped_.begin(), needed, true);
    if (needed == parts_.size()) state_.done = state_.pieces;
  }

  const Plan& plan_;
  const RunOptions& options_;
  const AsTask* task_;
  Stop time_is_up_;
  std::vector<Plan::Part> parts_;
  // For each part, the number of pieces up to its end.
  std::vector<std::size_t> ends_;
  std::deque<std::atomic<bool>> dropped_;
  RunState state_;
  std::optional<StateFile> file_;
};

}  // namespace

RunState fresh_state(const Plan& plan, const enumerate::Shard& shard) {
  return {.description = plan.description,
          .shard = shard,
          .pieces = shard.share_of(plan.pieces()),
          .pieces_of_all_shards = plan.pieces(),
          .nauty = enumerate::nauty_version()};
}

RunState run_shard(const Plan& plan, const RunOptions& options) {
  return Runner(plan, options).run();
}

std::size_t first_needed_part(const std::vector<Plan::Part>& parts, const RunState& shard) {
  std::size_t end = 0;
  const auto needed = std::ranges::find_if(parts, [&](const Plan::Part& part) {
    const std::size_t begin = std::exchange(end, end + part.pieces);
    return shard.shard.share_of(end) > std::max(shard.done, shard.shard.share_of(begin)) &&
           !(part.is_needless && part.is_needless(shard.tally));
  });
  return static_cast<std::size_t>(needed - parts.begin());
}

}  // namespace tfvs::verify
