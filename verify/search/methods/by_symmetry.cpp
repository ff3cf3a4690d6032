// Looks for a witness that has an automorphism, as many extremal tournaments do. Each *level* makes
// one attempt on each cycle type with each technique that suits it, and the next level has twice
// the budget. The types with the fewest orbits of arcs get the most. An attempt keeps no solver,
// so the memory stays small however many types there are.
//
// The best tournament is often close to a symmetric one, or is made by substitution. So under the
// method `auto`, each level also anneals without symmetry from the latest witnesses and from the
// user's starts, and anneals among substitutions.
//
// Cycle types and substitutions are special to tournaments. In the other classes, the method
// anneals from random members, from the latest witnesses and from the user's starts.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/verify/search/methods/annealing.hpp"
#include "tfvs/verify/search/methods/order_search.hpp"
#include "tfvs/verify/search/methods/sat_attempt.hpp"

namespace tfvs::verify {
namespace {

using enumerate::CycleLengths;

// Whether all cycles but the fixed vertices have one length. Between cycles of other lengths there
// are few orbits, which makes such types many, cheap and seldom fruitful. So they are ranked apart.
bool is_uniform(const CycleLengths& lengths) {
  return std::ranges::all_of(lengths,
                             [&](std::size_t one) { return one == 1 || one == lengths[0]; });
}

// Each orbit of arcs doubles the tournaments. Turning and swapping cycles only relabels them.
double bits_of(const CycleLengths& lengths) {
  auto bits = static_cast<double>(enumerate::count_arc_orbits(lengths));
  for (const std::size_t factor : enumerate::centraliser_factors(lengths))
    bits -= std::log2(static_cast<double>(factor));
  return bits;
}

class BySymmetry : public OrderSearch {
 public:
  BySymmetry(const SearchContext& context, std::size_t order, OrderRecord& record)
      : context_(context),
        question_(context.question),
        order_(order),
        record_(record),
        has_encoding_(!question_.part_without_encoding(order)) {}

  TurnResult take_turn(const Turn& turn) override {
    TurnResult result;
    if (types_.empty()) list_types();
    if (attempts_.empty()) plan_level(turn);
    if (attempts_.empty()) return {{Ending::exhausted}};

    const std::size_t first = attempts_done_;
    const auto work = [&](std::size_t nth, const Stop& stop) {
      return make(first + nth, turn.best, stop);
    };
    run_steps(attempts_.size() - first, context_, work, [&](const Outcome& outcome) {
      return take(outcome, result) && result.spent < turn.budget && !context_.run.stop.requested();
    });
    if (attempts_done_ == attempts_.size()) {
      attempts_.clear();
      attempts_done_ = 0;
      ++record_.symmetry_level;
    }
    return result;
  }

 private:
  // For tournaments, a fresh start anneals among substitutions. In another class, it anneals from a
  // random member.
  enum class Technique { enumeration, annealing, sat, fresh_start, improvement };

  struct Type {
    CycleLengths lengths;
    std::string name = CycleType::of(lengths).text();
    std::size_t orbits = enumerate::count_arc_orbits(lengths);
    std::size_t next_piece = 0;
    bool is_formula_too_large = false;
  };

  struct Attempt {
    Type* type;
    Technique technique;
    std::uint64_t budget;
    // For an improvement, the digraph from which it begins.
    const SmallDigraph* start = nullptr;
  };

  // An attempt is exhausted if no witness has the type, or none that is better than the one found.
  struct Outcome : StepResult {
    std::size_t next_piece = 0;
  };

  bool is_identity(const Type& type) const { return type.lengths.size() == order_; }

  void list_types() {
    if (question_.symmetry) return types_.push_back({question_.cycles_on(order_)});
    if (question_.kind != DigraphClass::tournament)
      return types_.push_back({enumerate::without_symmetry(order_)});
    const std::vector<CycleLengths> all = enumerate::all_cycle_types(order_);
    for (std::size_t nth = 0; nth < context_.run.shard.share_of(all.size()); ++nth)
      types_.push_back({all[context_.run.shard.piece(nth)]});
    if (context_.method == SearchMethod::automatic)
      types_.push_back({enumerate::without_symmetry(order_)});
  }

