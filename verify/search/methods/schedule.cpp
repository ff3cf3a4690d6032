// Shares the work among the orders and the methods. In each round, every method of every open order
// earns its share of a growing amount, and takes a turn if it is not in debt.

#include "tfvs/verify/search/methods/schedule.hpp"

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/statement/heredity.hpp"

namespace tfvs::verify {
namespace {

// The larger the order, the less likely is a proof, and the more it pays to look for a witness.
double symmetry_share(std::size_t order) {
  return std::clamp(static_cast<double>(order) / 8 - 1, 0.5, 3.0);
}

struct Account {
  std::unique_ptr<OrderSearch> search{};
  double credit = 0;
};

struct OpenOrder {
  std::map<SearchMethod, Account> accounts;
  double spent = 0;
  // A shard leaves the order once it has ruled out its share in more ways than this.
  std::size_t old_ways = 0;

  bool has(SearchMethod method) const { return accounts.contains(method); }
  std::optional<double> estimated_work(SearchMethod method) const {
    return has(method) ? accounts.at(method).search->estimated_work() : std::nullopt;
  }
};

struct Neighbour {
  OrderRecord record;
  Account account;
};

// The first vertices of `t`, or `t` with further vertices that lose to all earlier ones.
SmallTournament resized(const SmallTournament& t, std::size_t order) {
  return SmallTournament::from(
      order, [&](Vertex u, Vertex v) { return v >= t.order() || t.has_arc(u, v); });
}

class Schedule {
 public:
  Schedule(const Question& question, SearchMethod method, const RunOptions& run, Census& record,
           const std::function<void()>& on_change, const MakeEnumeration& enumeration)
      : question_(question),
        enumeration_(enumeration),
        record_(record),
        context_{question,
                 method,
                 run,
                 question.pruning_plan_for(question.conditions()),
                 question.pruning_plan_for(question.where).filters,
                 [this, &run, &on_change](const std::string& activity) {
                   run.activity(activity + results_so_far());
                   if (on_change) on_change();
                 }},
        levels_(context_.pruning_plan.hereditary_class(), run.stop) {
    for (std::size_t order = question.min_order; order <= question.max_order; ++order) {
      if (!question.cycles_on(order).empty()) open(order);
    }
    open_neighbours();
  }

  // The amount starts small for each order that becomes the lowest, since that may be an easy one.
  void run() {
    while (goes_on()) {
      const std::size_t lowest = open_.begin()->first;
      for (double amount = tuning.first_amount; goes_on() && open_.contains(lowest);
           amount *= tuning.growth) {
        if (amount > tuning.last_amount) return;
        run_round(lowest, amount);
      }
    }
  }

 private:
  std::size_t members_of(std::size_t order) const {
    const std::optional<MemberList>& members = record_.orders[order].members;
    return members ? members->size() : 0;
  }

  std::string results_so_far() const {
    if (const std::size_t members = question_.lists ? members_of(question_.max_order) : 0)
      return ", " + io::counted(members, "member", "members") + " found";
    const Finding* best = record_.best();
    return best != nullptr && best->value ? ", best " + best->value->text() : "";
  }

  void run_round(std::size_t lowest, double amount) {
    const auto is_due = [&] { return goes_on() && open_.contains(lowest); };
    for (std::size_t order = lowest; order <= question_.max_order; ++order) {
      for (const SearchMethod method : {SearchMethod::enumerate, SearchMethod::symmetric,
                                        SearchMethod::glue, SearchMethod::sat}) {
        if (is_due() && open_.contains(order) && open_.at(order).has(method))
          give_turn(order, method, amount);
      }
    }
    for (auto& [order, neighbour] : neighbours_) {
      if (is_due() && neighbour.account.search) give_turn(neighbour, amount);
    }
  }

  void open(std::size_t order) {
    OrderRecord& record = record_.orders[order];
    // If the order is still open for a new task, the other shards may find the old ways hopeless.
    if (context_.run.runs<AsTask>()) open_[order].old_ways = record.share_ruled_out_by.size();
    for (const auto& [method, obstacle] : methods_for(question_, order, context_.method)) {
      if (obstacle.empty()) open_[order].accounts[method].search = search_by(method, order, record);
    }
  }

  std::unique_ptr<OrderSearch> search_by(SearchMethod method, std::size_t order,
                                         OrderRecord& record) {
    if (method == SearchMethod::sat) return by_sat(context_, order, record);
    if (method == SearchMethod::glue) return by_gluing(context_, order, record);
    if (method == SearchMethod::symmetric) return by_symmetry(context_, order, record);
    return enumeration_ ? enumeration_(context_, order)
                        : by_enumeration(context_, order, record, levels_);
  }

