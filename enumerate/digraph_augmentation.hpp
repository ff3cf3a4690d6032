#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// A way to add a vertex to a digraph.
struct NewArcs {
  /// The vertices that the new vertex beats.
  Mask out = 0;
  /// The vertices that beat the new vertex.
  Mask in = 0;

  bool operator==(const NewArcs&) const = default;
  bool operator<(const NewArcs& other) const {
    return std::pair(out, in) < std::pair(other.out, other.in);
  }
};

/// Returns the subdigraph of `digraph` on its first `order` vertices, with one more vertex that has
/// the arcs `arcs`. Those must join the new vertex only to these first vertices.
SmallDigraph with_new_vertex(const SmallDigraph& digraph, std::size_t order, NewArcs arcs);

/// Lists the ways of adding a vertex to a digraph, the *parent*, that the generator keeps, so that
/// each isomorphism class comes up once. This is McKay's canonical augmentation for any class of
/// digraphs without loops. Augmentation does the same for tournaments, with short cuts that only
/// they allow.
class DigraphAugmentation {
 public:
  /// A function that is shown the arcs between the new vertex and the first `order` vertices of the
  /// parent, and returns whether a wanted digraph may have them.
  using MayHave = std::function<bool(std::size_t order, NewArcs)>;
  using Take = std::function<void(NewArcs)>;

  /// `parent` must be in the class `kind`. `parent` and `counter` have to outlive this object.
  DigraphAugmentation(DigraphClass kind, const SmallDigraph& parent, WorkCounter& counter);

  /// Calls `take` with each way that the generator keeps. If `may_have` is given, the ways that it
  /// rejects are left out, and the others keep their sequence.
  void for_each_child(const MayHave& may_have, const Take& take);

 private:
  /// 64 times the number of arcs at a vertex, plus its out-degree. So vertices compare by the
  /// number of their arcs first.
  using Degree = std::size_t;
  using Degrees = std::array<Degree, SmallDigraph::max_order + 1>;

  /// A new vertex whose arcs with the first few vertices of the parent have been chosen.
  struct Partial {
    NewArcs arcs;
    Degree degree;
    /// The least degree among those first vertices, and the vertices that have it.
    Degree least;
    Mask with_least;
  };

  void try_joining(Mask joined, Mask apart);
  [[gnu::noinline]] void choose_arcs(Vertex next, const Partial& so_far);
  [[gnu::noinline]] bool is_least_in_orbit(NewArcs arcs);
  [[gnu::noinline]] bool wins_tie(NewArcs arcs, Mask tied) const;

  const ClassRules& rules_;
  const SmallDigraph& parent_;
  SmallDigraph::Rows columns_;
  WorkCounter& counter_;
  Degrees degrees_;
  std::optional<std::vector<Permutation>> generators_;

  const MayHave* may_have_ = nullptr;
  const Take* take_ = nullptr;
  /// The vertices that must have an arc with the new vertex, and those that must have none.
  Mask joined_ = 0;
  Mask apart_ = 0;
  /// Entry v bounds the degree that the new vertex may have once its arcs with the vertices before
  /// v are chosen, if it is to end with the least degree. The bound is `ceiling_[v] - floor_[v]`.
  /// The ceiling is the most that the least degree among the vertices from v on can come to. The
  /// floor is the least that the arcs with those vertices add to the degree of the new vertex.
  Degrees ceiling_;
  Degrees floor_;
};

}  // namespace tfvs::enumerate
