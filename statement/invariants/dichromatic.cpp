// Colouring by transitive sets. Each colour keeps the vertices that would close a triangle in it,
// and a vertex with few colours left goes first.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::invariants {
namespace {

class Colouring {
 public:
  Colouring(const SmallTournament& t, std::size_t colours, Pulse& pulse)
      : t_(t), colours_(colours), pulse_(pulse) {
    for (std::size_t c = 0; c < colours; ++c) members_[c] = barred_[c] = 0;
  }

  Mask members(std::size_t colour) const { return members_[colour]; }

  [[gnu::noinline]] bool completes(Mask rest) {
    return rest == 0 || with_best_instructions([&] { return branches(rest); });
  }

 private:
  bool branches(Mask rest) {
    pulse_.beat(20);
    Mask with_one = 0;
    Mask with_two = 0;
    for (std::size_t c = 0; c < colours_; ++c) {
      with_two |= with_one & ~barred_[c];
      with_one |= ~barred_[c];
    }
    if ((rest & ~with_one) != 0) return false;
    const Vertex v = lowest((rest & ~with_two) != 0 ? rest & ~with_two : rest);
    for (std::size_t c = 0; c < colours_; ++c) {
      const Mask barred = barred_[c];
      if ((barred & only(v)) != 0) continue;
      // A third vertex closes a triangle if it beats just the winner of the two.
      for (const Vertex u : Members(members_[c])) {
        barred_[c] |= (t_.out(u) ^ t_.out(v)) & t_.out(t_.has_arc(u, v) ? v : u);
      }
      members_[c] |= only(v);
      if (completes(rest & ~only(v))) return true;
      members_[c] &= ~only(v);
      barred_[c] = barred;
      // The unused colours are all alike.
      if (members_[c] == 0) break;
    }
    return false;
  }

  const SmallTournament& t_;
  std::size_t colours_;
  Pulse& pulse_;
  SmallTournament::Rows members_;
  SmallTournament::Rows barred_;
};

}  // namespace

bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work) {
  colours = std::min(colours, t.order());
  Colouring colouring(t, colours, work.pulse);
  if (!colouring.completes(t.vertices())) return false;
  for (std::size_t c = 0; c < colours; ++c) work.show(colouring.members(c));
  return true;
}

Number dichromatic(const SmallTournament& t, Workspace& work) {
  std::size_t colours = 0;
  while (!has_colouring(t, colours, work)) ++colours;
  return colours;
}

}  // namespace tfvs::invariants
