#include "tfvs/verify/search/searches.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::verify {
namespace {

// All tournaments on up to 10 vertices are fewer than this. The work bounds a class that has few
// members and takes long to find them.
constexpr double most_swept_tournaments = 1.5e7;
constexpr double most_swept_work = 3e10;
constexpr std::size_t always_swept_order = 10;
constexpr std::size_t sampled_pieces = 48;

bool is_quick_to_generate(const statement::Selection& selection, enumerate::RootLevels& levels,
                          std::size_t order, const Stop& stop) {
  const enumerate::Enumeration all(levels, order, selection.pruning_at(order, stop));
  const std::size_t samples = std::min(sampled_pieces, all.pieces());
  const double share =
      static_cast<double>(samples) / static_cast<double>(std::max<std::size_t>(all.pieces(), 1));
  double count = 0;
  return WorkBudget(static_cast<std::uint64_t>(most_swept_work * share)).suffices_for([&] {
    for (std::size_t nth = 0; nth < samples; ++nth) {
      all.visit_piece(
          enumerate::scattered(nth, all.pieces()),
          [&](const SmallTournament&) {
            if (++count > most_swept_tournaments * share) throw Stopped();
          },
          stop);
    }
  });
}

std::size_t last_quick_order(const Scope& scope, std::size_t max_order, const Stop& stop) {
  std::size_t order = std::min(always_swept_order, max_order);
  if (order == max_order) return order;
  const statement::Selection selection = scope.selection();
  enumerate::TournamentClass tournaments = selection.tournament_class();
  tournaments.numbering = enumerate::Numbering::second;
  enumerate::RootLevels levels(tournaments, stop);
  WorkBudget(static_cast<std::uint64_t>(most_swept_work)).suffices_for([&] {
    while (order < std::min(max_order, enumerate::Enumeration::max_order) &&
           is_quick_to_generate(selection, levels, order + 1, stop))
      ++order;
  });
  return order;
}

// Absent if the stage is swept as it stands.
std::optional<SearchDescription> search_for(const Stage& stage, SearchMethod method,
                                            const std::optional<RunDescription>& stored,
                                            const RunOptions& run) {
  const auto& scope = std::get<Scope>(stage.source);
  if (method == SearchMethod::enumerate) return std::nullopt;
  const bool has_to_sweep =
      !scope.input.empty() || !scope.planned || run.shard.count > 1 || run.takes_over;
  if (method != SearchMethod::automatic) {
    if (has_to_sweep)
      throw InputError(std::string("the method ") + name_of(method) +
                       " takes no file and no shards, and needs the plan");
    const auto max_order = scope.max_order  ? scope.max_order
                           : scope.symmetry ? scope.symmetry->order()
                                            : std::nullopt;
    if (!max_order)
      throw InputError(std::string("the method ") + name_of(method) + " needs a largest order");
    return SearchDescription{1, *max_order, method};
  }
  if (has_to_sweep || scope.symmetry || !scope.max_order) return std::nullopt;
  std::size_t swept = *scope.max_order;
  if (!stored) {
    swept = last_quick_order(scope, *scope.max_order, run.stop);
  } else if (stage.rows[0] < stored->rows.size()) {
    if (const auto& search = stored->rows[stage.rows[0]].search) swept = search->min_order - 1;
  }
  if (swept >= *scope.max_order) return std::nullopt;
  return SearchDescription{swept + 1, *scope.max_order, method};
}

void search_row(const Question& question, std::size_t row, SearchOptions options,
                const RunOptions& run, RunState& state, const std::function<void()>& on_change) {
  const auto is_open = [&] {
    const Verdict verdict = verdict_of(state, row);
    return verdict.is_by_search && !verdict.extent.finished;
  };
  if (!is_open()) return;
  options.proof_name = proof_prefix_of(state.description, row);
  Census& record = state.census(row);
  search(question, options, run, record, on_change);

  // A statement holds only if it was about something.
  if (!is_open() || verdict_of(state, row).extent.next_order <= question.max_order) return;
  Question any_member = question;
  any_member.refutes.reset();
  Census members;
  search(any_member, {}, run, members);
  if (members.best() != nullptr || std::ranges::all_of(members.orders, [](const auto& one) {
        return one.second.ruled_out_by.has_value();
      }))
    record.meets_conditions = members.best() != nullptr;
}

}  // namespace

Question question_of(const Stage& stage, std::size_t nth, const SearchDescription& search) {
  const auto& scope = std::get<Scope>(stage.source);
  return {scope.where,      stage.statements[nth], {},
          search.min_order, search.max_order,      scope.symmetry};
}

Sweep with_larger_orders_searched(Sweep sweep, const SearchOptions& options,
                                  const RunOptions& run) {
  const std::optional<RunDescription> stored =
      run.takes_over ? std::nullopt : stored_description(run.state_directory);
  std::map<std::size_t, Question> questions;
  for (Stage& stage : sweep.stages) {
    const std::optional<SearchDescription> search = search_for(stage, options.method, stored, run);
    if (!search) continue;
    for (std::size_t nth = 0; nth < stage.rows.size(); ++nth) {
      require_searchable(questions[stage.rows[nth]] = question_of(stage, nth, *search),
                         options.method);
      sweep.description.rows[stage.rows[nth]].search = search;
    }
    std::get<Scope>(stage.source).max_order = search->min_order - 1;
  }
  if (questions.empty()) return sweep;
  sweep.follow_up = [questions, options](RunState& state, const RunOptions& own,
                                         const std::function<void()>& on_change) {
    for (const auto& [row, question] : questions)
      search_row(question, row, options, own, state, on_change);
  };
  return sweep;
}

}  // namespace tfvs::verify
