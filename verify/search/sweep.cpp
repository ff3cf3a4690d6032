#include "tfvs/verify/search/sweep.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/tournament_lines.hpp"

namespace tfvs::verify {
namespace {

constexpr std::uint64_t default_tournament_count = 100'000;
constexpr std::size_t default_circulant_order = 19;
// Up to here counting takes no time, and it leaves a state that every release can read.
constexpr std::size_t always_counted_order = 9;
constexpr std::size_t lines_per_block = 256;
// Without state, a file is taken so many blocks at a time and never held whole.
constexpr std::size_t blocks_per_batch = 512;

// Shards that different releases made have to fit together, so whatever could be asked before the
// second numbering existed keeps the first.
enumerate::Numbering numbering_of(const RunDescription& run) {
  if (const auto* listing = std::get_if<ListingRun>(&run.kind)) return listing->numbering;
  return run.has_native_checks() ? enumerate::Numbering::first : enumerate::Numbering::second;
}

void describe_scope(RunDescription& run, const Stage& stage, const Scope& scope) {
  run.planned = scope.planned;
  if (auto* listing = std::get_if<ListingRun>(&run.kind);
      listing != nullptr && scope.input.empty() && !scope.has_written_condition)
    listing->numbering = enumerate::Numbering::first;
  if (!scope.input.empty()) run.input = "";
  if (scope.symmetry) run.symmetry = scope.symmetry->text();
  if (stage.rows.empty()) return;
  std::vector<std::string> texts;
  std::string& identity = run.rows[stage.rows.front()].identity.emplace();
  for (const Statement& condition : scope.where) {
    texts.push_back(scope.where.size() > 1 ? "(" + condition.text() + ")" : condition.text());
    identity += condition.identity() + "; ";
  }
  for (const Statement& statement : stage.statements) identity += statement.identity() + "; ";
  if (scope.symmetry) identity += fmt::format("#{:016x}", enumerate::symmetric_fingerprint());
  for (const std::size_t row : stage.rows) {
    run.rows[row].where = fmt::format("{}", fmt::join(texts, " and "));
    if (!run.input) run.rows[row].orders = {scope.min_order, scope.max_order.value_or(0)};
  }
}

void require_order(const Stage& stage, const Scope& scope, std::size_t order) {
  for (const auto* statements : {&scope.where, &stage.statements}) {
    for (const Statement& one : *statements) one.require_order(order);
  }
}

// `reached` is an order that counts as having a member, whatever the pieces find.
Plan::Part generated_part(const Stage& stage, const enumerate::Enumeration& all,
                          const Piece::Content& content, const std::vector<Statement>& filters,
                          std::size_t reached) {
  const auto work = [=, &stage](const Task& task) {
    Piece::Content own = content;
    own.enumeration = &all;
    Piece piece(task, own, filters);
    stage.check(piece);
    for (const std::size_t row : stage.rows)
      piece.census(row).reached = std::max({piece.census(row).reached, piece.reached(), reached});
  };
  const auto split = [=, &stage](std::size_t piece, const Stop& stop) {
    return generated_part(stage, all.split(piece, stop), content, filters, reached);
  };
  Plan::Part part{all.pieces(), work, stage.is_settled};
  if (all.can_split()) part.split = split;
  return part;
}

// Adds a part for each order. `pieces` counts the pieces of the plan so far.
void add_generated(Plan& plan, const Stage& stage, const Scope& scope, std::size_t& pieces,
                   const RunOptions& options) {
  const Stop& stop = options.stop;
  const statement::Selection selection = scope.selection();
  enumerate::TournamentClass tournaments = selection.tournament_class();
  tournaments.numbering = numbering_of(plan.description);
  tournaments.parent_test = stage.parent_test;
  enumerate::RootLevels levels(tournaments, stop);
  GeneratedOrders orders{.min = scope.min_order,
                         .is_pruned_by_scores = !selection.on_scores.empty()};
  orders.max = scope.max_order ? *scope.max_order
                               : levels.first_order_beyond(default_tournament_count,
                                                           enumerate::Enumeration::max_order);
  orders.dies_at = levels.extinction_up_to(orders.max);
  require_order(stage, scope, orders.dies_at ? *orders.dies_at - 1 : orders.max);

  for (std::size_t order = orders.min; order <= orders.max; ++order) {
    enumerate::Pruning pruning = selection.pruning_at(order, stop);
    // A stage that prunes by a test of its own has to see all that passes that test.
    if (stage.parent_test) pruning.parent_test = {};
    // Pruning for one order alone does not show that the class has died out.
    const std::size_t reached = pruning.parent_test ? order : 0;
    const enumerate::Enumeration all(levels, order, pruning);
    // A shard reports the count of its own share, for which there is no formula.
    const Piece::Content content{.works_by_parent = scope.planned,
                                 .may_go_uncounted = scope.where.empty() &&
                                                     order > always_counted_order &&
                                                     (options.shard.count == 1 || options.task)};
    plan.parts.push_back(generated_part(stage, all, content, selection.filters, reached));
    if (scope.where.empty() && !stage.parent_test)
      plan.parts.back().tournaments = enumerate::count_tournaments(order).get_d();
    orders.ends.push_back(pieces += all.pieces());
  }
  for (const std::size_t row : stage.rows) plan.description.rows[row].orders = orders;
}

// The range of the scope's orders that its symmetry has.
GeneratedOrders symmetric_orders(const Scope& scope, const CycleType& type) {
  const std::size_t wanted_max =
      scope.max_order.value_or(type.order().value_or(default_circulant_order));
  GeneratedOrders orders{scope.min_order, wanted_max};
  while (orders.min <= wanted_max && type.lengths_on(orders.min).empty()) ++orders.min;
  if (orders.min > wanted_max) {
    throw InputError(
        type.order()
            ? fmt::format(
                  "the lengths of --symmetry sum to {}, which is not an order that is asked for",
                  *type.order())
            : "a circulant tournament has an odd order");
  }
  while (type.lengths_on(orders.max).empty()) --orders.max;
  return orders;
}

// Like add_generated(), for a scope with a symmetry.
void add_symmetric(Plan& plan, const Stage& stage, const Scope& scope, std::size_t& pieces) {
  const statement::Selection selection = scope.selection();
  GeneratedOrders orders = symmetric_orders(scope, *scope.symmetry);
  require_order(stage, scope, orders.max);
  for (std::size_t order = orders.min; order <= orders.max; ++order) {
    if (const auto lengths = scope.symmetry->lengths_on(order); !lengths.empty()) {
      const enumerate::SymmetricEnumeration all(lengths, selection.test_of_parts(order));
      const auto work = [&stage, all, filters = selection.filters](const Task& task) {
        Piece piece(task, {.symmetric = &all}, filters);
        stage.check(piece);
      };
      plan.parts.push_back({all.pieces(), work, stage.is_settled});
      pieces += all.pieces();
    }
    orders.ends.push_back(pieces);
  }
  for (const std::size_t row : stage.rows) plan.description.rows[row].orders = orders;
}

// `listed` is null for a stage with no source.
Plan::Part part_without_scope(const Stage& stage, const ListedSource* listed, const Stop& stop) {
  const DigraphList list = listed != nullptr
                               ? (*listed)(stop)
                               : DigraphList{1, [](std::size_t) { return std::vector<Digraph>(); }};
  const auto work = [&stage, list](const Task& task) {
    const std::vector<Digraph> digraphs = list.members_of(task.index);
    const std::vector<Statement> no_filters;
    Piece piece(task, {.listed = &digraphs}, no_filters);
    stage.check(piece);
  };
  return {list.pieces, work, stage.is_settled};
}

// Takes a file's lines in blocks, and runs every stage on this shard's share of the blocks.
class FileSweep {
 public:
  FileSweep(const Sweep& sweep, const RunOptions& options, RunState& state)
      : sweep_(sweep), options_(options), state_(state) {}

