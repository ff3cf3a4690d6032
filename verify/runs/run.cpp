#include "tfvs/verify/runs/run.hpp"

#include <algorithm>
#include <chrono>
#include <optional>

#include "tfvs/core/parallel.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs {
namespace {

constexpr std::chrono::milliseconds save_interval{500};

RunState fresh_state(const Plan& plan, const Shard& shard) {
  std::size_t pieces = 0;
  for (const Plan::Part& part : plan.parts) pieces += part.pieces;
  RunState state{plan.settings, shard, shard.share_of(pieces), 0, Tally(plan.rows)};
  // Which piece a tournament falls in depends on nauty's canonical choices.
  state.settings["nauty"] = nauty_version();
  state.settings["pieces"] = std::to_string(pieces);
  return state;
}

Tally work_on(const Plan& plan, std::size_t piece, const Stop& stop) {
  Tally tally(plan.rows, piece);
  auto part = plan.parts.begin();
  for (; piece >= part->pieces; ++part) piece -= part->pieces;
  stop.throw_if_requested();
  part->work(piece, tally.rows, stop);
  return tally;
}

bool has_failure(const Tally& tally) {
  return std::any_of(tally.rows.begin(), tally.rows.end(),
                     [](const Evidence& row) { return row.counterexample.has_value(); });
}

}  // namespace

RunState run(const Plan& plan, const RunOptions& options) {
  RunState state = fresh_state(plan, options.shard);
  std::optional<StateFile> file;
  if (!options.state_directory.empty()) {
    file.emplace(options.state_directory, options.shard);
    state = file->resume_or(state);
    file->save(state);
  }

  auto saved_at = Stop::Clock::now();
  const auto commit = [&](const Tally& tally) {
    state.tally.add(tally);
    state.done = plan.ends_at_first_failure && has_failure(tally) ? state.pieces : state.done + 1;
    if (file && Stop::Clock::now() - saved_at >= save_interval) {
      file->save(state);
      saved_at = Stop::Clock::now();
    }
    if (options.progress) options.progress(state.done, state.pieces);
    return !state.finished();
  };
  const std::size_t resumed = state.done;
  try {
    run_in_order(state.pieces - resumed, options.jobs, [&](std::size_t nth, const AwaitTurn&) {
      return [&commit, tally = work_on(plan, options.shard.piece(resumed + nth), options.stop)] {
        return commit(tally);
      };
    });
  } catch (const Stopped&) {
    // The pieces committed so far stand, and the state says that it is unfinished.
  }
  if (file) file->save(state);
  return state;
}

}  // namespace tfvs
