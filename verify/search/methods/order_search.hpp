#pragma once

// The methods that search one order. They take turns, each with a budget of work and not of time.
// Within a turn, results are taken in a fixed order, so the outcome is the same for any number of
// threads.

#include <memory>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// What the searches of all orders share.
struct SearchContext {
  const Question& question;
  SearchMethod method;
  std::size_t jobs;
  Stop stop;
  /// Where a proof is kept, and how its name begins.
  ProofFolder proofs;
  std::string proof_name;
  /// The plan for all conditions, and what it leaves to be tested of `where`.
  statement::Selection selection;
  std::vector<Statement> filters;
  /// Called between steps, with all records in order and with a few words on the work.
  std::function<void(const std::string&)> report;
  /// The share of each order's pieces, cubes and cycle types that is searched here.
  enumerate::Shard shard{};

  /// Notes that `method` has proved, in a `way`, that this share has no witness.
  void rule_out(OrderRecord& record, SearchMethod method, const std::string& way) const {
    if (shard.count == 1) record.ruled_out_by = method;
    if (shard.count > 1) record.share_ruled_out_by.insert(way);
  }
};

struct Turn {
  /// In the units of WorkCounter. A method may overrun it, or save up for a large step.
  std::uint64_t budget;
  /// The value that a witness has to improve on.
  std::optional<Number> best;
  /// Whether SAT has turns of its own on this order.
  bool has_own_sat = false;
};

struct TurnResult {
  std::uint64_t spent = 0;
  /// The best witness of the turn, and how it was found.
  std::optional<UnconfirmedWitness> found{};
  SearchMethod found_by{};
  enumerate::CycleLengths symmetry{};
  /// Whether the method has nothing more to try. It sets OrderRecord::ruled_out_by if that proves
  /// something.
  bool is_over = false;

  /// Keeps `candidate` if it is the best so far. Returns whether the search has to go on.
  bool take(const Question& question, const std::optional<UnconfirmedWitness>& candidate,
            SearchMethod by, const enumerate::CycleLengths& under) {
    if (!candidate) return true;
    const std::optional<Objective>& objective = question.objective;
    const Number value = candidate->value.value_or(0);
    if (!found || (objective && objective->improves(value, found->value))) {
      found = candidate;
      found_by = by;
      symmetry = under;
    }
    return objective && !objective->reaches_target(value);
  }
};

class OrderSearch {
 public:
  virtual ~OrderSearch() = default;
  /// A turn that is stopped ends early, with what it has.
  virtual TurnResult take_turn(const Turn& turn) = 0;
  /// The work that is left, for a method that can tell.
  virtual std::optional<double> estimated_work() const { return std::nullopt; }
};

/// `levels` are the roots for the plan's class, which all orders share.
std::unique_ptr<OrderSearch> by_enumeration(const SearchContext& context, std::size_t order,
                                            OrderRecord& record, enumerate::RootLevels& levels);
std::unique_ptr<OrderSearch> by_sat(const SearchContext& context, std::size_t order,
                                    OrderRecord& record);
std::unique_ptr<OrderSearch> by_symmetry(const SearchContext& context, std::size_t order,
                                         OrderRecord& record);

}  // namespace tfvs::verify
