// For each vertex set and each member, the paths through that set that begin there.

#include <numeric>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {

Number hamiltonian_paths(const SmallTournament& t, Workspace& work) {
  const std::size_t n = t.order();
  if (n == 0) return 1;
  work.path_counts.resize(n << n);
  std::uint64_t* const from = work.path_counts.data();
  with_best_instructions([&] {
    for (Mask set = 1; set <= t.vertices(); ++set) {
      work.counter.tick(5 * n);
      for (const Vertex v : Members(set)) {
        const Mask rest = set & ~only(v);
        std::uint64_t paths = rest == 0 ? 1 : 0;
        for (const Vertex next : Members(rest & t.out(v))) paths += from[rest * n + next];
        from[set * n + v] = paths;
      }
    }
  });
  return std::accumulate(from + t.vertices() * n, from + (n << n), std::uint64_t{0});
}

}  // namespace tfvs::statement::invariants
