#include "tfvs/statement/invariants/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/polyhedron.hpp"

namespace tfvs::statement {
namespace {

using namespace invariants;

struct Traits {
  std::size_t cost;
  std::size_t max_order = SmallTournament::max_order;
  std::size_t quick_order = SmallTournament::max_order;
  bool hereditary = false;
  Measures measures = Measures::other;
  bool needs_vertex = false;
  const char* witness = nullptr;
  WitnessKind kind = WitnessKind::sets;
  decltype(Invariant::at_most) at_most = nullptr;
  decltype(Invariant::may_grow) may_grow = nullptr;
  Encoding* encode = nullptr;
  Invariant::CountObstacles from_above = nullptr;
  Invariant::CountObstacles from_below = nullptr;
  Growth* grows = nullptr;
  BatchTest* batch_test = nullptr;
};

template <auto Function>
Invariant row(const char* name, const char* meaning, const Traits& traits) {
  using Result = decltype(Function({}, std::declval<Workspace&>()));
  return {
      .name = name,
      .meaning = meaning,
      .type = static_cast<Type>(Value(std::in_place_type<Result>).index()),
      .compute = [](const SmallTournament& t, Workspace& work) { return Value(Function(t, work)); },
      .cost = traits.cost,
      .max_order = traits.max_order,
      .quick_order = traits.quick_order,
      .hereditary = traits.hereditary,
      .measures = traits.measures,
      .needs_vertex = traits.needs_vertex,
      .witness = traits.witness,
      .witness_kind = traits.kind,
      .at_most = traits.at_most,
      .may_grow = traits.may_grow,
      .encode = traits.encode,
      .obstacles_from_above = traits.from_above,
      .obstacles_from_below = traits.from_below,
      .most_after = traits.grows,
      .extensions_at_most = traits.batch_test};
}

Invariant row_for(Algorithm algorithm) {
  return {.name = fmt::format("removes(\"{}\")", name_of(algorithm)),
          .meaning = "size of the set from that algorithm, on the canonical labelling",
          .type = Type::number,
          .compute = [algorithm](const SmallTournament& t,
                                 Workspace& work) { return Value(removes(algorithm, t, work)); },
          .cost = 300'000,
          .max_order = algorithm == Algorithm::mvv ? 24 : SmallTournament::max_order,
          .partial = algorithm == Algorithm::layers};
}

std::vector<Invariant> make_table() {
  constexpr std::size_t arcs_limit = max_order_for_triangle_arcs;
  // clang-format off
  std::vector<Invariant> table{
      row<order>("n", "number of vertices",
               {.cost = 1, .hereditary = true, .measures = Measures::order,
                .encode = encode_order}),
      row<min_score>("min_score", "least out-degree",
               {.cost = 10, .measures = Measures::least_score, .needs_vertex = true,
                .encode = encode_min_score, .grows = by_one_each}),
      row<max_score>("max_score", "greatest out-degree",
               {.cost = 10, .hereditary = true, .measures = Measures::greatest_score,
                .needs_vertex = true, .encode = encode_max_score,
                .grows = up_to_all_others}),
      row<triangles>("triangles", "directed triangles",
               {.cost = 10, .hereditary = true, .encode = encode_triangles,
                .grows = by_new_triangles}),
      row<fvs>("fvs", "size of a minimum feedback vertex set",
               {.cost = 100, .hereditary = true, .witness = "remove", .encode = encode_fvs,
                .from_below = count_smaller_fvs, .grows = by_one_each, .batch_test = fvs_batch_test}),
      row<max_transitive>("max_transitive", "order of a largest transitive subtournament",
               {.cost = 100, .hereditary = true, .measures = Measures::largest_transitive,
                .witness = "keep", .at_most = has_no_larger_transitive,
                .encode = encode_max_transitive, .from_above = count_larger_transitive,
                .grows = by_one_each, .batch_test = max_transitive_batch_test}),
      row<minimal_fvs_count>("minimal_fvs_count", "inclusion-minimal feedback vertex sets",
               {.cost = 2'000, .quick_order = 52}),
      row<triangle_packing>("triangle_packing", "most vertex-disjoint directed triangles",
               {.cost = 500, .hereditary = true, .witness = "triangles",
                .encode = encode_triangle_packing, .grows = by_one_each_up_to_a_third,
                .batch_test = triangle_packing_batch_test}),
      row<triangle_lp>("triangle_lp", "value of the LP with a row for each triangle",
               {.cost = 200'000, .hereditary = true, .grows = by_one_each}),
      row<t7_lp>("t7_lp", "value of the paper's LP, which adds a row for each T7",
               {.cost = 300'000, .max_order = 24, .hereditary = true}),
      row<triangle_gap>("triangle_gap", "worst ratio of FVS to triangle_lp, over all weights",
               {.cost = 3'000'000, .max_order = max_dimension, .hereditary = true,
                .witness = "weights", .kind = WitnessKind::weights}),
      row<t7_gap>("t7_gap", "the same for t7_lp",
               {.cost = 5'000'000, .max_order = max_dimension, .hereditary = true,
                .witness = "weights", .kind = WitnessKind::weights}),
      row<dichromatic>("dichromatic", "fewest transitive sets that cover V",
               {.cost = 300, .max_order = 42, .quick_order = 36, .hereditary = true,
                .witness = "colours", .at_most = has_colouring, .encode = encode_dichromatic,
                .from_below = count_smaller_colourings, .grows = by_one_for_two,
                .batch_test = dichromatic_batch_test}),
      row<fas>("fas", "size of a minimum feedback arc set",
               {.cost = 4'000, .max_order = 24, .hereditary = true, .witness = "order",
                .kind = WitnessKind::sequences, .grows = by_half_the_new_arcs}),
      row<triangle_arc_cover>("triangle_arc_cover", "fewest arcs that meet every directed triangle",
               {.cost = 20'000, .max_order = arcs_limit, .hereditary = true, .witness = "arcs",
                .kind = WitnessKind::sequences, .grows = by_half_the_new_arcs}),
      row<triangle_arc_packing>("triangle_arc_packing", "most arc-disjoint directed triangles",
               {.cost = 20'000, .max_order = arcs_limit, .hereditary = true,
                .witness = "triangles", .grows = by_half_the_new_arcs}),
      row<majority_dimension>("majority_dimension",
               "least odd number of orders whose majority it is",
               {.cost = 2'000'000, .max_order = 18, .quick_order = 14, .hereditary = true,
                .witness = "orders", .kind = WitnessKind::sequences}),
      row<clique_number>("clique_number", "least clique number of an order's backward arcs",
               {.cost = 500'000, .max_order = 24, .quick_order = 16, .hereditary = true,
                .witness = "order", .kind = WitnessKind::sequences, .grows = by_one_each}),
      row<degreewidth>("degreewidth", "least maximum degree of an order's backward arcs",
               {.cost = 2'000, .max_order = 28, .quick_order = 20, .hereditary = true,
                .witness = "order", .kind = WitnessKind::sequences}),
      row<inversion_number>("inversion_number", "fewest sets to reverse within, to leave no cycle",
               {.cost = 200'000, .max_order = 14, .quick_order = 12, .hereditary = true,
                .witness = "sets"}),
      row<domination>("domination", "fewest vertices that between them beat all others",
               {.cost = 100, .witness = "set", .encode = encode_domination,
                .from_below = count_smaller_dominating, .grows = by_one_each,
                .batch_test = domination_batch_test}),
      row<hamiltonian_paths>("hamiltonian_paths", "directed paths through all vertices",
               {.cost = 20'000, .max_order = 19}),
      row<automorphisms>("automorphisms", "order of the automorphism group",
               {.cost = 200, .witness = "orbits"}),
      row<components>("components", "strong components",
               {.cost = 50, .witness = "in order", .encode = encode_components,
                .grows = by_one_each}),
      row<strong>("strong", "every vertex reaches every other",
               {.cost = 40, .encode = encode_strong, .batch_test = strong_batch_test}),
      row<transitive>("transitive", "there is no directed cycle",
               {.cost = 10, .hereditary = true, .encode = encode_transitive}),
      row<regular>("regular", "all scores are equal",
               {.cost = 10, .measures = Measures::equal_scores, .encode = encode_regular}),
      row<doubly_regular>("doubly_regular", "regular, and each pair beats equally many together",
               {.cost = 15, .measures = Measures::equal_scores, .may_grow = may_grow_doubly_regular,
                .encode = encode_doubly_regular}),
      row<hero>("hero", "forbidding it bounds the dichromatic number",
               {.cost = 300, .hereditary = true}),
      row<self_converse>("self_converse", "isomorphic to itself with all arcs reversed",
               {.cost = 300}),
      row<vertex_transitive>("vertex_transitive", "automorphisms take each vertex to each other",
               {.cost = 20}),
      row<prime>("prime", "at least 3 vertices, and no module but single vertices and V",
               {.cost = 500, .witness = "module"}),
      row<locally_transitive>("locally_transitive", "every out(v) and into(v) is transitive",
               {.cost = 30, .hereditary = true, .encode = encode_locally_transitive}),
      row<top_cycle>("top_cycle", "the first strong component",
               {.cost = 40, .encode = encode_top_cycle}),
      row<kings>("kings", "those that reach all others within two arcs",
               {.cost = 60, .encode = encode_kings}),
      row<kings>("uncovered", "another name for kings",
               {.cost = 60, .encode = encode_kings}),
      row<copeland>("copeland", "those of greatest score",
               {.cost = 30, .encode = encode_copeland}),
      row<banks>("banks", "the sources of maximal transitive subtournaments",
               {.cost = 500, .encode = encode_banks}),
      row<slater>("slater", "the tops of orders with fewest backward arcs",
               {.cost = 4'000, .max_order = 24}),
      row<bipartisan>("bipartisan", "the support of the tournament game's mixed equilibrium",
               {.cost = 40'000}),
      row<minimal_covering>("minimal_covering",
               "the least X such that no other w is a king of X | {w}",
               {.cost = 50'000}),
      row<teq>("teq", "the union of the minimal X that hold teq(into(x)) for each member x",
               {.cost = 1'000}),
      row<markov>("markov", "most often at a table where the winner meets a random other",
               {.cost = 40'000}),
  };
  // clang-format on
  for (const Algorithm algorithm : all_algorithms()) table.push_back(row_for(algorithm));
  return table;
}

}  // namespace

std::span<const Invariant> all_invariants() {
  static const std::vector<Invariant> table = make_table();
  return table;
}

const Invariant* invariant_named(std::string_view name) {
  const auto found = std::ranges::find(all_invariants(), name, &Invariant::name);
  return found == all_invariants().end() ? nullptr : &*found;
}

void require_order_within(const Invariant& invariant, std::size_t order) {
  if (order <= invariant.max_order) return;
  throw NoValue(fmt::format("{} takes at most {} vertices, and {} are asked for", invariant.name,
                            invariant.max_order, order));
}

}  // namespace tfvs::statement
