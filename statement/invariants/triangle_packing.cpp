// Vertex-disjoint triangles, by branching on the vertex that lies in the fewest.

#include <unordered_set>

#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::invariants {
namespace {

// Only on larger sets does it pay to remember a failure.
constexpr std::size_t min_remembered_size = 12;
constexpr std::size_t max_remembered = 500'000;

class Packer {
 public:
  Packer(const SmallTournament& t, Pulse& pulse) : t_(t), pulse_(pulse) {}

  /// Leaves the triangles in `found` if there are that many.
  bool packs(Mask rest, std::size_t count) {
    if (count == 0) return true;
    pulse_.beat(200);
    Vertex scarce = 0;
    std::size_t fewest = SIZE_MAX;
    for (const Vertex v : Members(rest)) {
      std::size_t through = 0;
      for (const Vertex u : Members(t_.out(v) & rest))
        through += size_of(t_.out(u) & t_.in(v)&rest);
      if (through == 0) {
        rest &= ~only(v);
      } else if (through < fewest) {
        fewest = through;
        scarce = v;
      }
    }
    const std::uint64_t key = (std::uint64_t{count} << 32U) | rest;
    if (size_of(rest) < 3 * count || failed_.contains(key)) return false;
    for (const Vertex second : Members(t_.out(scarce) & rest)) {
      for (const Vertex third : Members(t_.out(second) & t_.in(scarce)&rest)) {
        found[count - 1] = only(scarce) | only(second) | only(third);
        if (packs(rest & ~found[count - 1], count - 1)) return true;
      }
    }
    if (packs(rest & ~only(scarce), count)) return true;
    if (size_of(rest) >= min_remembered_size && failed_.size() < max_remembered)
      failed_.insert(key);
    return false;
  }

  std::array<Mask, SmallTournament::max_order / 3> found{};

 private:
  const SmallTournament& t_;
  Pulse& pulse_;
  std::unordered_set<std::uint64_t> failed_;
};

}  // namespace

Number triangle_packing(const SmallTournament& t, Workspace& work) {
  Packer packer(t, work.pulse);
  std::size_t count = t.order() / 3;
  while (!packer.packs(t.vertices(), count)) --count;
  for (std::size_t i = 0; i < count; ++i) work.show(packer.found[i]);
  return count;
}

}  // namespace tfvs::invariants
