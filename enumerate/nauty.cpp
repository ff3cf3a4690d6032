#include "tfvs/enumerate/nauty.hpp"

// nauty.h spells thread-local storage in C11.
#define _Thread_local \
  thread_local  // NOLINT(bugprone-reserved-identifier,readability-identifier-naming)
#include <nauty.h>
// Debian keeps nauty.h in a folder for each processor, apart from nauty's other headers.
#if __has_include(<nautinv.h>)
#include <nautinv.h>
#else
#include <nauty/nautinv.h>
#endif

static_assert(HAVE_TLS == 1, "several threads call nauty at once");
static_assert(WORDSIZE == 64 && MAXN == 64, "rows are passed as one word, to libnautyL1");
static_assert(tfvs::SmallTournament::max_order <= MAXN);

namespace tfvs::enumerate {
namespace {

// nauty tells vertices apart by their out-neighbours alone. In a tournament that is enough, but a
// sparse digraph on 20 vertices can take hours. So above this order nauty also gets its invariant
// `adjacencies`, which reads both directions. The invariant changes the canonical labelling.
constexpr std::size_t max_order_without_invariant = 9;

using NautyGraph = std::array<graph, MAXN>;

// nauty numbers the bits of a row from the most significant.
constexpr setword nauty_bit(Vertex v) {
  return setword{1} << (WORDSIZE - 1 - v);
}

NautyGraph to_nauty(const SmallTournament::Rows& out, std::size_t order) {
  NautyGraph rows{};
  for (Vertex u = 0; u < order; ++u) {
    for (const Vertex v : Members(out[u])) rows[u] |= nauty_bit(v);
  }
  return rows;
}

Permutation to_permutation(const int* images, int order) {
  Permutation permutation{};
  std::transform(images, images + order, permutation.begin(),
                 [](int image) { return static_cast<std::uint8_t>(image); });
  return permutation;
}

// nauty's callbacks carry no context. This points to a local of symmetry_of during the call.
thread_local Symmetry* being_found = nullptr;

void keep_generator(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/,
                    int order) {
  being_found->generators.push_back(to_permutation(images, order));
}

// nauty's own group size is a rounded double. The exact size is the product of the indices in its
// chain of stabilisers.
void keep_index(int* /*labels*/, int* /*partition*/, int /*level*/, int* /*orbits*/,
                statsblk* /*statistics*/, int /*fixed*/, int index, int /*cell_size*/,
                int /*cells*/, int /*children*/, int /*order*/) {
  if (index > 1)
    being_found->factors[being_found->factor_count++] = static_cast<std::uint8_t>(index);
}

}  // namespace

mpz_class Symmetry::group_order() const {
  mpz_class product = 1;
  for (std::size_t i = 0; i < factor_count; ++i) product *= factors[i];
  return product;
}

Symmetry symmetry_of(const SmallDigraph& digraph, WorkBudget* budget) {
  Symmetry symmetry;
  if (digraph.order() == 0) return symmetry;
  const int order = static_cast<int>(digraph.order());
  NautyGraph rows = to_nauty(digraph.rows(), digraph.order());
  NautyGraph canonical;
  std::array<int, MAXN> labels{};
  std::array<int, MAXN> partition{};
  std::array<int, MAXN> orbits{};
  DEFAULTOPTIONS_GRAPH(options);
  options.digraph = TRUE;
  options.getcanon = TRUE;
  if (digraph.order() > max_order_without_invariant && !digraph.is_tournament()) {
    options.invarproc = adjacencies;
    options.mininvarlevel = 0;
    options.maxinvarlevel = MAXN;
  }
  options.userautomproc = keep_generator;
  options.userlevelproc = keep_index;
  statsblk statistics;
  being_found = &symmetry;
  // A rough figure for the tournaments that need nauty, whose scores tell little.
  WorkBudget::add(budget, 4 * digraph.order() * digraph.order() * digraph.order());
  densenauty(rows.data(), labels.data(), partition.data(), orbits.data(), &options, &statistics, 1,
             order, canonical.data());
  being_found = nullptr;
  symmetry.orbit = to_permutation(orbits.data(), order);
  symmetry.canonical_order = to_permutation(labels.data(), order);
  return symmetry;
}

SmallDigraph canonical_form(const SmallDigraph& digraph, WorkBudget* budget) {
  const Permutation order = symmetry_of(digraph, budget).canonical_order;
  return SmallDigraph::with_arcs(
      digraph.order(), [&](Vertex u, Vertex v) { return digraph.has_arc(order[u], order[v]); });
}

SmallTournament canonical_form(const SmallTournament& t, WorkBudget* budget) {
  // gtools' fcanonise gives the same labelling, but writes to a variable that all threads share.
  const Permutation order = symmetry_of(t, budget).canonical_order;
  return SmallTournament::from(t.order(),
                               [&](Vertex u, Vertex v) { return t.has_arc(order[u], order[v]); });
}

bool is_last_vertex_canonical(const SmallDigraph& digraph, Mask tied, WorkBudget* budget) {
  const Symmetry symmetry = symmetry_of(digraph, budget);
  const auto* const chosen =
      std::find_if(symmetry.canonical_order.begin(), symmetry.canonical_order.end(),
                   [&](Vertex v) { return (tied & only(v)) != 0; });
  return symmetry.orbit[*chosen] == symmetry.orbit[digraph.order() - 1];
}

SmallTournament::Rows canonical_rows(const SmallTournament::Rows& rows, std::size_t order,
                                     std::size_t first) {
  NautyGraph given = to_nauty(rows, order);
  NautyGraph canonical{};
  std::array<int, MAXN> labels{};
  std::array<int, MAXN> goes_on{};
  std::array<int, MAXN> orbits{};
  for (std::size_t i = 0; i < order; ++i) {
    labels[i] = static_cast<int>(i);
    goes_on[i] = i + 1 == first || i + 1 == order ? 0 : 1;
  }
  DEFAULTOPTIONS_GRAPH(options);
  options.digraph = TRUE;
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  statsblk statistics;
  densenauty(given.data(), labels.data(), goes_on.data(), orbits.data(), &options, &statistics, 1,
             static_cast<int>(order), canonical.data());
  SmallTournament::Rows result{};
  for (Vertex u = 0; u < order; ++u) {
    for (const std::size_t bit : Members(canonical[u])) result[u] |= only(WORDSIZE - 1 - bit);
  }
  return result;
}

std::string nauty_version() {
  // Exits with a message if the library was built for another word size than the header says.
  nauty_check(WORDSIZE, 1, MAXN, NAUTYVERSIONID);
  const std::string version = NAUTYVERSION;
  return version.substr(0, version.find(' '));
}

}  // namespace tfvs::enumerate
