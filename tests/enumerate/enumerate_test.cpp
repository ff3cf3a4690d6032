#include <algorithm>

#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
namespace {

using Counts = std::vector<std::size_t>;

template <class Test>
Counts counts(std::size_t from, std::size_t to, const HereditaryClass& of, const Test& test) {
  Counts found;
  for (std::size_t order = from; order <= to; ++order) {
    found.push_back(
        static_cast<std::size_t>(std::ranges::count_if(all_tournaments(order, of), test)));
  }
  return found;
}

bool any(const SmallTournament& /*t*/) {
  return true;
}

// Looks at every subset, with none of find_copy's short cuts.
bool has_copy(const Family& family, const SmallTournament& t) {
  for (Mask set = 1; set <= t.vertices(); ++set) {
    if (family.orders().contains(size_of(set)) && family.has_member(t, set)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("the counts of tournaments are the known ones") {
  CHECK(counts(0, 9, {}, any) == Counts{1, 1, 1, 2, 4, 12, 56, 456, 6880, 191536});
  CHECK(counts(5, 8, {}, is_strong) == Counts{6, 35, 353, 6008});
  CHECK(counts(5, 10, HereditaryClass(Family::t5()), any) == Counts{9, 25, 74, 232, 762, 2566});
  CHECK(counts(5, 10, HereditaryClass(Family::t7()), any) ==
        Counts{12, 56, 335, 2267, 15432, 103688});
  CHECK(counts(3, 7, {}, is_hero) == Counts{2, 4, 9, 23, 60});
}

TEST_CASE("the catalogues have the known sizes") {
  const auto size = [](std::size_t n, std::size_t k) {
    return catalogue(Family(Family::Rule{n, k})).size();
  };
  CHECK(Counts{size(5, 4), size(7, 5), size(6, 4), size(7, 4), size(8, 4)} ==
        Counts{3, 121, 1, 1, 0});
  CHECK(Counts{size(13, 5), size(14, 5)} == Counts{1, 0});
  CHECK(std::ranges::count_if(catalogue(Family::t7()), is_hero) == 1);
}

TEST_CASE("minimum FVS sizes are distributed as known") {
  Counts by_size(5);
  for (const SmallTournament& t : all_tournaments(8)) ++by_size.at(min_fvs_size(t));
  CHECK(by_size == Counts{1, 105, 1873, 4525, 376});
}

TEST_CASE("pruning during generation equals filtering afterwards") {
  Random random(3);
  std::vector<Family> families{Family::t5(), Family(Family::Rule{3, 3}), Family(Family::Rule{6, 5}),
                               Family(Family::Rule{1, 2}), Family(Family::Rule{4, 1})};
  for (std::size_t order = 3; order <= 7; ++order) {
    families.emplace_back(
        std::vector<SmallDigraph>{SmallTournament(uniform_tournament(order, random)),
                                  SmallTournament(uniform_tournament(6, random))});
  }
  for (const Family& family : families) {
    std::vector<SmallTournament> filtered = all_tournaments(7);
    std::erase_if(filtered, [&](const SmallTournament& t) {
      REQUIRE(has_copy(family, t) == family.find_copy(t, t.vertices()).has_value());
      return has_copy(family, t);
    });
    const std::vector<SmallTournament> pruned = all_tournaments(7, HereditaryClass(family));
    CHECK(pruned.size() == filtered.size());
    CHECK(as_catalogue(pruned) == as_catalogue(filtered));
  }
}

TEST_CASE("each piece counts what it lists, and scores prune only what they exclude") {
  for (const HereditaryClass& of : {HereditaryClass(), HereditaryClass(Family::t7())}) {
    RootLevels levels(of);
    for (const ScoreRange scores : {ScoreRange{}, {2, 32}, {0, 5}, {3, 4}, {3, 3}, {9, 32}}) {
      for (std::size_t order = 1; order <= 8; ++order) {
        const Enumeration pruned(levels, order, {scores});
        std::vector<SmallTournament> listed;
        for (std::size_t piece = 0; piece < pruned.pieces(); ++piece) {
          const std::size_t before = listed.size();
          pruned.visit_piece(piece,
                             [&](const SmallDigraph& t) { listed.push_back(as_tournament(t)); });
          REQUIRE(pruned.count_piece(piece) == listed.size() - before);
        }
        std::vector<SmallTournament> filtered = all_tournaments(order, of);
        const auto is_outside = [&](const SmallTournament& t) {
          return score_sequence(t).front() < scores.least || score_sequence(t).back() > scores.most;
        };
        std::erase_if(filtered, is_outside);
        // The single vertex is left to the filter.
        if (order > 1) REQUIRE((listed == filtered));
      }
    }
  }
}

TEST_CASE("the two numberings give the same classes where they differ") {
  HereditaryClass second(Family::t5());
  second.numbering = Numbering::second;
  CHECK((as_catalogue(all_tournaments(11, second)) ==
         as_catalogue(all_tournaments(11, HereditaryClass(Family::t5())))));
  CHECK(all_tournaments(11, second).size() == as_catalogue(all_tournaments(11, second)).size());
}

TEST_CASE("members too large for the tables are pruned too") {
  CHECK(all_tournaments(8, HereditaryClass(Family(Family::Rule{8, 5}))).size() == 6880 - 376);
  CHECK_THROWS_AS(Enumeration({}, Enumeration::max_order + 1), InputError);
}

TEST_CASE("canonical forms ignore the labelling, and groups have their order") {
  Random random(4);
  for (std::size_t order = 1; order <= SmallTournament::max_order; ++order) {
    const Tournament t = uniform_tournament(order, random);
    const Tournament relabelled(t.induced(random.permutation(order)));
    CHECK(canonical_form(SmallTournament(t)) == canonical_form(SmallTournament(relabelled)));
  }
  CHECK(symmetry_of(SmallTournament(paley_tournament(7))).group_order() == 21);
  CHECK(symmetry_of(SmallTournament(paley_tournament(31))).group_order() == 465);
}

TEST_CASE("nauty is quick on sparse digraphs, whose groups may pass 64 bits") {
  CHECK(symmetry_of(SmallDigraph({}, 25)).group_order() == mpz_class::factorial(25));
  Random random(5);
  for (int round = 0; round < 20; ++round) {
    // In a tree whose arcs point away from the root, all leaves have the same out-neighbours.
    Digraph tree(60);
    for (Vertex v = 1; v < tree.order(); ++v) tree.add_arc(random.below(v), v);
    CHECK(canonical_form(SmallDigraph(tree)) ==
          canonical_form(SmallDigraph(tree.induced(random.permutation(tree.order())))));
  }
}

TEST_CASE("a listed family is recognised as a rule only if it is one") {
  const std::vector<SmallTournament> t7 = catalogue(Family::t7());
  std::vector<SmallDigraph> members(t7.begin(), t7.end());
  CHECK(as_rule_if_possible(Family(members)).rule()->transitive == 5);
  members.pop_back();
  CHECK_FALSE(as_rule_if_possible(Family(members)).rule());
}

TEST_CASE("generated T7-free tournaments hold no T7, strong or not") {
  Random random(5);
  for (int round = 0; round < 150; ++round) {
    const SmallTournament t(t7_free_tournament(16, random));
    REQUIRE_FALSE(Family::t7().find_copy(t, t.vertices()));
  }
}

TEST_CASE("the reduction from vertex cover has its planted optimum") {
  Random random(6);
  for (std::size_t order = 0; order <= 120; order += order < 14 ? 1 : 21) {
    const Planted planted = vertex_cover_tournament(order, 0.2, random);
    const Weights unit = unit_weights(order);
    const Weight optimum = order <= 14 ? brute_force_optimum(planted.tournament, unit)
                                       : solve(planted.tournament, unit, {Algorithm::exact}).weight;
    CHECK(optimum == static_cast<Weight>(planted.optimum));
  }
  CHECK_THROWS_AS(paley_tournament(13), InputError);
}

}  // namespace tfvs
