#include "tfvs/statement/circuit/symmetry_breaks.hpp"

#include <set>

#include "support.hpp"
#include "tfvs/enumerate/symmetric_enumeration.hpp"
#include "tfvs/statement/circuit/copies.hpp"

namespace tfvs {
namespace {

using Labels = std::vector<Vertex>;
using Breaks = std::function<void(DigraphFormula&)>;

SmallTournament in_order(const SmallTournament& t, const Labels& labels) {
  return SmallTournament::from(t.order(),
                               [&](Vertex u, Vertex v) { return t.has_arc(labels[u], labels[v]); });
}

std::uint64_t matrix_of(const SmallTournament& t, const Labels& labels) {
  const Mask* const rows = t.rows().data();
  const Vertex* const at = labels.data();
  std::uint64_t bits = 0;
  for (Vertex u = 0; u < t.order(); ++u) {
    for (Vertex v = u + 1; v < t.order(); ++v) bits = 2 * bits + ((rows[at[u]] >> at[v]) & 1U);
  }
  return bits;
}

// The labelling that the argument for a way gives, by climbing from `labels`.
SmallTournament best_labelling(const SmallTournament& t, Labels labels, Break way,
                               std::size_t fixed) {
  if (way == Break::top) {
    std::swap(labels[fixed++],
              *std::ranges::max_element(labels, {}, [&](Vertex v) { return size_of(t.out(v)); }));
  }
  const auto worth = [&](const Labels& one) {
    return way == Break::median ? size_of(matrix_of(t, one)) : matrix_of(t, one);
  };
  std::uint64_t best = worth(labels);
  for (bool has_climbed = true; std::exchange(has_climbed, false);) {
    for (std::size_t from = fixed; from < t.order(); ++from) {
      for (std::size_t to = fixed; to < t.order(); ++to) {
        Labels next = labels;
        if (way == Break::median) {
          next.erase(next.begin() + static_cast<long>(from));
          next.insert(next.begin() + static_cast<long>(to), labels[from]);
        } else {
          std::swap(next[from], next[to]);
        }
        if (worth(next) <= best) continue;
        best = worth(next);
        labels = next;
        has_climbed = true;
      }
    }
  }
  return in_order(t, labels);
}

// The formula of one way, which says whether it keeps a labelled tournament.
class BrokenSymmetry {
 public:
  BrokenSymmetry(std::size_t order, Break way, std::size_t fixed)
      : formula_(without_symmetry(order)), way_(way), fixed_(fixed) {
    break_symmetry(formula_, way, fixed);
  }

  bool keeps(const SmallTournament& t) const {
    SatSolver solver({});
    // The arcs are the first variables, so the solver knows them by the same numbers.
    for (const int arc : arcs_placing(formula_, t, t.vertices())) solver.add({arc});
    formula_.add_to(solver);
    return solver.satisfiable();
  }

  /// The fixed vertices are any that a random labelling puts first.
  bool keeps_a_labelling_of(const SmallTournament& t, Random& random) const {
    return keeps(best_labelling(t, random.permutation(t.order()), way_, fixed_));
  }

 private:
  TournamentFormula formula_;
  Break way_;
  std::size_t fixed_;
};

// The numbers of isomorphism classes and of labelled digraphs among all models.
std::pair<std::size_t, std::size_t> count_models(const CycleLengths& symmetry, const Breaks& breaks,
                                                 DigraphClass kind = DigraphClass::tournament) {
  const auto owned = formula_for(kind, symmetry);
  DigraphFormula& formula = *owned;
  breaks(formula);
  SatSolver solver({});
  std::set<std::string> classes;
  std::size_t models = 0;
  for (std::size_t added = formula.add_to(solver); solver.satisfiable();
       added = formula.add_to(solver, added)) {
    const SmallDigraph t = formula.digraph_in(solver);
    REQUIRE_FALSE(why_not_in(kind, t.to_digraph()));
    classes.insert(to_digraph6(canonical_form(t)));
    ++models;
    formula.require({-formula.all_of(arcs_placing(formula, t, t.vertices()))});
  }
  return {classes.size(), models};
}

}  // namespace

TEST_CASE("each way to break symmetry keeps a labelling of every tournament") {
  Random random(4);
  for (std::size_t order = 1; order <= 8; ++order) {
    const std::vector<SmallTournament> all = all_tournaments(order);
    for (const std::size_t turn : {0U, 1U, 2U, 3U}) {
      const std::size_t fixed = turn < 3 ? 0 : std::min(order, 1 + order % 3);
      const BrokenSymmetry broken(order, sound_breaks(DigraphClass::tournament)[turn % 3], fixed);
      CAPTURE(order, turn);
      CHECK(std::ranges::all_of(
          all, [&](const SmallTournament& t) { return broken.keeps_a_labelling_of(t, random); }));
    }
  }
}

TEST_CASE("in each class, the models under each sound break are all members and nothing else") {
  for (const DigraphClass kind : other_classes) {
    for (std::size_t order = 1; order <= std::min<std::size_t>(quick_test_order(kind), 7);
         ++order) {
      for (const Break way : sound_breaks(kind)) {
        const auto breaks = [&](DigraphFormula& formula) {
          break_symmetry(formula, way, order % 3 == 0 ? 1 : 0);
        };
        CAPTURE(name_of(kind), order);
        CHECK(count_models(without_symmetry(order), breaks, kind).first ==
              all_members(kind, order).size());
      }
    }
    DigraphFormula formula(kind, 4);
    CHECK_THROWS_WITH(break_symmetry(formula, Break::median), Contains("only for tournaments"));
  }
}

TEST_CASE("lex keeps a labelling of every tournament with a prescribed automorphism") {
  for (std::size_t order = 3; order <= 8; ++order) {
    for (const CycleLengths& type : all_cycle_types(order)) {
      std::size_t classes = 0;
      std::size_t first = 0;
      SymmetricEnumeration(type).visit_rest(first, [&](const SmallDigraph&) { ++classes; }, {});
      CAPTURE(type);
      CHECK(arc_orbits(type).size() == count_arc_orbits(type));
      CHECK(count_models(type, [](DigraphFormula& formula) {
              break_symmetry(formula, Break::lex);
            }).first == classes);
    }
  }
}

TEST_CASE("the ways rule out most labellings, and an unsound one loses a class") {
  constexpr std::size_t classes_on_6 = 56;
  for (const Break way : sound_breaks(DigraphClass::tournament)) {
    const auto [classes, models] = count_models(
        without_symmetry(6), [&](DigraphFormula& formula) { break_symmetry(formula, way); });
    CHECK(classes == classes_on_6);
    CHECK(models < 1000);
  }
  const auto two_at_once = [](DigraphFormula& formula) {
    break_symmetry(formula, Break::lex);
    break_symmetry(formula, Break::median);
  };
  CHECK(count_models(without_symmetry(6), two_at_once).first < classes_on_6);
  CHECK_FALSE(BrokenSymmetry(3, Break::median, 0)
                  .keeps(in_order(SmallTournament::transitive(3), {2, 1, 0})));
}

}  // namespace tfvs