  std::vector<Technique> techniques_for(const Type& type, const Turn& turn) const {
    // A prescribed type has its own turns for the techniques that prove something.
    if (question_.symmetry) return {Technique::annealing};
    const bool takes_sat = has_encoding_ && !type.is_formula_too_large;
    if (is_identity(type) && takes_sat && context_.method == SearchMethod::automatic &&
        !turn.has_own_sat && context_.run.shard.index == 0)
      return {Technique::sat};
    if (is_identity(type)) return {Technique::annealing};
    if (type.orbits <= tuning.few_orbits) return {Technique::enumeration};
    const double bits = bits_of(type.lengths);
    if (bits <= tuning.few_bits) return {Technique::annealing, Technique::enumeration};
    std::vector<Technique> techniques{Technique::annealing};
    const bool prunes =
        !context_.pruning_plan.hereditary.empty() || !context_.pruning_plan.at_fixed_order.empty();
    if (bits <= (prunes ? tuning.most_bits_to_prune : tuning.most_bits_to_enumerate))
      techniques.push_back(Technique::enumeration);
    if (takes_sat) techniques.push_back(Technique::sat);
    return techniques;
  }

  void plan_level(const Turn& turn) {
    const auto budget = static_cast<double>(tuning.first_level_budget
                                            << std::min(record_.symmetry_level, tuning.last_level));
    if (!types_.empty() && is_identity(types_.back()) && !question_.symmetry)
      plan_without_symmetry(types_.back(), budget);
    std::array<double, 2> ranks{};
    for (Type& type : types_) {
      if (record_.types_ruled_out.contains(type.name)) continue;
      const double rank = is_identity(type)          ? 2
                          : is_uniform(type.lengths) ? ranks[0]++
                                                     : 1 + ranks[1]++;
      const auto share = static_cast<std::uint64_t>(budget / std::pow(1 + rank / 2, 2));
      if (share < tuning.least_attempt_budget) continue;
      const std::vector<Technique> techniques = techniques_for(type, turn);
      for (const Technique technique : techniques)
        attempts_.push_back({&type, technique, share / techniques.size()});
    }
  }

  // Both the number of attempts and their length grow from level to level.
  void plan_without_symmetry(Type& identity, double budget) {
    const auto add = [&](Technique technique, double share, const SmallDigraph* start) {
      const auto own = std::max(static_cast<std::uint64_t>(share), tuning.least_attempt_budget);
      attempts_.push_back({&identity, technique, own, start});
    };
    const auto improve_each = [&](const std::vector<SmallDigraph>& starts) {
      for (const SmallDigraph& start : starts)
        add(Technique::improvement,
            tuning.improvement_share * budget / static_cast<double>(starts.size()), &start);
    };
    improve_each(question_.starts);
    // A run that was resumed, or another method, may have left a witness in the record.
    if (record_.found) remember(io::parse_member(record_.found->witness.digraph6));
    improve_each(starts_of_level_ = latest_witnesses_);
    const std::size_t tries = std::size_t{1}
                              << (std::min(record_.symmetry_level, tuning.last_level) / 2);
    for (std::size_t nth = 0; nth < tries; ++nth)
      add(Technique::fresh_start, tuning.substitution_share * budget / static_cast<double>(tries),
          nullptr);
  }

  void remember(const SmallDigraph& witness) {
    std::erase(latest_witnesses_, witness);
    latest_witnesses_.insert(latest_witnesses_.begin(), witness);
    latest_witnesses_.resize(std::min(latest_witnesses_.size(), tuning.improved_witnesses));
  }

  Ending anneal_as(std::size_t nth, const WorkBudget& budget, Examiner& examiner) const {
    using enumerate::OrbitWalk, enumerate::PairWalk;
    const Attempt& attempt = attempts_[nth];
    const enumerate::Shard& shard = context_.run.shard;
    const auto type = static_cast<std::size_t>(attempt.type - types_.data());
    Random random(attempt.technique == Technique::annealing
                      ? mix(record_.symmetry_level, shard.piece(type))
                      : mix(mix(1, record_.symmetry_level), shard.piece(nth)));
    // No one temperature suits every objective.
    const double heat =
        attempt.start == nullptr
            ? 1
            : std::ldexp(1.0, -static_cast<int>(random.below(tuning.temperature_choices)));
    const auto anneal_on = [&](auto walk) {
      return anneal(question_, std::move(walk), heat, random, budget, examiner);
    };
    if (question_.kind != DigraphClass::tournament) {
      return anneal_on(attempt.start != nullptr
                           ? PairWalk(question_.kind, *attempt.start, order_, random)
                           : PairWalk::anywhere(question_.kind, order_, random));
    }
    if (attempt.start != nullptr)
      return anneal_on(OrbitWalk::from(as_tournament(*attempt.start), order_, random));
    return anneal_on(attempt.technique == Technique::annealing
                         ? OrbitWalk::with_symmetry(attempt.type->lengths, random)
                         : OrbitWalk::among_substitutions(order_, random));
  }