  // Some orders have few symmetric tournaments. So where a witness stays one as vertices are
  // deleted, or as they are added, neighbouring orders are searched under symmetry too.
  void open_neighbours() {
    if (context_.method != SearchMethod::automatic || question_.refutes || question_.objective ||
        question_.symmetry || question_.lists || question_.kind != DigraphClass::tournament)
      return;
    const auto all_are = [&](bool (*has_form)(const statement::Node&)) {
      return std::ranges::all_of(question_.where, [&](const Statement& one) {
        return !one.node().partial && has_form(one.node()) &&
               one.max_order() >= question_.max_order + tuning.neighbours;
      });
    };
    for (std::size_t step = 1; step <= tuning.neighbours; ++step) {
      if (all_are(statement::is_hereditary)) neighbours_[question_.max_order + step];
      if (all_are(statement::is_cohereditary) && step < question_.min_order)
        neighbours_[question_.min_order - step];
    }
    for (auto& [order, one] : neighbours_)
      one.account.search = by_symmetry(context_, order, one.record);
  }

  // Closes the orders that need no more work.
  bool goes_on() {
    const Finding* best = record_.best();
    const std::optional<Objective>& objective = question_.objective;
    std::erase_if(open_, [&](const auto& one) {
      const auto& [order, open] = one;
      if (open.accounts.empty() || record_.ruled_out_by(order) ||
          record_.orders[order].share_ruled_out_by.size() > open.old_ways)
        return true;
      if (best == nullptr) return false;
      if (objective) return objective->reaches_target(best->value.value_or(0));
      return !question_.refutes || order >= best->order;
    });
    if (best != nullptr && !objective && !last_work_)
      last_work_ = spent_ + std::max(tuning.patience * spent_, tuning.least_patience);
    return !open_.empty() && !context_.run.stop.requested() &&
           !(last_work_ && spent_ > *last_work_);
  }

  double share_of(std::size_t order, SearchMethod method) const {
    const OpenOrder& open = open_.at(order);
    const bool is_exhaustive = method == SearchMethod::enumerate || method == SearchMethod::glue;
    if (is_exhaustive && context_.run.proofs.is_wanted() && open.has(SearchMethod::sat) &&
        open.spent < tuning.lead_for_a_proof)
      return 0;
    if (method == SearchMethod::glue && open.has(SearchMethod::enumerate) &&
        open.spent < tuning.lead_for_a_count)
      return 0;
    if (order != open_.begin()->first) {
      // Solvers that last would fill the memory if every order had them.
      if (method == SearchMethod::sat) return 0;
      return (method == SearchMethod::symmetric ? tuning.symmetry_share_above
                                                : tuning.sampling_share) /
             static_cast<double>(open_.size() - 1);
    }
    if (is_exhaustive) return share_by_estimate(open, method);
    return method == SearchMethod::sat ? tuning.sat_share : symmetry_share(order);
  }

  // Enumeration and gluing get a large share once their end is within reach.
  double share_by_estimate(const OpenOrder& open, SearchMethod method) const {
    const bool glues = method == SearchMethod::glue;
    const SearchMethod other = glues ? SearchMethod::enumerate : SearchMethod::glue;
    const std::optional<double> rest = open.estimated_work(method);
    const std::optional<double> rest_of_other = open.estimated_work(other);
    if (!rest && glues) return tuning.gluing_share;
    if (!rest) return question_.lists ? tuning.share_while_building_roots : tuning.sampling_share;
    const double reach = !open.has(SearchMethod::sat) ? tuning.reach_without_sat
                         : question_.lists            ? tuning.reach_of_a_list
                                                      : tuning.reach_beside_sat;
    if (*rest > std::min(reach * open.spent, rest_of_other.value_or(*rest)))
      return tuning.sampling_share;
    if (!question_.lists) return tuning.finishing_share;
    return glues && open.has(other) && !rest_of_other ? tuning.share_while_building_roots
                                                      : tuning.finishing_share_of_a_list;
  }

  TurnResult take_turn(Account& account, double income, bool has_own_sat) {
    account.credit += income;
    if (account.credit < tuning.first_amount / 2) return {};
    const Finding* best = record_.best();
    TurnResult result =
        account.search->take_turn({static_cast<std::uint64_t>(account.credit),
                                   best != nullptr ? best->value : std::nullopt, has_own_sat});
    account.credit -= static_cast<double>(result.spent);
    spent_ += static_cast<double>(result.spent);
    return result;
  }

  void give_turn(std::size_t order, SearchMethod method, double amount) {
    OpenOrder& open = open_.at(order);
    const TurnResult result =
        take_turn(open.accounts.at(method), amount * share_of(order, method),
                  order == open_.begin()->first && open.has(SearchMethod::sat));
    open.spent += static_cast<double>(result.spent);
    if (result.ending != Ending::cut_short) open.accounts.erase(method);
    if (question_.lists) drop_methods_with_too_many_members(order);
    if (!result.found) return;
    const bool has_symmetry = result.found_by == SearchMethod::symmetric || question_.symmetry;
    keep(*result.found, result.found_by,
         has_symmetry ? std::optional(CycleType::of(result.symmetry).text()) : std::nullopt);
  }

