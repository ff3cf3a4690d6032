#include "tfvs/verify/search/sweep.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/core/random.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/tournament_lines.hpp"

namespace tfvs {
namespace {

constexpr std::uint64_t default_tournament_count = 100'000;
constexpr std::size_t lines_per_block = 256;
// Without state, a file is taken so many blocks at a time and never held whole.
constexpr std::size_t blocks_per_batch = 512;

void note_setting(Settings& settings, const Question& question, const char* name,
                  const std::string& value) {
  for (const std::size_t row : question.rows) settings[setting_of(name, row)] = value;
}

Settings common_settings(const Sweep& sweep) {
  Settings settings = sweep.settings;
  settings["questions"] = std::to_string(sweep.questions.size());
  for (const Question& question : sweep.questions) {
    const Scope& scope = question.scope;
    std::vector<std::string> texts;
    std::string identity;
    for (const Statement& condition : scope.where) {
      texts.push_back(scope.where.size() > 1 ? "(" + condition.text() + ")" : condition.text());
      identity += condition.identity() + "; ";
    }
    for (const Statement& statement : question.statements) identity += statement.identity() + "; ";
    settings[setting_of("identity", question.rows.front())] = identity;
    settings["planned"] = scope.planned ? "yes" : "no";
    note_setting(settings, question, "where", fmt::format("{}", fmt::join(texts, " and ")));
    if (!scope.input.empty()) continue;
    note_setting(settings, question, "orders",
                 fmt::format("{}..{}", scope.min_order, scope.max_order.value_or(0)));
  }
  return settings;
}

// `first` is the number of pieces before those of this question, and is moved past them.
void add_generated(Plan& plan, const Question& question, std::size_t& first, const Stop& stop) {
  const Scope& scope = question.scope;
  const Selection selection = scope.selection();
  TournamentClass tournaments = selection.tournament_class();
  tournaments.numbering = scope.numbering;
  tournaments.parent_test = question.parent_test;
  RootLevels levels(tournaments, stop);
  const std::size_t max_order =
      scope.max_order ? *scope.max_order
                      : levels.first_order_beyond(default_tournament_count, Enumeration::max_order);
  const std::optional<std::size_t> extinction = levels.extinction_up_to(max_order);
  for (const auto* statements : {&scope.where, &question.statements}) {
    for (const Statement& one : *statements)
      one.require_order(extinction ? *extinction - 1 : max_order);
  }

  std::vector<std::size_t> ends;
  for (std::size_t order = scope.min_order; order <= max_order; ++order) {
    const Enumeration all(levels, order, selection.scores_at(order, stop));
    const auto work = [&question, all, first, filters = selection.filters](const Task& task) {
      Piece piece(task, first + task.index, {&all}, filters);
      question.examine(piece);
      for (const std::size_t row : question.rows) {
        piece.census(row).reached = std::max(piece.census(row).reached, piece.reached());
      }
    };
    plan.parts.push_back({all.pieces(), work, question.is_settled});
    ends.push_back(first += all.pieces());
  }
  note_setting(plan.settings, question, "orders",
               fmt::format("{}..{}", scope.min_order, max_order));
  note_setting(plan.settings, question, "ends", fmt::format("{}", fmt::join(ends, " ")));
  note_setting(plan.settings, question, "dies-at", extinction ? std::to_string(*extinction) : "");
  note_setting(plan.settings, question, "scores-pruned",
               selection.on_scores.empty() ? "no" : "yes");
}

// Takes a file's lines in blocks, and runs the questions on this shard's share of them.
class FileRun {
 public:
  FileRun(const Sweep& sweep, const RunOptions& options, RunState& state)
      : sweep_(sweep), options_(options), state_(state) {}

  void run() {
    const Scope& scope = sweep_.questions.front().scope;
    read_tournament_lines(scope.input, {.note = scope.note, .stop = options_.stop},
                          [&](std::string_view line, std::size_t number) { take(line, number); });
    if (options_.state_directory.empty()) {
      run_batch();
      state_.done = state_.pieces;
      return;
    }
    Plan plan = plan_for_blocks();
    plan.settings["input"] = fmt::format("{:016x}", hash_);
    state_ = tfvs::run(plan, options_);
  }

