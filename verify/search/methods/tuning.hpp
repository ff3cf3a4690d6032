#pragma once

#include <cstddef>
#include <cstdint>

namespace tfvs::verify {

/// The numbers that steer a search. They decide how fast it is and which witness it meets first,
/// but never whether an answer is right. Work is in the units of WorkCounter, about a nanosecond.
struct Tuning {
  // The schedule. In each round, a method earns its share times the round's amount of work.
  double first_amount = 1e6;          ///< The first round has this amount.
  double growth = 1.25;               ///< Each round has this many times the amount before it.
  double last_amount = 1e17;          ///< The search gives up beyond this amount.
  double sat_share = 3;               ///< SAT has this share on the lowest open order.
  double sampling_share = 0.2;        ///< Enumeration has this share while it is out of reach.
  double enumeration_share = 18;      ///< Enumeration has this share once it is within reach.
  double symmetry_share_above = 2.5;  ///< The higher orders divide this share among them.
  /// Enumeration is within reach if it needs at most this many times the order's work so far.
  double reach_beside_sat = 30;
  double reach_without_sat = 1000;  ///< This factor applies if SAT cannot take the question.
  /// Enumeration leaves no proof, so it waits for this much other work if a proof is to be kept.
  double lead_for_a_proof = 5e9;
  /// This many further orders are searched under symmetry if their witnesses can be resized.
  std::size_t neighbours = 3;
  /// After a counterexample, the orders below it get this many times the work so far.
  double patience = 3;
  double least_patience = 2e10;  ///< Those orders get at least this much work.

  // Enumeration.
  std::uint64_t work_of_a_piece = 3'000;  ///< Starting a piece counts as this much work.
  /// Building the roots counts as within reach for this long, since a small class needs no more.
  std::uint64_t work_of_setting_out = 50'000'000;

  // SAT. Trials on smaller orders choose a favourite among the ways to break symmetry.
  std::uint64_t weight_of_favourite = 3;  ///< The favourite gets this many shares, the others one.
  std::uint64_t trial_divisor = 6;        ///< The trials get the budget divided by this.
  std::size_t smallest_trial_order = 8;   ///< The trials start at this order or the next.
  std::uint64_t least_telling_work = 3'000'000;  ///< A trial that takes less chooses no favourite.
  std::uint64_t work_of_a_model = 100'000;       ///< Examining a model counts as this much work.
  /// Three formulas of this size fit into 2 GB, with their solvers and proofs.
  std::size_t max_formula_size = 10'000'000;
  std::size_t max_kept_trace_bytes = 250U << 20U;  ///< A longer proof is dropped and found again.

  // Symmetry. A cycle type has b bits if it has about 2^b tournaments.
  std::size_t few_orbits = 16;         ///< A type with at most so many orbits is only enumerated.
  double few_bits = 19;                ///< Up to these bits, enumeration takes the place of SAT.
  double most_bits_to_enumerate = 28;  ///< A larger type is enumerated only if a condition prunes.
  double most_bits_to_prune = 40;      ///< A larger type is never enumerated.
  std::uint64_t first_level_budget = 2'000'000;  ///< The first type gets this on the first level.
  std::size_t last_level = 32;                   ///< The budget doubles up to this level.
  std::uint64_t least_attempt_budget = 500'000;  ///< A type that would get less waits for a level.
  std::uint64_t work_of_an_attempt = 100'000;    ///< Starting an attempt counts as this much work.

  // Annealing. A temperature is a share of the mean step uphill, so scale plays no part.
  double first_temperature = 0.3;      ///< An attempt starts at this temperature.
  double last_temperature = 0.08;      ///< It has cooled to this when its budget ends.
  std::uint64_t work_of_a_step = 200;  ///< One step of the walk counts as this much work.
};

inline constexpr Tuning tuning;

}  // namespace tfvs::verify
