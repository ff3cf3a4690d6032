#include "tfvs/verify/paper/algorithm_claims.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::verify {
namespace {

Mask mask_of(const VertexSet& set) {
  return static_cast<Mask>(set.words()[0]);
}

bool has_cycle(const WeightedTournament& input) {
  return !judge::find_cycle(input.tournament, input.tournament.vertices()).empty();
}

// No inequality about an answer counts unless the checker accepts its set and its packing.
CaseResult about(const Answer& answer, const WeightedTournament& input, bool holds,
                 const char* fault) {
  if (auto unsound =
          find_fault(input.tournament, input.weights, answer.removed.members(), answer.packing)) {
    return {true, std::move(unsound)};
  }
  return case_result(has_cycle(input), holds, fault);
}

bool is_triangle_row(const Block& block) {
  return block.vertices.size() == 3 && block.needs == 1;
}

bool is_lp_row(const Block& block) {
  return is_triangle_row(block) || (block.vertices.size() == 7 && block.needs == 3);
}

// Calls `statement(layers, i)` for each layer of each start of Layers.
template <class Statement>
CaseResult for_each_layer(WeightedTournament& input, const Statement& statement) {
  CaseResult all;
  for (const solver::Layering& layering : input.layerings()) {
    for (std::size_t i = 0; i < layering.layers.size(); ++i) {
      CaseResult one = statement(layering.layers, i);
      if (one.fault) return one;
      all.could_fail |= one.could_fail;
    }
  }
  return all;
}

}  // namespace

CaseResult cdz_is_optimal(WeightedTournament& input) {
  return about(input.cdz(), input, input.weight(input.cdz().removed) == input.optimum(),
               "the set's weight is not the optimum");
}

CaseResult cdz_equals_packing(WeightedTournament& input) {
  const Answer& answer = input.cdz();
  return about(answer, input,
               std::ranges::all_of(answer.packing, is_triangle_row) &&
                   input.weight(answer.removed) == value_of(answer.packing),
               "no triangle packing of the set's weight was found");
}

CaseResult cdz_takes_a_third(WeightedTournament& input) {
  return about(input.cdz(), input,
               3 * input.weight(input.cdz().removed) <= input.weight(input.tournament.vertices()),
               "the set has more than a third of the weight");
}

CaseResult layers_point_forward(WeightedTournament& input) {
  return for_each_layer(input, [&](const std::vector<solver::Layer>& layers, std::size_t j) {
    VertexSet later(input.tournament.order());
    for (std::size_t i = j + 2; i < layers.size(); ++i) later |= layers[i].members;
    bool forward = true;
    for (const Vertex u : layers[j].members) forward &= !input.tournament.in(u).intersects(later);
    return case_result(!later.empty(), forward, "an arc leads back over a layer");
  });
}

CaseResult layers_are_t5_free(WeightedTournament& input) {
  const SmallTournament t(input.tournament);
  return for_each_layer(input, [&](const std::vector<solver::Layer>& layers, std::size_t i) {
    const Mask layer = mask_of(layers[i].members);
    return case_result(size_of(layer) >= 5, !Family::t5().find_copy(t, layer),
                       "a layer holds a T5");
  });
}

CaseResult layers_find_pivots(WeightedTournament& input) {
  return for_each_layer(input, [&](const std::vector<solver::Layer>& layers, std::size_t i) {
    if (i % 2 == 1) return CaseResult{};
    const VertexSet next = layers[i + 1].members | layers[i + 1].set_aside;
    bool found = false;
    for (const Vertex z : layers[i].members) {
      found |= 2 * input.weight(next & input.tournament.in(z)) >= input.weight(next);
    }
    return case_result(layers[i].members.size() > 2 && next.size() > 2, found,
                       "no vertex of an odd layer is beaten by half of the weight of U'");
  });
}

CaseResult layers_set_little_aside(WeightedTournament& input) {
  mpz_class set_aside = 0;
  mpz_class even = 0;
  for (const solver::Layering& layering : input.layerings()) {
    for (std::size_t i = 1; i < layering.layers.size(); i += 2) {
      set_aside += input.weight(layering.layers[i].set_aside);
      even += input.weight(layering.layers[i].members);
    }
  }
  return case_result(set_aside > 0, set_aside <= even, "S outweighs the even layers");
}

CaseResult layers_take_seven_ninths(WeightedTournament& input) {
  const VertexSet all = input.tournament.vertices();
  const Answer answer{solver::layers_fvs(input.tournament, input.weights, all), {}, 0};
  return about(answer, input, 9 * input.weight(answer.removed) <= 7 * input.weight(all),
               "the set has more than 7/9 of the weight");
}

CaseResult layers_never_stall(WeightedTournament& input) {
  const VertexSet& unreached = input.layerings().front().unreached;
  if (unreached.empty()) return {input.tournament.order() > 1};
  return {true, "the next layer is empty while W is " + listing(mask_of(unreached))};
}

CaseResult rounding_is_paid_for(WeightedTournament& input) {
  const std::vector<solver::Round>& rounds = input.rounds();
  const Rational first = value_of(rounds.front().dual);
  const auto is_paid_for = [&](const solver::Round& round) {
    return 3 * input.weight(round.taken) <= 7 * (first - value_of(round.dual));
  };
  return case_result(rounds.size() > 1, std::ranges::all_of(rounds, is_paid_for),
                     "F weighs more than 7/3 of the fall in the LP value");
}

CaseResult rest_has_value_a_third(WeightedTournament& input) {
  const solver::Round& last = input.rounds().back();
  if (Family::t7().find_copy(SmallTournament(input.tournament), mask_of(last.rest))) {
    return {true, "the first stage leaves a T7"};
  }
  return case_result(!last.rest.empty(), 3 * value_of(last.dual) == input.weight(last.rest),
                     "the LP value of the rest is not a third of its weight");
}

// A feasible dual is at most the LP value, so this does not trust the LP solver.
CaseResult mvv_is_within_lp(WeightedTournament& input) {
  const Answer& answer = input.mvv();
  return about(answer, input,
               std::ranges::all_of(answer.packing, is_lp_row) &&
                   3 * input.weight(answer.removed) <= 7 * value_of(answer.packing),
               "the set weighs more than 7/3 of the LP value");
}

CaseResult mvv_is_within_optimum(WeightedTournament& input) {
  const Answer& answer = input.mvv();
  const mpz_class weight = input.weight(answer.removed);
  const mpz_class optimum = input.optimum();
  return about(answer, input,
               answer.lower_bound <= optimum && optimum <= weight && 3 * weight <= 7 * optimum,
               "bound <= optimum <= weight <= 7/3 optimum does not hold");
}

CaseResult is_within_twice_its_packing(const Digraph& digraph, const Weights& weights,
                                       const Answer& answer) {
  const Weight weight = weight_of(answer.removed, weights);
  CaseResult found{weight > 0,
                   find_fault(digraph, weights, answer.removed.members(), answer.packing)};
  if (!found.fault && weight > 2 * value_of(answer.packing))
    found.fault = fmt::format("it removes weight {}, and the LP has the value {}", weight,
                              value_of(answer.packing).get_str());
  return found;
}

}  // namespace tfvs::verify