  void drop_methods_with_too_many_members(std::size_t order) {
    const bool is_beyond_memory = members_of(order) > tuning.most_members;
    const bool is_beyond_sat = context_.method == SearchMethod::automatic &&
                               members_of(order) > tuning.most_members_for_sat;
    std::map<SearchMethod, Account>& accounts = open_.at(order).accounts;
    if (is_beyond_memory || is_beyond_sat) accounts.erase(SearchMethod::sat);
    if (is_beyond_memory) accounts.erase(SearchMethod::glue);
    record_.orders[order].has_too_many_members =
        is_beyond_memory || (is_beyond_sat && !accounts.contains(SearchMethod::glue));
  }

  void give_turn(Neighbour& neighbour, double amount) {
    const double share =
        symmetry_share(question_.max_order) / static_cast<double>(2 * neighbours_.size());
    const TurnResult result = take_turn(neighbour.account, amount * share, true);
    if (result.ending != Ending::cut_short) neighbour.account.search.reset();
    if (!result.found) return;
    const SmallTournament t = as_tournament(result.found->digraph);
    keep({resized(t, std::clamp(t.order(), question_.min_order, question_.max_order))},
         SearchMethod::symmetric, std::nullopt);
  }

  void keep(const UnconfirmedWitness& found, SearchMethod method,
            const std::optional<std::string>& symmetry) {
    const std::size_t order = found.digraph.order();
    // A witness that was found just before the end still gets a moment to be confirmed.
    Stop stop = context_.run.stop;
    stop.not_before = Stop::Clock::now() + std::chrono::milliseconds(100);
    try {
      record_.orders[order].found = {confirmed(question_, found, stop), order, method, symmetry,
                                     found.value};
    } catch (const Stopped&) {
      // What was ruled out in this turn may rest on the witness that is lost.
      record_.orders[order] = {.found = record_.orders[order].found};
      throw;
    }
    context_.report("order " + std::to_string(order) + ", found");
  }

  const Question& question_;
  const MakeEnumeration& enumeration_;
  Census& record_;
  SearchContext context_;
  enumerate::RootLevels levels_;
  std::map<std::size_t, OpenOrder> open_;
  std::map<std::size_t, Neighbour> neighbours_;
  double spent_ = 0;
  // The work at which the search for a smaller counterexample ends.
  std::optional<double> last_work_;
};

}  // namespace

std::vector<MethodUse> methods_for(const Question& question, std::size_t order,
                                   SearchMethod chosen) {
  std::vector<MethodUse> uses{{SearchMethod::enumerate, ""},
                              {SearchMethod::sat, ""},
                              {SearchMethod::symmetric, ""},
                              {SearchMethod::glue, ""}};
  if (order > enumerate::Enumeration::max_order && !question.symmetry)
    uses[0].obstacle =
        "enumeration goes up to " + std::to_string(enumerate::Enumeration::max_order) + " vertices";
  if (const auto part = question.part_without_encoding(order))
    uses[1].obstacle = "`" + part->text() + "` has no encoding";
  if (question.lists) uses[2].obstacle = "the method symmetric cannot complete a list";
  if (question.kind != DigraphClass::tournament) {
    uses[3].obstacle = "gluing takes only tournaments, since it needs exactly one arc in each pair";
  } else if (question.symmetry) {
    uses[3].obstacle = "gluing cannot keep to a prescribed symmetry";
  } else if (chosen != SearchMethod::glue && !question.has_hereditary_part()) {
    uses[3].obstacle = "no part of the condition is hereditary";
  }
  // Under one given symmetry, that method includes enumeration and SAT.
  if (chosen == SearchMethod::automatic || (chosen == SearchMethod::symmetric && question.symmetry))
    return uses;
  for (MethodUse& use : uses) {
    if (use.method != chosen) use.obstacle = "another method was chosen";
  }
  return uses;
}

void require_searchable(const Question& question, SearchMethod chosen) {
  std::size_t largest = question.max_order;
  while (largest >= question.min_order && question.cycles_on(largest).empty()) --largest;
  if (largest < question.min_order)
    throw InputError("this symmetry fits none of the orders that were asked for");
  for (const Statement& one : question.expressions()) one.require_order(largest);
  for (const auto& [method, obstacle] : methods_for(question, largest, chosen)) {
    if (method != chosen || obstacle.empty()) continue;
    if (const auto part = question.part_without_encoding(largest);
        part && method == SearchMethod::sat)
      part->source->fail(part->node().span, "this has no encoding for SAT",
                         "The other values of --method can handle it.");
    throw InputError(obstacle);
  }
}

void search(const Question& question, SearchMethod method, const RunOptions& run, Census& record,
            const std::function<void()>& on_change, const MakeEnumeration& enumeration) {
  if (run.proofs.is_wanted()) io::make_directory(run.proofs.path);
  try {
    Schedule(question, method, run, record, on_change, enumeration).run();
  } catch (const Stopped&) {
    // The record says what is still open.
  }
}

}  // namespace tfvs::verify
