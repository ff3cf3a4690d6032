// The maximal transitive sets, each met once from its top down.
//
// A large tournament is first taken apart. A maximal transitive set consists of one in each strong
// component. In a strong tournament, it consists of one in each module that it meets, and those
// modules form a maximal transitive set of the quotient.

#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/modules.hpp"

namespace tfvs::statement::invariants {
namespace {

// Counts, up to `enough`, the maximal sets that continue a chain. `below` loses to all of the
// chain, and `insertable` are the vertices that fit into it further up. A vertex v stands for
// `ways(v)` choices.
template <class Ways>
std::uint64_t completions(const SmallTournament& t, Mask below, Mask insertable, const Ways& ways,
                          std::uint64_t enough, WorkCounter& counter) {
  counter.tick(20);
  for (const Vertex v : Members(insertable)) {
    if ((below & ~t.out(v)) == 0) return 0;
  }
  if (below == 0) return 1;
  std::uint64_t count = 0;
  for (const Vertex next : Members(below)) {
    count += ways(next) * completions(t, below & t.out(next), (insertable | below) & t.in(next),
                                      ways, enough, counter);
    if (count >= enough) break;
  }
  return count;
}

constexpr auto one_way = [](Vertex) { return std::uint64_t{1}; };

std::uint64_t count_in(const SmallTournament& t, WorkCounter& counter) {
  if (!is_worth_splitting(t)) return completions(t, t.vertices(), 0, one_way, UINT64_MAX, counter);
  if (const Mask first = first_component(t, t.vertices()); first != t.vertices())
    return count_in(t.induced(first), counter) *
           count_in(t.induced(t.vertices() & ~first), counter);
  const std::vector<Mask> modules = largest_modules(t);
  std::array<std::uint64_t, SmallTournament::max_order> counts{};
  for (const Mask module : modules) counts[lowest(module)] = count_in(t.induced(module), counter);
  const auto ways = [&](Vertex v) { return counts[v]; };
  return completions(t, representatives_of(modules), 0, ways, UINT64_MAX, counter);
}

Mask tops_within(const SmallTournament& t, Mask within, WorkCounter& counter) {
  Mask tops = 0;
  for (const Vertex v : Members(within)) {
    if (completions(t, t.out(v) & within, t.in(v)&within, one_way, 1, counter) > 0) tops |= only(v);
  }
  return tops;
}

}  // namespace

Number minimal_fvs_count(const SmallTournament& t, Workspace& work) {
  return count_in(t, work.counter);
}

Mask banks(const SmallTournament& t, Workspace& work) {
  if (!is_worth_splitting(t)) return tops_within(t, t.vertices(), work.counter);
  if (const Mask first = first_component(t, t.vertices()); first != t.vertices())
    return in_labels_of(first, banks(t.induced(first), work));
  const std::vector<Mask> modules = largest_modules(t);
  const Mask top_modules = tops_within(t, representatives_of(modules), work.counter);
  Mask tops = 0;
  for (const Mask module : modules) {
    if ((module & top_modules) != 0) tops |= in_labels_of(module, banks(t.induced(module), work));
  }
  return tops;
}

}  // namespace tfvs::statement::invariants
