#pragma once

#include <cstddef>
#include <cstdint>

namespace tfvs::verify {

/// The constants that steer a search for a tournament. They affect how fast the search is and which
/// tournament it finds first, but never whether an answer is correct. Work is measured in the units
/// of WorkCounter, each about a nanosecond.
struct Tuning {
  // These numbers divide the work among the search methods and the orders.

  /// The base amount of work in the first round of a search. In each round, a search method may do
  /// its share times the base amount.
  double first_amount = 1e6;
  /// The work that the search methods get grows by this factor from each round to the next.
  double growth = 1.25;
  /// The search gives up once the base amount of work for one round exceeds this value.
  double last_amount = 1e17;
  /// SAT's share of the work in each round, on the smallest undecided order.
  double sat_share = 3;
  /// Enumeration's share of the work in each round while it is not expected to finish soon.
  double sampling_share = 0.2;
  /// Enumeration's share of the work in each round once it is expected to finish soon.
  double enumeration_share = 18;
  /// The share of the work in each round for searching under prescribed automorphisms, divided
  /// among all undecided orders above the smallest.
  double symmetry_share_above = 2.5;
  /// When SAT works on the same order, enumeration is expected to finish soon, and gets more work,
  /// if it needs at most this many times the work spent on that order so far.
  double reach_beside_sat = 30;
  /// When SAT cannot work on an order, enumeration is expected to finish soon, and gets more work,
  /// if it needs at most this many times the work spent on that order so far.
  double reach_without_sat = 1000;
  /// If the user wants proofs saved, enumeration waits until the other methods have spent this much
  /// work on an order, because enumeration leaves no proof.
  double lead_for_a_proof = 5e9;
  /// This many orders beyond the requested range are also searched under prescribed automorphisms,
  /// if a tournament found there still qualifies after vertices are deleted or added.
  std::size_t neighbours = 3;
  /// After a counterexample is found, the search for a smaller one may do this many times the work
  /// done so far.
  double patience = 3;
  /// After a counterexample is found, the search for a smaller one may do at least this much work.
  double least_patience = 2e10;

  // These numbers steer the search by enumeration.

  /// The work that is charged for starting each batch of tournaments in an enumeration.
  std::uint64_t work_of_a_piece = 3'000;
  /// Enumeration first builds the small tournaments from which the others grow. It is expected to
  /// finish soon until that step has taken this much work, since a small class needs no more.
  std::uint64_t work_of_setting_out = 50'000'000;

  // These numbers steer the search by SAT.

  /// One SAT solver runs for each way to break symmetry. The way that won the trials on smaller
  /// orders gets this many times the work of each other way.
  std::uint64_t weight_of_favourite = 3;
  /// SAT's budget is divided by this number to give the budget for trials, which compare the ways
  /// to break symmetry on smaller orders.
  std::uint64_t trial_divisor = 6;
  /// The trials that compare SAT's ways to break symmetry start at this order or the next,
  /// whichever has the parity of the order being searched.
  std::size_t smallest_trial_order = 8;
  /// A trial of SAT's ways to break symmetry is ignored if its winner needed less work than this.
  std::uint64_t least_telling_work = 3'000'000;
  /// The work that is charged for examining each model that the SAT solver finds.
  std::uint64_t work_of_a_model = 100'000;
  /// The largest size of a SAT formula in a search. Three formulas of this size fit into 2 GB, with
  /// their solvers and proofs.
  std::size_t max_formula_size = 10'000'000;
  /// A DRAT proof that grows longer than this is dropped from memory, and is produced again when it
  /// has to be checked.
  std::size_t max_kept_trace_bytes = 250U << 20U;

  // These numbers steer the search among tournaments with a prescribed automorphism.

  /// If a prescribed automorphism has at most this many orbits of arcs, its tournaments are only
  /// enumerated, without annealing or SAT.
  std::size_t few_orbits = 16;
  /// If about 2^b tournaments have a prescribed automorphism, and b is at most this value, they are
  /// enumerated instead of being given to SAT.
  double few_bits = 19;
  /// If about 2^b tournaments have a prescribed automorphism, and b exceeds this value, they are
  /// enumerated only if a condition prunes the generator.
  double most_bits_to_enumerate = 28;
  /// If about 2^b tournaments have a prescribed automorphism, and b exceeds this value, they are
  /// never enumerated.
  double most_bits_to_prune = 40;
  /// The work for the most promising cycle type of automorphism, in the first pass over all cycle
  /// types. The other types get less.
  std::uint64_t first_level_budget = 2'000'000;
  /// The work for each cycle type of automorphism doubles with each pass over the types, up to the
  /// pass with this number.
  std::size_t last_level = 32;
  /// A cycle type of automorphism that would get less work than this waits for a later pass over
  /// the types, which has a larger budget.
  std::uint64_t least_attempt_budget = 500'000;
  /// The work that is charged for starting each attempt to search under a prescribed automorphism.
  std::uint64_t work_of_an_attempt = 100'000;

  // These numbers steer simulated annealing.

  /// The temperature at which simulated annealing starts. It is a fraction of the mean worsening of
  /// a step, so the scale of the values does not matter.
  double first_temperature = 0.3;
  /// The temperature of simulated annealing when its budget ends, as a fraction of the mean
  /// worsening of a step.
  double last_temperature = 0.08;
  /// The work that is charged for each step of simulated annealing.
  std::uint64_t work_of_a_step = 200;
};

inline constexpr Tuning tuning;

}  // namespace tfvs::verify
