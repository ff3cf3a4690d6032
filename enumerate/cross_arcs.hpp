#pragma once

#include <functional>
#include <vector>

#include "tfvs/enumerate/forbidden_patterns.hpp"
#include "tfvs/enumerate/hereditary_class.hpp"

namespace tfvs::enumerate {

/// Says which tournaments to build by gluing, which gluing.hpp explains. Every subtournament of a
/// wanted tournament has to pass `test`, and no vertex of it may match a forbidden pattern.
struct GluingRules {
  /// A quick way to apply a condition to many extensions of the given tournament. The function adds
  /// the patterns that break the condition. It may leave out those in which the tournament's last
  /// vertex has no part, since they were applied before that vertex was added.
  using FindPatterns =
      std::function<void(const SmallTournament&, ForbiddenPatterns&, WorkCounter&)>;
  std::vector<FindPatterns> pattern_finders{};
  /// Tests the conditions that have no entry in `pattern_finders`. An empty test passes everything.
  HereditaryClass::MakeTest test{};
  ScoreRange scores{};

  /// Replaces the content of `patterns` by what all `pattern_finders` find for `t`.
  void find_patterns(const SmallTournament& t, ForbiddenPatterns& patterns,
                     WorkCounter& counter) const {
    patterns.clear(t.order());
    for (const FindPatterns& find : pattern_finders) find(t, patterns, counter);
  }
};

/// Returns `t` with a new vertex 0, which beats all others if `centre_wins` and else loses to all.
SmallTournament with_centre(const SmallTournament& t, bool centre_wins);

/// Chooses the arcs between the out-neighbours and the in-neighbours of a vertex, the *centre*, in
/// every way that keeps to some GluingRules. One object serves one out-neighbourhood, in one
/// thread. Its functions throw TooLarge and Stopped.
class CrossArcs {
 public:
  /// Prepares to build tournaments on `order` vertices, with all scores within `scores`, in which
  /// the centre beats exactly a copy of `outs`. `rules` has to outlive this object.
  CrossArcs(const GluingRules& rules, const SmallTournament& outs, std::size_t order,
            ScoreRange scores, const Stop& stop);

  /// Calls `visit` on the tournaments in which the centre loses to a copy of `ins`. It may leave
  /// out a tournament if it visits an isomorphic one.
  void glue(const SmallTournament& ins, const Visit& visit);

 private:
  /// The ways in which one in-neighbour may still be added, each as the set that it would beat.
  using Choices = std::vector<Mask>;
  using Automorphisms = std::vector<const Permutation*>;

  /// The arcs that the next in-neighbour needs, so that the scores of the out-neighbours stay in
  /// their range. It has to beat `beaten`, and to lose to the rest of `among`.
  struct Forced {
    Mask among = 0;
    Mask beaten = 0;
  };

  void list_first_choices();
  void list_automorphisms(const SmallTournament& outs);
  Forced forced_in(const SmallTournament& t) const;
  void keep_passing(const SmallTournament& t, Choices& choices);
  void add_in_neighbours(const SmallTournament& t, Mask open, const Automorphisms& symmetries);
  bool narrow(const SmallTournament& t, Vertex added, Mask open);
  Mask image_of(Mask choice, const Permutation& automorphism) const;

  const GluingRules& rules_;
  HereditaryClass::Test test_;
  /// The centre as vertex 0, and then its out-neighbours.
  SmallTournament base_;
  ScoreRange scores_;
  std::size_t most_losses_;
  WorkCounter counter_;
  ForbiddenPatterns patterns_;
  /// The ways in which a single in-neighbour can be added to `base_`.
  Choices first_choices_;
  /// Some automorphisms of the out-neighbourhood, without the identity.
  std::vector<Permutation> automorphisms_;

  const SmallTournament* ins_ = nullptr;
  const Visit* visit_ = nullptr;
  /// Entry [k][v] is for the vertex v of `*ins_`, while k in-neighbours have been added.
  std::vector<std::vector<Choices>> choices_;
};

}  // namespace tfvs::enumerate
