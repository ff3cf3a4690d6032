#include "tfvs/verify/paper/sat/completion.hpp"

#include "tfvs/statement/circuit/symmetry_breaks.hpp"

namespace tfvs::verify {
namespace {

using statement::Formula;

// Literals for the true layers of the whole tournament.
class LayerLiterals {
 public:
  LayerLiterals(TournamentFormula& formula, std::size_t layers)
      : within_(layers + 1, std::vector<int>(size_of(formula.vertices()), -Formula::truth)),
        formula_(formula) {
    within_[1][0] = Formula::truth;
    for (std::size_t number = 2; number <= layers; ++number) {
      for (const Vertex v : Members(formula.vertices())) {
        std::vector<int> ways{within_[number - 1][v]};
        for (const Vertex u : Members(formula.vertices())) {
          ways.push_back(formula.all_of({within_[number - 1][u], formula.arc(v, u)}));
        }
        within_[number][v] = formula.any_of(std::move(ways));
      }
    }
  }

  int is_in(Vertex v, std::size_t number) const {
    return formula_.all_of({within_[number][v], -within_[number - 1][v]});
  }

 private:
  // Entry [k][v]: v lies in one of the first k layers.
  std::vector<std::vector<int>> within_;
  TournamentFormula& formula_;
};

void require_undominated(TournamentFormula& formula, const LayerStatement& statement,
                         const Profile& core, Mask extras, const LayerLiterals& layers) {
  const std::size_t last = statement.layer;
  for_each_subset(core.layer(last - 1) | extras, statement.dominated_by, [&](Mask chosen) {
    sat::Clause one_escapes;
    for (const Vertex v : Members(core.layer(last) | extras)) {
      std::vector<int> escapes{layers.is_in(v, last)};
      for (const Vertex u : Members(chosen)) {
        escapes.push_back(-formula.all_of({layers.is_in(u, last - 1), formula.arc(v, u)}));
      }
      one_escapes.push_back(formula.all_of(std::move(escapes)));
    }
    formula.require(one_escapes);
  });
}

// The extra vertices are interchangeable, so they may be sorted by their arcs to the core.
void require_sorted(TournamentFormula& formula, Mask core, Mask extras) {
  std::vector<int> previous;
  for (const Vertex v : Members(extras)) {
    std::vector<int> arcs;
    for (const Vertex u : Members(core)) arcs.push_back(formula.arc(v, u));
    formula.require_ordered(previous, arcs);
    previous = std::move(arcs);
  }
}

// Follows from minimum in-degree, but spares the solver the counting: a vertex that beats the root
// is beaten by one that the root beats.
void require_root_is_king(TournamentFormula& formula) {
  for (const Vertex v : Members(formula.vertices())) {
    sat::Clause reached{-formula.arc(v, 0)};
    for (const Vertex u : Members(formula.vertices() & ~only(v))) {
      reached.push_back(formula.all_of({formula.arc(0, u), formula.arc(u, v)}));
    }
    formula.require(reached);
  }
}

}  // namespace

void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core) {
  const Mask extras = formula.vertices() & ~lowest_bits<Mask>(core.order());
  const LayerLiterals layers(formula, statement.layer);
  for (std::size_t number = 1; number <= statement.layer; ++number) {
    for (const Vertex v : Members(core.layer(number))) formula.require({layers.is_in(v, number)});
  }
  if (!statement.avoids) require_undominated(formula, statement, core, extras, layers);
  require_greatest_score(formula, 0);
  require_root_is_king(formula);
  require_sorted(formula, formula.vertices() & ~extras, extras);
}

}  // namespace tfvs::verify
