#include "tfvs/statement/circuit/symmetry_breaks.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace tfvs::statement {
namespace {

std::vector<Vertex> identity_on(const DigraphFormula& formula) {
  std::vector<Vertex> image(formula.order());
  std::iota(image.begin(), image.end(), Vertex{0});
  return image;
}

// Requires that the matrix, read row by row above the diagonal, is no smaller than its image. Each
// entry is followed by its mirror image below the diagonal, which says nothing new in a tournament.
void require_no_smaller_than(DigraphFormula& formula, const std::vector<Vertex>& image) {
  std::vector<int> relabelled;
  std::vector<int> own;
  std::set<std::pair<int, int>> compared;
  const auto compare = [&](Vertex u, Vertex v) {
    const int a = formula.arc(image[u], image[v]);
    const int b = formula.arc(u, v);
    // Two arcs that were compared before are equal if the comparison gets here.
    if (a == b || !compared.insert(std::minmax(a, b)).second) return;
    compared.insert(std::minmax({-a, -b}));
    relabelled.push_back(a);
    own.push_back(b);
  };
  for (Vertex u = 0; u < formula.order(); ++u) {
    for (Vertex v = u + 1; v < formula.order(); ++v) {
      compare(u, v);
      compare(v, u);
    }
  }
  formula.require_ordered(relabelled, own);
}

// Swaps the `length` vertices from `a` on with those from `b` on.
void require_no_smaller_after_swap(DigraphFormula& formula, Vertex a, Vertex b,
                                   std::size_t length = 1) {
  std::vector<Vertex> image = identity_on(formula);
  for (std::size_t i = 0; i < length; ++i) std::swap(image[a + i], image[b + i]);
  require_no_smaller_than(formula, image);
}

// Turning one cycle, or swapping two of equal length, keeps the prescribed automorphism. With no
// symmetry, these are the transpositions.
void require_lex(DigraphFormula& formula, std::size_t fixed) {
  const enumerate::CycleLengths& lengths = formula.symmetry();
  Vertex first = fixed;
  for (std::size_t i = fixed; i < lengths.size(); first += lengths[i++]) {
    const std::size_t length = lengths[i];
    for (std::size_t turn = 1; turn < length; ++turn) {
      std::vector<Vertex> image = identity_on(formula);
      for (std::size_t k = 0; k < length; ++k) image[first + k] = first + (k + turn) % length;
      require_no_smaller_than(formula, image);
    }
    for (std::size_t j = i + 1; j < lengths.size() && lengths[j] == length; ++j)
      require_no_smaller_after_swap(formula, first, first + (j - i) * length, length);
  }
}

// Requires that at least half of each beginning of the list is true.
void require_half_of_each_beginning(Formula& formula, const std::vector<int>& literals) {
  SymbolicNumber count;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    count = plus(formula, count, count_of(formula, {literals[i]}));
    formula.require({count.at_least(i / 2 + 1)});
  }
}

void require_median(TournamentFormula& formula) {
  for (Vertex v = 0; v < formula.order(); ++v) {
    std::vector<int> wins_below;
    for (Vertex u = v + 1; u < formula.order(); ++u) wins_below.push_back(formula.arc(v, u));
    require_half_of_each_beginning(formula, wins_below);
    std::vector<int> losses_above;
    for (Vertex u = v; u-- > 0;) losses_above.push_back(formula.arc(u, v));
    require_half_of_each_beginning(formula, losses_above);
  }
}

}  // namespace

void require_greatest_score(TournamentFormula& formula, Vertex v) {
  const SymbolicSet everyone = formula.constant_set(formula.vertices());
  const SymbolicNumber greatest = count_of(formula, formula.out(v, everyone));
  // The greatest score is at least the mean. SAT solvers are slow to find that out by themselves.
  formula.require({greatest.at_least(formula.order() / 2)});
  for (const Vertex u : Members(formula.vertices() & ~only(v))) {
    const SymbolicNumber score = count_of(formula, formula.out(u, everyone));
    for (std::size_t k = formula.order() / 2 + 1; k < formula.order(); ++k)
      formula.require({-score.at_least(k), greatest.at_least(k)});
  }
}

std::span<const Break> sound_breaks(DigraphClass kind) {
  static constexpr std::array all{Break::lex, Break::median, Break::top};
  return std::span(all).first(kind == DigraphClass::tournament ? all.size() : 1);
}

void break_symmetry(DigraphFormula& formula, Break way, std::size_t fixed) {
  TournamentFormula* const tournaments = formula.of_tournaments();
  if (way != Break::lex && tournaments == nullptr)
    throw std::logic_error(std::string(name_of(way)) + " is sound only for tournaments");
  if (way != Break::lex && (fixed > 0 || formula.symmetry().size() != formula.order()))
    throw std::logic_error(std::string(name_of(way)) + " needs all vertices to be free");
  if (way == Break::lex) {
    formula.give_reason(
        "symmetry break lex: the matrix is no smaller than after swapping two vertices, or after "
        "turning or swapping cycles of an automorphism if one is prescribed");
    require_lex(formula, fixed);
  } else if (way == Break::median) {
    formula.give_reason(
        "symmetry break median: in each interval, the first vertex beats at least half and the "
        "last loses to at least half");
    require_median(*tournaments);
  } else {
    formula.give_reason(
        "symmetry break top: vertex 0 has the greatest score, and the matrix is no smaller than "
        "after swapping two neighbours among the others");
    require_greatest_score(*tournaments, 0);
    for (Vertex v = 1; v + 1 < formula.order(); ++v)
      require_no_smaller_after_swap(formula, v, v + 1);
  }
}

}  // namespace tfvs::statement
