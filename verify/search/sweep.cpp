#include "tfvs/verify/search/sweep.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/enumerate/fingerprint.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

constexpr std::uint64_t default_tournament_count = 100'000;
constexpr std::size_t default_circulant_order = 19;
// Up to here counting takes no time.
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

void require_order(const Stage& stage, const Scope& scope, std::size_t order) {
  for (const auto* statements : {&scope.where, &stage.statements}) {
    for (const Statement& one : *statements) one.require_order(order);
  }
}

// `reached` is an order that counts as having a member, whatever the pieces find.
Plan::Part generated_part(const Stage& stage, const enumerate::Enumeration& all,
                          const Piece::Content& content, const std::vector<Statement>& filters,
                          std::size_t reached) {
  const auto work = [=, &stage](const Assignment& assignment) {
    Piece::Content own = content;
    own.enumeration = &all;
    Piece piece(assignment, own, filters);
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

// Adds a part for each order, and notes for the stage's rows where each order ends.
void add_orders(Plan& plan, const Stage& stage, GeneratedOrders orders,
                const std::function<Plan::Part(std::size_t order)>& part_for) {
  for (std::size_t order = orders.min; order <= orders.max; ++order) {
    plan.parts.push_back(part_for(order));
    orders.ends.push_back(plan.pieces());
  }
  for (const std::size_t row : stage.rows) plan.description.rows[row].orders = orders;
}

enumerate::HereditaryClass class_of(const Stage& stage, const statement::PruningPlan& pruning_plan,
                                    const RunDescription& run) {
  enumerate::HereditaryClass members = pruning_plan.hereditary_class(numbering_of(run));
  members.parent_test = stage.parent_test;
  return members;
}

void add_generated(Plan& plan, const Stage& stage, const Scope& scope, const RunOptions& options) {
  StageGenerator generator(stage, plan.description, options.stop);
  enumerate::RootLevels& levels = *generator.levels();
  GeneratedOrders orders{.min = scope.min_order,
                         .is_pruned_by_scores = !generator.pruning_plan().on_scores.empty()};
  orders.max = scope.max_order ? *scope.max_order
                               : levels.first_order_beyond(default_tournament_count,
                                                           enumerate::Enumeration::max_order);
  orders.dies_at = levels.extinction_up_to(orders.max, options.stop);
  require_order(stage, scope, orders.dies_at ? *orders.dies_at - 1 : orders.max);
  add_orders(plan, stage, orders, [&](std::size_t order) -> Plan::Part {
    if (orders.dies_at && order > enumerate::Enumeration::max_order) return {0, {}};
    return generator.part_for(order, options, options.stop);
  });
}

// The range of the scope's orders that its symmetry has.
GeneratedOrders symmetric_orders(const Scope& scope, const CycleType& type) {
  const std::size_t wanted_max = scope.given_order().value_or(default_circulant_order);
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

void add_symmetric(Plan& plan, const Stage& stage, const Scope& scope) {
  const statement::PruningPlan pruning_plan = scope.pruning_plan();
  const GeneratedOrders orders = symmetric_orders(scope, *scope.symmetry);
  require_order(stage, scope, orders.max);
  add_orders(plan, stage, orders, [&](std::size_t order) -> Plan::Part {
    const auto lengths = scope.symmetry->lengths_on(order);
    if (lengths.empty()) return {0, {}};
    const enumerate::SymmetricEnumeration all(lengths, pruning_plan.test_of_parts(order));
    const auto work = [&stage, all, filters = pruning_plan.filters](const Assignment& assignment) {
      Piece piece(assignment, {.symmetric = &all}, filters);
      stage.check(piece);
    };
    return {all.pieces(), work, stage.is_settled};
  });
}

Plan::Part listed_part(const Stage& stage, const DigraphList& list) {
  const auto work = [&stage, list](const Assignment& assignment) {
    const std::vector<Digraph> digraphs =
        list.members_of ? list.members_of(assignment.index) : std::vector<Digraph>();
    const std::vector<Statement> no_filters;
    Piece piece(assignment, {.listed = &digraphs}, no_filters);
    stage.check(piece);
  };
  return {list.pieces, work, stage.is_settled};
}

// Takes a file's lines in blocks, each of which is a piece. It keeps only this shard's blocks.
class FileBlocks {
 public:
  FileBlocks(const Sweep& sweep, const RunOptions& options) : sweep_(sweep), options_(options) {}

  // With `hand_over`, the blocks are given to it so many at a time, and are not kept.
  std::uint64_t read(const std::function<void(const Plan::Part&)>& hand_over = {}) {
    const auto& scope = std::get<Scope>(sweep_.stages.front().source);
    const auto take = [&](std::string_view line, std::size_t number) {
      if (lines_++ % lines_per_block == 0) {
        options_.stop.throw_if_requested();
        if (hand_over && blocks_->size() == blocks_per_batch) hand_over_batch(hand_over);
        blocks_->emplace_back();
      }
      if (!hand_over) hash_ = mix(hash_, io::hash_of(line));
      if ((lines_ - 1) / lines_per_block % options_.shard.count != options_.shard.index) return;
      (blocks_->back().text += line) += '\n';
      blocks_->back().numbers.push_back(number);
    };
    std::vector<io::WantedClass> classes;
    for (const Stage& stage : sweep_.stages)
      classes.push_back(std::get<Scope>(stage.source).members);
    io::read_digraph_lines(scope.copy_of_input.value_or(scope.input), classes,
                           {.note = options_.note, .stop = options_.stop}, take);
    if (hand_over) hand_over_batch(hand_over);
    return lines_;
  }

  std::string hash() const { return fmt::format("{:016x}", hash_); }

  // Runs every stage on each block.
  Plan::Part part() const {
    const std::vector<Stage>& stages = sweep_.stages;
    std::vector<statement::PruningPlan> pruning_plans;
    pruning_plans.reserve(stages.size());
    for (const Stage& stage : stages)
      pruning_plans.push_back(std::get<Scope>(stage.source).pruning_plan());
    const auto work = [&stages, pruning_plans, blocks = blocks_](const Assignment& assignment) {
      for (std::size_t i = 0; i < stages.size(); ++i) {
        const auto& scope = std::get<Scope>(stages[i].source);
        Piece piece(
            assignment,
            {.lines = &(*blocks)[assignment.index], .file = scope.input, .wanted = scope.members},
            pruning_plans[i].filters);
        stages[i].check(piece);
      }
    };
    const auto is_settled = [&stages](const Tally& tally) {
      return std::ranges::all_of(
          stages, [&](const Stage& stage) { return stage.is_settled && stage.is_settled(tally); });
    };
    return {blocks_->size(), work, is_settled};
  }

 private:
  void hand_over_batch(const std::function<void(const Plan::Part&)>& hand_over) {
    hand_over(part());
    blocks_->clear();
    if (options_.progress) options_.progress(lines_, 0);
  }

  const Sweep& sweep_;
  const RunOptions& options_;
  std::shared_ptr<std::vector<LineBlock>> blocks_ = std::make_shared<std::vector<LineBlock>>();
  std::uint64_t lines_ = 0;
  std::uint64_t hash_ = 0;
};

// A stored run is tied to the hash of its file, and a sample needs all pieces at hand.
void add_file(Plan& plan, const Sweep& sweep, const RunOptions& options) {
  if (options.runs<Here>() && options.state_directory.empty()) {
    plan.stream = [&](const auto& hand_over) { return FileBlocks(sweep, options).read(hand_over); };
    return;
  }
  FileBlocks blocks(sweep, options);
  plan.input_size = blocks.read();
  plan.description.input = blocks.hash();
  plan.parts = {blocks.part()};
}

}  // namespace

StageGenerator::StageGenerator(const Stage& stage, const RunDescription& run, const Stop& stop)
    : stage_(stage),
      pruning_plan_(std::get<Scope>(stage.source).pruning_plan()),
      levels_(stage.levels) {
  if (!levels_)
    levels_ = std::make_shared<enumerate::RootLevels>(class_of(stage, pruning_plan_, run), stop);
}

Plan::Part StageGenerator::part_for(std::size_t order, const RunOptions& options,
                                    const Stop& stop) {
  const auto& scope = std::get<Scope>(stage_.source);
  // The roots are built first, so that their work is charged to `stop`.
  levels_->roots_for(order, stop);
  enumerate::Pruning pruning = pruning_plan_.pruning_at(order, stop);
  // A stage that prunes by a test of its own has to see all that passes that test.
  if (stage_.parent_test) pruning.parent_test = {};
  // Pruning for one order alone does not show that the class has died out.
  const std::size_t reached = pruning.parent_test || !pruning_plan_.on_scores.empty() ? order : 0;
  const enumerate::Enumeration all(*levels_, order, pruning);
  const bool has_formula = scope.where.empty() && scope.members.kind == DigraphClass::tournament;
  // A shard reports the count of its own share, for which there is no formula.
  const Piece::Content content{
      .works_by_parent = scope.planned,
      .may_go_uncounted = has_formula && order > always_counted_order &&
                          (options.shard.count == 1 || options.runs<AsTask>())};
  Plan::Part part = generated_part(stage_, all, content, pruning_plan_.filters, reached);
  if (has_formula && !stage_.parent_test)
    part.tournaments = enumerate::count_tournaments(order).get_d();
  return part;
}

statement::PruningPlan Scope::pruning_plan() const {
  // The generator tests nothing on the digraph without vertices.
  statement::PruningPlan chosen =
      planned
          ? statement::PruningPlan::planned(where, members.kind, input.empty() && max_order != 0)
          : statement::PruningPlan::unplanned(where, members.kind);
  if (symmetry) chosen.on_scores.clear();
  return chosen;
}

void describe_rows(RunDescription& run, const std::vector<std::size_t>& rows, const Scope& scope,
                   const std::vector<Statement>& statements) {
  run.planned = scope.planned;
  if (!scope.input.empty()) run.input = "";
  if (scope.symmetry) run.symmetry = scope.symmetry->text();
  if (rows.empty()) return;
  std::vector<std::string> texts;
  std::string& identity = run.rows[rows.front()].identity.emplace();
  for (const Statement& condition : scope.where) {
    texts.push_back(scope.where.size() > 1 ? "(" + condition.text() + ")" : condition.text());
    identity += condition.identity() + "; ";
  }
  for (const Statement& statement : statements) identity += statement.identity() + "; ";
  if (scope.symmetry) identity += fmt::format("#{:016x}", enumerate::symmetric_fingerprint());
  if (scope.members.kind != DigraphClass::tournament)
    identity += fmt::format("#{:016x}", enumerate::digraph_fingerprint());
  for (const std::size_t row : rows) {
    run.rows[row].where = fmt::format("{}", fmt::join(texts, " and "));
    run.rows[row].kind = scope.members.kind;
  }
}

RunDescription description_of(const Sweep& sweep) {
  RunDescription run = sweep.description;
  for (const Stage& stage : sweep.stages) {
    const auto* scope = std::get_if<Scope>(&stage.source);
    if (scope == nullptr) continue;
    describe_rows(run, stage.rows, *scope, stage.statements);
    for (const std::size_t row : stage.rows) {
      if (!run.input) run.rows[row].orders = {scope->min_order, scope->max_order.value_or(0)};
    }
  }
  return run;
}

Plan plan_of(const Sweep& sweep, const RunOptions& options) {
  Plan plan = static_cast<const Plan&>(sweep);
  plan.description = description_of(sweep);
  if (plan.description.input) {
    add_file(plan, sweep, options);
    return plan;
  }
  for (const Stage& stage : sweep.stages) {
    const auto* scope = std::get_if<Scope>(&stage.source);
    if (scope == nullptr) {
      plan.parts.push_back(listed_part(stage, std::get<ListedSource>(stage.source)(options.stop)));
    } else if (scope->max_order.value_or(SIZE_MAX) >= scope->min_order) {
      scope->symmetry ? add_symmetric(plan, stage, *scope)
                      : add_generated(plan, stage, *scope, options);
    }
  }
  return plan;
}

}  // namespace tfvs::verify
