#include "tfvs/verify/search/searches.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/methods/listing_search.hpp"

namespace tfvs::verify {
namespace {

// The members of a class up to its ClassRules::quick_order are fewer than this. The work bounds a
// class that has few members and takes long to find them.
constexpr double most_swept_tournaments = 1.5e7;
constexpr double most_swept_work = 3e10;
constexpr std::size_t sampled_pieces = 48;
// A list is swept if a sample with this much work in each piece promises this many members.
constexpr std::uint64_t work_of_a_sampled_piece = 500'000;
constexpr std::uint64_t members_of_a_long_list = 100'000;
// Before a list begins, the generator gets this much work to build its roots. If the class dies out
// among them, the list is swept. Otherwise enumeration can then estimate its cost from the start.
constexpr std::uint64_t work_on_the_roots = 1'500'000'000;
constexpr std::uint64_t work_to_see_room = 100'000'000;

bool is_quick_to_generate(const statement::PruningPlan& pruning_plan, enumerate::RootLevels& levels,
                          std::size_t order, const Stop& stop) {
  const enumerate::Enumeration all(levels, order, pruning_plan.pruning_at(order, stop));
  const std::size_t samples = std::min(sampled_pieces, all.pieces());
  const double share =
      static_cast<double>(samples) / static_cast<double>(std::max<std::size_t>(all.pieces(), 1));
  double count = 0;
  return WorkBudget(static_cast<std::uint64_t>(most_swept_work * share), stop)
      .suffices_for([&](const Stop& within) {
        for (std::size_t nth = 0; nth < samples; ++nth) {
          all.visit_piece(
              enumerate::scattered(nth, all.pieces()),
              [&](const SmallDigraph&) {
                if (++count > most_swept_tournaments * share) throw Stopped();
              },
              within);
        }
      });
}

std::size_t last_quick_order(const Scope& scope, std::size_t max_order, const Stop& stop) {
  std::size_t order = std::min(rules_of(scope.members.kind).quick_order, max_order);
  if (order == max_order) return order;
  const statement::PruningPlan pruning_plan = scope.pruning_plan();
  WorkBudget(static_cast<std::uint64_t>(most_swept_work), stop)
      .suffices_for([&](const Stop& within) {
        enumerate::RootLevels levels(pruning_plan.hereditary_class(), within);
        while (order < std::min(max_order, enumerate::Enumeration::max_order) &&
               is_quick_to_generate(pruning_plan, levels, order + 1, within))
          ++order;
      });
  return order;
}

bool has_a_long_list(const StageGenerator& generator, std::size_t order, const Stop& stop) {
  const statement::PruningPlan& pruning_plan = generator.pruning_plan();
  const enumerate::Enumeration all(*generator.levels(), order,
                                   pruning_plan.pruning_at(order, stop));
  const std::size_t samples = std::min(sampled_pieces, all.pieces());
  std::uint64_t members = 0;
  const auto is_long = [&] { return members * all.pieces() > members_of_a_long_list * samples; };
  for (std::size_t nth = 0; nth < samples && !is_long(); ++nth) {
    WorkBudget(work_of_a_sampled_piece, stop).suffices_for([&](const Stop& within) {
      statement::Evaluator evaluator(within);
      const auto count = [&](const SmallDigraph& digraph) {
        evaluator.set_digraph(digraph);
        members += evaluator.holds(pruning_plan.filters) ? 1U : 0U;
      };
      all.visit_piece(enumerate::scattered(nth, all.pieces()), count, within);
    });
  }
  return is_long();
}

// Whether a short search finds a digraph on `order` vertices that could be part of a larger member
// of a minimal catalogue. If there is none, the catalogue is complete for every order, and only
// enumeration would notice that.
bool sees_room_for_larger_members(const StageGenerator& generator, const Statement& minimal_for,
                                  std::size_t order, const Stop& stop) {
  enumerate::HereditaryClass clear(generator.pruning_plan().kind);
  clear.member_test = enumerate::both(generator.pruning_plan().test_of_parts(order),
                                      test_of_being_clear(minimal_for));
  bool is_seen = false;
  WorkBudget(work_to_see_room, stop).suffices_for([&](const Stop& within) {
    is_seen = enumerate::run_breakable([&] {
      enumerate::generate_from({}, clear, order, {}, within,
                               [](const SmallDigraph&) { enumerate::break_loop(); });
    });
  });
  return is_seen;
}

bool can_use(SearchMethod method, const Question& question) {
  return std::ranges::any_of(
      methods_for(question, question.max_order, SearchMethod::automatic),
      [&](const MethodUse& use) { return use.method == method && use.obstacle.empty(); });
}

// The last order of a list that the method `auto` leaves to the sweep alone.
std::size_t last_swept_order(Sweep& sweep, const Question& question, const Stop& stop) {
  const std::size_t always_swept_order = rules_of(question.kind).quick_order;
  if (question.max_order <= always_swept_order || question.where.empty() ||
      !(can_use(SearchMethod::sat, question) || can_use(SearchMethod::glue, question)))
    return question.max_order;
  std::size_t order = std::max(always_swept_order, question.min_order - 1);
  const StageGenerator generator(sweep.stages.front(), sweep.description, stop);
  sweep.stages.front().levels = generator.levels();
  if (const std::optional<Statement> minimal_for = question.minimal_for();
      minimal_for && question.max_order <= enumerate::Enumeration::max_order &&
      !sees_room_for_larger_members(generator, *minimal_for, question.max_order, stop))
    return question.max_order;
  WorkBudget(work_on_the_roots, stop).suffices_for([&](const Stop& within) {
    if (generator.levels()->extinction_up_to(question.max_order, within))
      order = question.max_order;
    while (order < std::min(question.max_order, enumerate::Enumeration::max_order) &&
           !question.minimal_for() && has_a_long_list(generator, order + 1, stop))
      ++order;
  });
  return order;
}

// The stored state that this run will resume, or on a cluster that of any of its shards.
std::optional<RunState> stored_state(const RunOptions& run) {
  for (const enumerate::Shard& one : shards_in(run.state_directory)) {
    const bool is_own = one.index == run.shard.index && one.count == run.shard.count;
    if (is_own || run.runs<OnCluster>()) return load_state(state_path(run.state_directory, one));
  }
  return std::nullopt;
}

// The first order of the stage that is searched. Absent if the stage is swept as it stands.
// `last_swept` makes the choice for a new run with the method `auto`.
std::optional<std::size_t> first_searched_order(const Stage& stage, SearchMethod method,
                                                const std::optional<RunState>& stored,
                                                const RunOptions& run,
                                                const std::function<std::size_t()>& last_swept) {
  const auto& scope = std::get<Scope>(stage.source);
  if (method == SearchMethod::enumerate) return std::nullopt;
  const bool has_to_sweep = !scope.input.empty() || !scope.planned;
  if (method != SearchMethod::automatic) {
    const std::string name = std::string("the method ") + name_of(method);
    if (run.runs<AsSample>())
      throw InputError("only enumeration can be estimated, and not " + name);
    if (has_to_sweep) throw InputError(name + " cannot be used with --input or --no-plan");
    if (!scope.given_order())
      throw InputError(name + " needs a largest order; give --max-order, or --orders to survey");
    return scope.given_order() == 0U ? std::nullopt : std::optional(scope.min_order);
  }
  if (has_to_sweep || run.runs<AsSample>() || scope.symmetry || !scope.max_order)
    return std::nullopt;
  std::size_t swept = *scope.max_order;
  if (!stored) {
    swept = last_swept();
  } else if (const auto& rows = stored->description.rows; stage.rows[0] < rows.size()) {
    if (const auto& search = rows[stage.rows[0]].search) swept = search->min_order - 1;
  }
  return swept < *scope.max_order ? std::optional(swept + 1) : std::nullopt;
}

// Whether the row has no counterexample, but is not known to be about any digraph either.
bool may_be_about_nothing(const Question& question, const RunState& state, std::size_t row) {
  const Verdict verdict = verdict_of(state, row);
  for (std::size_t order = question.min_order; order <= question.max_order; ++order) {
    if (state.has_order(order) && !verdict.ruled_out.contains(order)) return false;
  }
  return !verdict.found && !verdict.extent.finished;
}

void search_row(const Question& question, std::size_t row, RunOptions run, RunState& state,
                const std::function<void()>& on_change) {
  if (!verdict_of(state, row).is_by_search) return;
  Census& census = state.census(row);
  run.proofs = run.proofs.for_row(state.description, row);
  search(question, state.description.rows[row].search.value().method, run, census, on_change);
  if (run.shard.index > 0 || !may_be_about_nothing(question, state, row)) return;
  Question any_member = question;
  any_member.refutes.reset();
  Census members;
  search(any_member, {}, {.jobs = run.jobs, .stop = run.stop, .activity = run.activity}, members);
  const auto is_ruled_out = [](const auto& one) { return one.second.ruled_out_by.has_value(); };
  if (members.best() != nullptr || std::ranges::all_of(members.orders, is_ruled_out))
    census.meets_conditions = members.best() != nullptr;
}

}  // namespace

void Outline::add_search(std::size_t row, const Question& question, SearchMethod method) {
  require_searchable(questions[row] = question, method);
  SearchDescription& asked = sweep.description.rows.at(row).search.emplace(
      SearchDescription{question.min_order, question.max_order, method});
  if (const std::optional<Objective>& objective = question.objective) {
    (objective->maximizes ? asked.maximize : asked.minimize) = objective->expression.text();
    if (objective->target) asked.target = objective->target->text();
  }
  asked.is_hereditary = question.lists && !question.minimal_for() &&
                        question.pruning_plan_for(question.where).filters.empty();
}

Outline with_larger_orders_searched(Sweep sweep, SearchMethod method, const RunOptions& run) {
  const std::optional<RunState> stored = stored_state(run);
  Outline outline{std::move(sweep)};
  // The shards of a search for one digraph have to hear of each other, as they do on a cluster.
  if (run.shard.count > 1 && !stored) {
    if (method == SearchMethod::automatic || method == SearchMethod::enumerate) return outline;
    throw InputError(std::string("the method ") + name_of(method) + " cannot be used with --shard");
  }
  for (Stage& stage : outline.sweep.stages) {
    auto& scope = std::get<Scope>(stage.source);
    const std::optional<std::size_t> first = first_searched_order(stage, method, stored, run, [&] {
      return last_quick_order(scope, scope.max_order.value(), run.stop);
    });
    if (!first) continue;
    const std::size_t last = scope.given_order().value();
    for (std::size_t nth = 0; nth < stage.rows.size(); ++nth) {
      outline.add_search(stage.rows[nth],
                         {.where = scope.where,
                          .refutes = stage.statements[nth],
                          .min_order = *first,
                          .max_order = last,
                          .symmetry = scope.symmetry,
                          .kind = scope.members.kind},
                         method);
    }
    scope.max_order = *first - 1;
  }
  return outline;
}

Outline with_larger_orders_listed(Sweep sweep, const Listing& listing, SearchMethod method,
                                  const RunOptions& run) {
  const std::optional<RunState> stored = stored_state(run);
  Outline outline{std::move(sweep)};
  Stage& stage = outline.sweep.stages.front();
  auto& scope = std::get<Scope>(stage.source);
  Question question{.where = scope.where,
                    .min_order = scope.min_order,
                    .max_order = scope.given_order().value_or(0),
                    .symmetry = scope.symmetry,
                    .lists = listing,
                    .kind = scope.members.kind};
  if (listing.minimal_for) question.where.push_back(*listing.minimal_for);
  // Shards that do not hear of each other cannot take turns, so all must choose the same method.
  // They enumerate where that is possible, because the lines of their shares then do not overlap.
  // A family is printed only when its shards are merged.
  const bool is_lone_shard = run.shard.count > 1 && !stored;
  const std::optional<std::size_t> first = first_searched_order(stage, method, stored, run, [&] {
    const bool prints_share = is_lone_shard && !outline.sweep.description.is<FamilyRun>();
    return std::max(last_swept_order(outline.sweep, question, run.stop),
                    prints_share ? enumerate::Enumeration::max_order : 0);
  });
  if (!first) return outline;
  question.min_order = std::max(*first, scope.min_order);
  if (method == SearchMethod::automatic && run.shard.count > 1) {
    method = can_use(SearchMethod::glue, question) ? SearchMethod::glue : SearchMethod::sat;
    if (stored) method = stored->description.rows[0].search.value().method;
  }
  for (const Statement& column : listing.columns) column.require_order(question.max_order);
  outline.add_search(0, question, method);
  scope.max_order = question.min_order - 1;
  return outline;
}

Plan plan_of(const Outline& outline, const RunOptions& options) {
  Plan plan = plan_of(outline.sweep, options);
  if (outline.questions.empty()) return plan;
  plan.search = [&outline](RunState& state, const RunOptions& run,
                           const std::function<void()>& on_change) {
    for (const auto& [row, question] : outline.questions) {
      if (question.lists) return search_for_all(question, outline.sweep, run, state, on_change);
      search_row(question, row, run, state, on_change);
    }
  };
  return plan;
}

}  // namespace tfvs::verify
