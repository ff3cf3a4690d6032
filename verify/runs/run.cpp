#include "tfvs/verify/runs/run.hpp"

#include <algorithm>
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
        dropped_(plan.parts.size()),
        state_(fresh_state(plan, options.shard)) {
    std::size_t pieces = 0;
    for (const Plan::Part& part : plan.parts) ends_.push_back(pieces += part.pieces);
    if (options.state_directory.empty()) return;
    state_.generator = current_generator();
    file_.emplace(options.state_directory, options.shard);
    state_ = file_->resume_or(state_, plan.is_stale);
    file_->save(state_);
  }

  RunState run() && {
    const std::optional<ClusterTask>& task = options_.task;
    drop_needless_parts();
    const std::size_t resumed = state_.done;
    const Stop time_is_up = task ? Stop().after(task->seconds) : Stop();
    try {
      run_in_order(
          state_.pieces - resumed, options_.jobs,
          [&](std::size_t nth, const AwaitTurn& await_turn) {
            if (nth > 0) time_is_up.throw_if_requested();
            return work_on(options_.shard.piece(resumed + nth), await_turn);
          },
          plan_.drain ? 8 * options_.jobs : SIZE_MAX);
    } catch (const Stopped&) {
      // The pieces committed so far stand, and the state says that it is unfinished.
    }
    adopt();
    state_.rule_out_swept_orders();
    if (plan_.follow_up && state_.finished()) {
      RunOptions own = options_;
      own.stop = {.deadline = time_is_up.deadline, .outer = &options_.stop};
      plan_.follow_up(state_, task ? own : options_, [this] {
        if (file_) file_->save_if_due(state_);
      });
    }
    if (file_) file_->save(state_);
    return std::move(state_);
  }

 private:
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
      const std::size_t index = piece + plan_.parts[part].pieces - ends_[part];
      plan_.parts[part].work({index, plan_.first_piece + piece, rows, stop, await_turn});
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
      std::visit([&](auto& one) { one.set_piece(plan_.first_piece + piece); }, record);
      add_to(state_.tally[row], record);
      if (const auto* census = std::get_if<Census>(&state_.tally[row])) census->require_room();
    }
  }

  void adopt() {
    if (options_.task && options_.task->findings) adopt_findings(state_, *options_.task->findings);
  }

  bool advance() {
    ++state_.done;
    drop_needless_parts();
    if (file_) file_->save_if_due(state_);
    if (options_.progress) options_.progress(state_.done, state_.pieces);
    return !state_.finished();
  }

  // Tells the threads that work on needless parts to give up, and ends the run if no other part is
  // left.
  void drop_needless_parts() {
    if (state_.finished()) return;
    adopt();
    for (std::size_t part = part_of(options_.shard.piece(state_.done)); part < ends_.size();
         ++part) {
      const auto& is_needless = plan_.parts[part].is_needless;
      if (!dropped_[part] && !(is_needless && is_needless(state_.tally))) return;
      dropped_[part] = true;
    }
    state_.done = state_.pieces;
  }

  const Plan& plan_;
  const RunOptions& options_;
  // For each part, the number of pieces up to its end.
  std::vector<std::size_t> ends_;
  std::vector<std::atomic<bool>> dropped_;
  RunState state_;
  std::optional<StateFile> file_;
};

}  // namespace

RunState fresh_state(const Plan& plan, const enumerate::Shard& shard) {
  RunState state{plan.description, shard};
  for (const Plan::Part& part : plan.parts) state.pieces_of_all_shards += part.pieces;
  state.pieces = shard.share_of(state.pieces_of_all_shards);
  state.nauty = enumerate::nauty_version();
  return state;
}

RunState run_plan(const Plan& plan, const RunOptions& options) {
  return options.takes_over ? options.takes_over(plan, options) : Runner(plan, options).run();
}

bool is_rest_needless(const Plan& plan, RunState shard, const RunState& findings) {
  adopt_findings(shard, findings);
  std::size_t end = 0;
  return std::ranges::all_of(plan.parts, [&](const Plan::Part& part) {
    const std::size_t begin = std::exchange(end, end + part.pieces);
    const bool has_none_left =
        shard.shard.share_of(end) <= std::max(shard.done, shard.shard.share_of(begin));
    return has_none_left || (part.is_needless && part.is_needless(shard.tally));
  });
}

}  // namespace tfvs::verify