  void run() {
    const auto& scope = std::get<Scope>(sweep_.stages.front().source);
    io::read_tournament_lines(
        scope.input, {.note = scope.note, .stop = options_.stop},
        [&](std::string_view line, std::size_t number) { take(line, number); });
    if (!is_one_plan()) {
      run_batch();
      state_.done = state_.pieces;
    } else {
      state_.description.input = fmt::format("{:016x}", hash_);
      state_ = run_plan(plan_for_blocks(), options_);
    }
    state_.input_size = lines_;
  }

 private:
  bool is_one_plan() const { return !options_.state_directory.empty() || options_.takes_over; }

  void take(std::string_view line, std::size_t number) {
    if (lines_++ % lines_per_block == 0) {
      options_.stop.throw_if_requested();
      if (blocks_.size() == blocks_per_batch && !is_one_plan()) run_batch();
      blocks_.emplace_back();
    }
    if (is_one_plan()) hash_ = mix(hash_, io::hash_of(line));
    if ((first_block_ + blocks_.size() - 1) % options_.shard.count != options_.shard.index) return;
    (blocks_.back().text += line) += '\n';
    blocks_.back().numbers.push_back(number);
  }

  bool is_settled(const Tally& tally) const {
    return std::ranges::all_of(sweep_.stages, [&](const Stage& stage) {
      return stage.is_settled && stage.is_settled(tally);
    });
  }

