// Colouring by transitive sets. Each colour keeps the vertices that would close a triangle in it,
// and a vertex with few colours left goes first.
//
// A large tournament is first taken apart. No triangle leaves a strong component, or has just two
// vertices in a module. So a module that needs k colours acts as k vertices that need different
// ones.

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/modules.hpp"

namespace tfvs::statement::invariants {
namespace {

// Below this order the search alone is quicker than looking for modules.
constexpr std::size_t min_order_to_split = 19;

using Classes = std::vector<Mask>;

class Colouring {
 public:
  /// `unlike` has for each vertex those that may not share its colour.
  Colouring(const SmallTournament& t, std::size_t colours, WorkCounter& counter,
            const SmallTournament::Rows* unlike = nullptr)
      : t_(t), colours_(colours), counter_(counter), unlike_(unlike) {
    for (std::size_t c = 0; c < colours; ++c) members_[c] = barred_[c] = 0;
  }

  Mask members(std::size_t colour) const { return members_[colour]; }

  [[gnu::noinline]] bool completes(Mask rest) {
    return rest == 0 || with_best_instructions([&] { return branches(rest); });
  }

 private:
  bool branches(Mask rest) {
    counter_.tick(20);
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
      if (unlike_ != nullptr) barred_[c] |= (*unlike_)[v];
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
  WorkCounter& counter_;
  const SmallTournament::Rows* unlike_;
  SmallTournament::Rows members_;
  SmallTournament::Rows barred_;
};

// A colouring of `within` by at most `most` colours, or else none at all. With `is_least` it has
// the fewest possible.
std::optional<Classes> colouring_by_parts(const SmallTournament& t, Mask within, std::size_t most,
                                          bool is_least, WorkCounter& counter) {
  if (is_transitive(t, within)) return most > 0 ? std::optional(Classes{within}) : std::nullopt;
  if (const Mask first = first_component(t, within); first != within) {
    std::optional<Classes> one = colouring_by_parts(t, first, most, is_least, counter);
    const auto other = one ? colouring_by_parts(t, within & ~first, most, is_least, counter) : one;
    if (!other) return std::nullopt;
    one->resize(std::max(one->size(), other->size()));
    for (std::size_t c = 0; c < other->size(); ++c) (*one)[c] |= (*other)[c];
    return one;
  }
  // One vertex stands for each colour class of each module.
  SmallTournament::Rows class_of{};
  SmallTournament::Rows unlike{};
  Mask standing = 0;
  for (const Mask module : largest_modules(t.induced(within))) {
    const auto classes = colouring_by_parts(t, in_labels_of(within, module), most, true, counter);
    if (!classes) return std::nullopt;
    for (const Mask one : *classes) {
      standing |= only(lowest(one));
      class_of[lowest(one)] = one;
      unlike[lowest(one)] = in_labels_of(within, module);
    }
  }
  for (std::size_t colours = is_least ? 2 : most; colours <= most; ++colours) {
    Colouring colouring(t, colours, counter, &unlike);
    if (!colouring.completes(standing)) continue;
    Classes classes(colours);
    for (std::size_t c = 0; c < colours; ++c) {
      for (const Vertex v : Members(colouring.members(c))) classes[c] |= class_of[v];
    }
    return classes;
  }
  return std::nullopt;
}

}  // namespace

bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work) {
  colours = std::min(colours, t.order());
  if (t.order() >= min_order_to_split)
    return colouring_by_parts(t, t.vertices(), colours, false, work.counter).has_value();
  Colouring colouring(t, colours, work.counter);
  if (!colouring.completes(t.vertices())) return false;
  for (std::size_t c = 0; c < colours; ++c) work.show(colouring.members(c));
  return true;
}

Number dichromatic(const SmallTournament& t, Workspace& work) {
  if (t.order() >= min_order_to_split) {
    const Classes classes =
        colouring_by_parts(t, t.vertices(), t.order(), true, work.counter).value();
    for (const Mask one : classes) work.show(one);
    return classes.size();
  }
  std::size_t colours = 0;
  while (!has_colouring(t, colours, work)) ++colours;
  return colours;
}

}  // namespace tfvs::statement::invariants
