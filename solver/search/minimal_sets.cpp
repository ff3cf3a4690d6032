// Lists the minimal feedback vertex sets of a tournament, by the method of Gaspers and Mnich. They
// are the complements of the maximal transitive sets. Those among the first j vertices are the
// nodes of a tree on level j. Each node has a child, so no part of the tree is searched in vain.

#include "tfvs/solver/search/minimal_sets.hpp"

#include <algorithm>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/chain.hpp"

namespace tfvs::solver {
namespace {

using Ranking = std::vector<Vertex>;

class Tree {
 public:
  Tree(const Tournament& tournament, const Stop& stop) : tournament_(tournament), counter_(stop) {}

  bool walk(const std::function<bool(const VertexSet&)>& visit) {
    Ranking ranking;
    for (Vertex level = 0;;) {
      Chain chain(tournament_, std::move(ranking));
      for (; level < tournament_.order(); ++level) {
        counter_.tick(20 + chain.members().size());
        if (chain.insert(level)) branches_.push_back({level, 0});
      }
      ranking = chain.members();
      if (!visit(tournament_.vertices() - VertexSet::of(tournament_.order(), ranking)))
        return false;
      if (!turn_back(ranking)) return true;
      level = branches_.back().vertex + 1;
    }
  }

 private:
  // A node that `vertex` does not fit into. Its first child is itself.
  struct BranchPoint {
    Vertex vertex;
    std::size_t next_place;
  };

  // Moves to the next child of the lowest fork that has one.
  bool turn_back(Ranking& ranking) {
    for (; !branches_.empty(); branches_.pop_back()) {
      BranchPoint& branch = branches_.back();
      std::erase_if(ranking, [&](Vertex u) { return u >= branch.vertex; });
      ranking = first_extension(std::move(ranking), branch.vertex);
      while (branch.next_place <= ranking.size()) {
        if (auto child = child_of(ranking, branch.vertex, branch.next_place++)) {
          ranking = std::move(*child);
          return true;
        }
      }
    }
    return false;
  }

  // Takes in, lowest first, each vertex below `end` that fits. This leads from a child to its
  // parent.
  Ranking first_extension(Ranking ranking, Vertex end) {
    counter_.tick(end * (5 + ranking.size()));
    const VertexSet members = VertexSet::of(tournament_.order(), ranking);
    Chain chain(tournament_, std::move(ranking));
    for (Vertex u = 0; u < end; ++u) {
      if (!members.contains(u)) chain.insert(u);
    }
    return chain.members();
  }

  std::optional<Ranking> child_of(const Ranking& parent, Vertex v, std::size_t place) {
    // Otherwise a neighbouring place keeps more.
    if ((place > 0 && tournament_.has_arc(v, parent[place - 1])) ||
        (place < parent.size() && tournament_.has_arc(parent[place], v)))
      return std::nullopt;
    Ranking child;
    for (std::size_t i = 0; i <= parent.size(); ++i) {
      if (i == place) child.push_back(v);
      if (i < parent.size() && tournament_.has_arc(parent[i], v) == (i < place))
        child.push_back(parent[i]);
    }
    Ranking others = child;
    std::erase(others, v);
    if (first_extension(others, v) != parent || first_extension(child, v) != child)
      return std::nullopt;
    return child;
  }

  const Tournament& tournament_;
  WorkCounter counter_;
  std::vector<BranchPoint> branches_;
};

}  // namespace

bool for_each_minimal_fvs(const Tournament& tournament,
                          const std::function<bool(const VertexSet&)>& visit, const Stop& stop) {
  return Tree(tournament, stop).walk(visit);
}

}  // namespace tfvs::solver
