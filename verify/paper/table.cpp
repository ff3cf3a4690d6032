// Every claim, in the order of the report. Places follow the numbering of the paper's source, in
// which the layer theorem is Theorem 4.4.

#include "tfvs/statement/invariants/table.hpp"
#include "tfvs/solver/approximate/bipartite.hpp"
#include "tfvs/verify/paper/algorithm_claims.hpp"
#include "tfvs/verify/paper/gap_claims.hpp"
#include "tfvs/verify/paper/structure_claims.hpp"

namespace tfvs::verify {
namespace {

struct Text {
  const char* name;
  const char* place;
  const char* statement;
};

// The claims of one group share their domain and their default order.
class Group {
 public:
  Group(std::vector<Claim>& table, const char* name, Domain domain, std::size_t order)
      : table_(table), name_(name), domain_(domain), order_(order) {}

  Claim& add(const Text& text, Check check) {
    return table_.emplace_back(
        Claim{{text.name, name_, text.place, text.statement, order_}, domain_, std::move(check)});
  }

  void weighted(const Text& text, CaseResult (*statement)(WeightedTournament&)) {
    add(text, under_every_weighting(statement));
  }

  Claim& search(const Text& text, const char* orders, Search search,
                Status expected = Status::holds, Check check = {}) {
    Claim& claim = add(text, std::move(check));
    claim.search = std::move(search);
    claim.searched_orders = orders;
    claim.heading.expected = expected;
    return claim;
  }

  void refute_by_sat(const Text& text, const LayerStatement& statement) {
    search(text, "SAT", search_by_sat(statement), Status::refuted, at_every_root(statement))
        .search_method = Method::sat;
  }