 private:
  void take(std::string_view line, std::size_t number) {
    const bool keeps_state = !options_.state_directory.empty();
    if (lines_++ % lines_per_block == 0) {
      options_.stop.throw_if_requested();
      if (blocks_.size() == blocks_per_batch && !keeps_state) run_batch();
      blocks_.emplace_back();
    }
    if (keeps_state) hash_ = mix(hash_, hash_of(line));
    if ((first_block_ + blocks_.size() - 1) % options_.shard.count != options_.shard.index) return;
    (blocks_.back().text += line) += '\n';
    blocks_.back().numbers.push_back(number);
  }

  Plan plan_for_blocks() const {
    std::vector<Selection> selections;
    for (const Question& question : sweep_.questions)
      selections.push_back(question.scope.selection());
    const auto work = [this, selections](const Task& task) {
      for (std::size_t i = 0; i < selections.size(); ++i) {
        const Question& question = sweep_.questions[i];
        Piece piece(task, first_block_ + task.index,
                    {.lines = &blocks_[task.index], .file = question.scope.input},
                    selections[i].filters);
        question.examine(piece);
      }
    };
    return {state_.settings, sweep_.rows, {{blocks_.size(), work}}, sweep_.drain};
  }

  void run_batch() {
    // The blocks of other shards are empty.
    const RunState batch =
        tfvs::run(plan_for_blocks(), {.jobs = options_.jobs, .stop = options_.stop});
    state_.tally.add(batch.tally);
    if (!batch.finished()) throw Stopped();
    first_block_ += blocks_.size();
    blocks_.clear();
    if (options_.progress) options_.progress(lines_, 0);
  }

  const Sweep& sweep_;
  const RunOptions& options_;
  RunState& state_;
  std::vector<LineBlock> blocks_;
  std::uint64_t first_block_ = 0;
  std::uint64_t lines_ = 0;
  std::uint64_t hash_ = 0;
};

}  // namespace

Selection Scope::selection() const {
  // The generator tests nothing on the tournament without vertices.
  return planned ? Selection::planned(where, input.empty() && max_order != 0)
                 : Selection::unplanned(where);
}

std::string setting_of(const std::string& name, std::size_t index) {
  return index == 0 ? name : fmt::format("{} {}", name, index + 1);
}

RunState run_sweep(const Sweep& sweep, const RunOptions& options) {
  RunState state{common_settings(sweep), options.shard, 1, 0, Tally(sweep.rows)};
  try {
    if (!sweep.questions.front().scope.input.empty()) {
      FileRun(sweep, options, state).run();
      return state;
    }
    Plan plan{state.settings, sweep.rows, {}, sweep.drain};
    std::size_t pieces = 0;
    for (const Question& question : sweep.questions)
      add_generated(plan, question, pieces, options.stop);
    return run(plan, options);
  } catch (const Stopped&) {
    return state;
  }
}

RunExtent extent_of_row(const RunState& state, std::size_t row) {
  const auto setting = [&](const char* name) -> std::string_view {
    const auto found = state.settings.find(setting_of(name, row));
    return found == state.settings.end() ? std::string_view() : found->second;
  };
  RunExtent extent{.where = std::string(setting("where")),
                   .finished = state.finished(),
                   .is_whole = state.shard.count == 1};
  const auto orders = parse_natural_pair(setting("orders"), "..");
  if (!orders) return extent;
  extent.is_generated = true;
  std::tie(extent.min_order, extent.max_order) = *orders;
  extent.next_order = extent.min_order;
  std::string_view ends = setting("ends");
  while (const auto end = parse_natural(take_word(ends))) {
    if (state.shard.share_of(*end) > state.done) break;
    extent.finished = ++extent.next_order > extent.max_order;
  }
  extent.saw_whole_class = extent.finished && extent.is_whole && setting("scores-pruned") == "no";
  extent.dies_at = parse_natural(setting("dies-at"));
  const std::size_t reached = state.tally.rows.at(row).census.reached;
  if (!extent.dies_at && extent.saw_whole_class && reached < extent.max_order) {
    extent.dies_at = std::max(reached + 1, extent.min_order);
  }
  return extent;
}

}  // namespace tfvs