  Plan plan_for_blocks() const {
    std::vector<statement::Selection> selections;
    for (const Stage& stage : sweep_.stages)
      selections.push_back(std::get<Scope>(stage.source).selection());
    const auto work = [this, selections](const Task& task) {
      for (std::size_t i = 0; i < selections.size(); ++i) {
        const Stage& stage = sweep_.stages[i];
        Piece piece(task,
                    {.lines = &blocks_[task.index], .file = std::get<Scope>(stage.source).input},
                    selections[i].filters);
        stage.check(piece);
      }
    };
    const Plan::Part part{blocks_.size(), work, std::bind_front(&FileSweep::is_settled, this)};
    return {state_.description,      {part}, sweep_.drain, sweep_.is_stale, first_block_, {},
            sweep_.user_code_counter};
  }

  void run_batch() {
    if (!is_settled(state_.tally)) {
      // The blocks of other shards are empty.
      const RunState batch =
          run_plan(plan_for_blocks(), {.jobs = options_.jobs, .stop = options_.stop});
      for (std::size_t row = 0; row < batch.tally.size(); ++row)
        add_to(state_.tally[row], batch.tally[row]);
      if (!batch.finished()) throw Stopped();
    }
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

statement::Selection Scope::selection() const {
  // The generator tests nothing on the tournament without vertices.
  statement::Selection plan =
      planned ? statement::Selection::planned(where, input.empty() && max_order != 0)
              : statement::Selection::unplanned(where);
  if (symmetry) plan.on_scores.clear();
  return plan;
}

RunDescription description_of(const Sweep& sweep) {
  RunDescription run = sweep.description;
  for (const Stage& stage : sweep.stages) {
    if (const auto* scope = std::get_if<Scope>(&stage.source)) describe_scope(run, stage, *scope);
  }
  return run;
}

RunState run_sweep(const Sweep& sweep, const RunOptions& options) {
  RunState state{description_of(sweep), options.shard};
  try {
    if (state.description.input) {
      FileSweep(sweep, options, state).run();
      return state;
    }
    Plan plan{state.description,      {}, sweep.drain, sweep.is_stale, 0, sweep.follow_up,
              sweep.user_code_counter};
    std::size_t pieces = 0;
    for (const Stage& stage : sweep.stages) {
      const auto* scope = std::get_if<Scope>(&stage.source);
      if (scope != nullptr && scope->max_order.value_or(SIZE_MAX) < scope->min_order) continue;
      if (scope != nullptr && scope->symmetry) {
        add_symmetric(plan, stage, *scope, pieces);
      } else if (scope != nullptr) {
        add_generated(plan, stage, *scope, pieces, options);
      } else {
        plan.parts.push_back(
            part_without_scope(stage, std::get_if<ListedSource>(&stage.source), options.stop));
        pieces += plan.parts.back().pieces;
      }
    }
    const LongRunWarning warning(plan, options);
    return run_plan(plan, options);
  } catch (const Stopped&) {
    return state;
  }
}

Estimate estimate_of(const Sweep& sweep, const enumerate::Shard& shard, const Stop& stop) {
  constexpr double seconds = 3;
  std::optional<Estimate> estimate;
  const auto sample = [&](const Plan& plan, const RunOptions&) {
    estimate = estimate_of(plan, shard, seconds, stop);
    return RunState{plan.description};
  };
  run_sweep(sweep, {.stop = stop, .takes_over = sample});
  if (!estimate) throw Stopped();
  return *estimate;
}

}  // namespace tfvs::verify