  Outcome make(std::size_t nth, const std::optional<Number>& best, const Stop& shared) const {
    const Attempt& attempt = attempts_[nth];
    const Type& type = *attempt.type;
    Outcome outcome;
    const bool enumerates = attempt.technique == Technique::enumeration;
    WorkBudget budget(attempt.budget, shared);
    Examiner examiner(question_, enumerates ? context_.filters : question_.where, best,
                      budget.stop());
    outcome.ending = ending_within(budget, [&](const Stop& stop) {
      if (attempt.technique == Technique::sat) return solve(type, best, outcome, stop);
      if (enumerates) return go_through(type, examiner, outcome, stop);
      return anneal_as(nth, budget, examiner);
    });
    if (examiner.found()) outcome.found = examiner.found();
    outcome.spent = budget.spent() + tuning.work_of_an_attempt;
    return outcome;
  }

  Ending go_through(const Type& type, Examiner& examiner, Outcome& outcome,
                    const Stop& stop) const {
    outcome.next_piece = type.next_piece;
    const enumerate::SymmetricEnumeration all(type.lengths,
                                              context_.pruning_plan.test_of_parts(order_), stop);
    return examiner.examine_each(
        [&](const auto& examine) { all.visit_rest(outcome.next_piece, examine, stop); });
  }

  Ending solve(const Type& type, const std::optional<Number>& best, Outcome& outcome,
               const Stop& stop) const {
    SatAttempt attempt(question_, type.lengths, statement::Break::lex, stop);
    if (attempt.solve(best, outcome.found) == Ending::answered) return Ending::answered;
    // Only the proof for all tournaments is part of the answer.
    attempt.confirm(context_.run.proofs.name_for(order_),
                    is_identity(type) ? context_.run.proofs : ProofFolder());
    return Ending::exhausted;
  }

  // Takes the outcome of the next attempt. Returns whether the search goes on.
  bool take(const Outcome& outcome, TurnResult& result) {
    const Attempt& attempt = attempts_[attempts_done_++];
    Type& type = *attempt.type;
    const bool is_sat = attempt.technique == Technique::sat;
    if (attempt.technique == Technique::enumeration) type.next_piece = outcome.next_piece;
    type.is_formula_too_large |= is_sat && outcome.ending == Ending::too_large;
    const bool is_plain_sat = is_sat && is_identity(type);
    result.take(outcome, question_, is_plain_sat ? SearchMethod::sat : SearchMethod::symmetric,
                type.lengths);
    if (outcome.found) remember(outcome.found->digraph);
    const bool is_ruled_out = outcome.ending == Ending::exhausted;
    if (is_ruled_out && is_plain_sat) record_.ruled_out_by = SearchMethod::sat;
    if (is_ruled_out && !is_plain_sat) record_.types_ruled_out.insert(type.name);
    // The record must not be stored ahead of a witness that is not yet in it.
    if (!result.found)
      context_.report(fmt::format("order {}, {} types of symmetry ruled out", order_,
                                  record_.types_ruled_out.size()));
    return result.ending == Ending::cut_short && !record_.ruled_out_by;
  }

  const SearchContext& context_;
  const Question& question_;
  std::size_t order_;
  OrderRecord& record_;
  bool has_encoding_;
  std::vector<Type> types_;
  // The attempts of the present level.
  std::vector<Attempt> attempts_;
  std::size_t attempts_done_ = 0;
  // The newest comes first. The attempts of a level point into a copy that stays unchanged.
  std::vector<SmallDigraph> latest_witnesses_;
  std::vector<SmallDigraph> starts_of_level_;
};

}  // namespace

std::unique_ptr<OrderSearch> by_symmetry(const SearchContext& context, std::size_t order,
                                         OrderRecord& record) {
  return std::make_unique<BySymmetry>(context, order, record);
}

}  // namespace tfvs::verify