 private:
  std::vector<Claim>& table_;
  const char* name_;
  Domain domain_;
  std::size_t order_;
};

LayerStatement t5_free(std::size_t layer, Root root = Root::any) {
  return {.layer = layer, .avoids = Family::t5(), .root = root};
}

LayerStatement dominated(std::size_t layer, Root root = Root::any) {
  return {.layer = layer, .dominated_by = 2, .root = root};
}

void add_catalogues(Group group) {
  group.search(
      {"t5-count", "Section 2", "T5, the 5-vertex tournaments with no TT4, has 3 members."}, "5",
      has_members(Family::t5(), 3));
  group.search(
      {"t7-count", "Section 2", "T7, the 7-vertex tournaments with no TT5, has 121 members."}, "7",
      has_members(Family::t7(), 121));
  group.search({"s5-in-t5", "Proposition 2.2", "Every orientation of S5 is in T5."}, "5",
               orientations_belong(2, Family::t5()));
  group.search({"s7-in-t7", "Proposition 2.2", "Every orientation of S7 is in T7."}, "7",
               orientations_belong(3, Family::t7()));
  group
      .add({"fvs-hits-triangles", "Proposition 2.1",
            "A vertex set of a tournament is an FVS exactly if it meets every triangle."},
           [](TournamentCase& one, Evidence& evidence) {
             fvs_hits_triangles(one.tournament(), evidence, one.stop());
           })
      .max_order = 32;
}

void add_layer_theorem(Group group) {
  group.add({"layer2-t5-free", "Theorem 4.4(c)",
             "In a T7-free tournament, V2(z) is T5-free for every z of minimum in-degree."},
            at_every_root(t5_free(2, Root::min_in_degree)));
  group.add({"layer3-dominated", "Theorem 4.4(a)",
             "In a T7-free tournament, V3(z) is 2-in-dominated by V2(z) for every z."},
            at_every_root(dominated(3)));
  group.add({"layer3-t5-free", "Theorem 4.4(a)",
             "In a T7-free tournament, V3(z) is T5-free for every z."},
            at_every_root(t5_free(3)));
  group.add({"layer4-dominated", "Theorem 4.4(b)",
             "In a T7-free tournament, V4(z) is 2-in-dominated by V3(z) for every z."},
            at_every_root(dominated(4)));
  group.add({"layer4-t5-free", "Theorem 4.4(b)",
             "In a T7-free tournament, V4(z) is T5-free for every z."},
            at_every_root(t5_free(4)));
  group.add({"dominated-t5-free", "Lemma 4.7",
             "In a T7-free tournament, a 2-in-dominated layer from V3 on is T5-free."},
            at_every_root(dominated_layers_are_t5_free, Root::any));
}

void add_cai_deng_zang(Group group) {
  group.weighted({"cdz-optimal", "Theorem 4.1",
                  "On a T5-free tournament, Cai-Deng-Zang finds the optimum that CaDiCaL finds."},
                 cdz_is_optimal);
  group.weighted({"cdz-packing", "Proposition 4.2",
                  "On a T5-free tournament, its FVS weighs as much as a triangle packing."},
                 cdz_equals_packing);
  group.weighted({"cdz-third", "Lemma 4.3",
                  "On a T5-free tournament, its FVS has at most a third of the weight."},
                 cdz_takes_a_third);
  group.add({"cdz-layers-transitive", "Section 4.1",
             "In a T5-free tournament, the layers from a z of minimum in-degree are transitive."},
            at_every_root(layers_are_transitive, Root::min_in_degree));
  group.add({"cdz-layers-dominated", "Section 4.1",
             "In a T5-free tournament, each such layer is 1-in-dominated by the one before."},
            at_every_root(layers_are_1_dominated, Root::min_in_degree));
}

void add_layers(Group group) {
  group.weighted({"layers-forward", "Lemma 4.5(a)",
                  "In Layers, all arcs between U(j) and U(i) leave U(j) if i > j + 1."},
                 layers_point_forward);
  group.weighted(
      {"layers-t5-free", "Lemma 4.5(b)", "In Layers on T7-free input, every U(i) is T5-free."},
      layers_are_t5_free);
  group.weighted({"layers-pivot", "Lemma 4.5(c)",
                  "In Layers on T7-free input, line 7 always finds its vertex z."},
                 layers_find_pivots);
  group.weighted({"layers-set-aside", "Lemma 4.5(d)",
                  "In Layers on T7-free input, S weighs no more than the even layers."},
                 layers_set_little_aside);
  group.weighted({"layers-seven-ninths", "Theorem 2.3",
                  "On T7-free input, Layers returns an FVS with at most 7/9 of the weight."},
                 layers_take_seven_ninths);
}

void add_algorithm_1(Group group) {
  group.weighted({"mvv-rounding", "Lemma 3.1",
                  "In each round of Algorithm 1, w(F) is at most 7/3 of OPT(T) - OPT(T')."},
                 rounding_is_paid_for);
  group.weighted({"mvv-rest-third", "Lemma 3.2",
                  "After the last round, T' is T7-free and OPT(T') is a third of its weight."},
                 rest_has_value_a_third);
  group.weighted(
      {"mvv-ratio-lp", "Theorem 1.1", "Algorithm 1 returns an FVS within 7/3 of the LP value."},
      mvv_is_within_lp);
  group.weighted({"mvv-ratio-optimum", "Theorem 1.1",
                  "Algorithm 1 returns an FVS within 7/3 of the optimum that CaDiCaL finds."},
                 mvv_is_within_optimum);
}

void add_heroes(Group group) {
  const Family st6(Family::Rule{6, 4});
  group.search({"st6-unique", "Section 5", "Exactly one 6-vertex tournament, ST6, has no TT4."},
               "6", has_members(st6, 1));
  group.search({"st6-no-hero", "Section 5", "ST6 is not a hero."}, "6", holds_no_hero(st6));
  group.search({"t7-heroes-and-others", "Section 5", "T7 holds both heroes and non-heroes."}, "7",
               holds_heroes_and_others(Family::t7()));
}

void add_false_claims(Group group) {
  group.refute_by_sat({"layer5-dominated", "Section 4.1, left open",
                       "In a T7-free tournament, V5(z) is 2-in-dominated by V4(z) for every z."},
                      dominated(5));
  group.refute_by_sat(
      {"layer5-dominated-min-root", "Section 4.1, left open",
       "In a T7-free tournament, V5(z) is 2-in-dominated if z has minimum in-degree."},
      dominated(5, Root::min_in_degree));
  group.refute_by_sat({"layer5-t5-free", "Section 4.1, left open",
                       "In a T7-free tournament, V5(z) is T5-free for every z."},
                      t5_free(5));
  group.refute_by_sat({"layer5-t5-free-min-root", "Section 4.1, left open",
                       "In a T7-free tournament, V5(z) is T5-free if z has minimum in-degree."},
                      t5_free(5, Root::min_in_degree));
  const Check ends = under_every_weighting(layers_never_stall);
  group.search({"layers-as-printed-ends", "Algorithm 2",
                "The loop of Algorithm 2, as printed, ends on every T7-free tournament."},
               "1-9", search_by_enumeration(ends, 9), Status::refuted, ends);
  group.search({"t5-is-the-heroes", "Section 5", "T5 is precisely the heroes on 5 vertices."}, "5",
               heroes_are(Family::t5()), Status::refuted);
}

void add_every_weighting(Group group) {
  const auto add = [&](const Text& text, Check check) {
    Claim& claim = group.add(text, std::move(check));
    claim.is_checked_by_default = false;
    claim.max_order = statement::invariant_named("t7_gap")->max_order;
  };
  add({"triangle-lp-exact", "Theorem 4.1",
       "The triangle LP is exact for all weights just when the tournament is T5-free."},
      triangle_lp_is_exact_just_if_free_of(Family::t5()));
  add({"t7-lp-gap", "Theorem 1.1",
       "For all weights, the lightest FVS is within 7/3 of the value of the paper's LP."},
      t7_gap_is_at_most(Rational(7, 3)));
}

void add_beyond_the_paper(Group group) {
  group
      .add({"t7-free-2-colourable", "beyond Section 5",
            "Two transitive sets cover any T7-free tournament."},
           has_dichromatic_at_most(2))
      .is_checked_by_default = false;
}

void add_bipartite(Group group) {
  Claim& claim = group.add({"bipartite-ratio", "Section 1, after van Zuylen",
                            "On a bipartite tournament, rounding the LP of 4-cycles gives an FVS "
                            "within twice its value."},
                           {});
  claim.on_bipartite = [](const Digraph& digraph, const Weights& weights, const Stop& stop) {
    const Answer answer = solver::bipartite_fvs(digraph, weights, stop);
    stop.throw_if_requested();
    return is_within_twice_its_packing(digraph, weights, answer);
  };
  claim.is_checked_by_default = false;
}

}  // namespace

std::vector<Claim> all_claims() {
  std::vector<Claim> table;
  add_catalogues({table, "catalogues", Domain::all, 7});
  add_layer_theorem({table, "layer-theorem", Domain::t7_free, 12});
  add_cai_deng_zang({table, "cdz", Domain::t5_free, 10});
  add_layers({table, "layers", Domain::t7_free, 10});
  add_algorithm_1({table, "mvv", Domain::all, 8});
  add_heroes({table, "heroes", Domain::all, 0});
  add_false_claims({table, "false-claims", Domain::t7_free, 0});
  add_every_weighting({table, "every-weighting", Domain::all, 8});
  add_beyond_the_paper({table, "beyond", Domain::t7_free, 12});
  add_bipartite({table, "bipartite", Domain::bipartite, 9});
  return table;
}

}  // namespace tfvs::verify
