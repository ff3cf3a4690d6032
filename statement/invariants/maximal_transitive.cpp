// The maximal transitive sets, each met once from its top down.
//
// A large tournament is first taken apart. A maximal transitive set consists of one in each strong
// component. In a strong tournament, it consists of one in each module that it meets, and those
// modules form a maximal transitive set of the quotient.

#include <map>

#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/modules.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// Up to here the plain search is quick on every tournament, and looking for modules is not.
bool is_large(const SmallTournament& t) {
  return t.order() > 32;
}

// Near a ranking, many chains go on in the same way. On fewer vertices, counting again is quicker.
constexpr std::size_t min_size_to_keep_count = 16;
constexpr std::size_t max_kept_counts = 2'000'000;

// Counts, up to `enough`, the maximal sets that continue a chain. A vertex v stands for `ways(v)`
// choices.
template <class Ways>
class Completions {
 public:
  Completions(const SmallTournament& t, Ways ways, std::uint64_t enough, WorkCounter& counter)
      : t_(t), ways_(ways), enough_(enough), counter_(counter) {}

  /// `below` loses to all of the chain, and `insertable` are the vertices that fit in further up.
  std::uint64_t count(Mask below, Mask insertable) {
    counter_.tick(20);
    for (const Vertex v : Members(insertable)) {
      if ((below & ~t_.out(v)) == 0) return 0;
    }
    if (below == 0) return 1;
    return is_large(t_) && size_of(below) >= min_size_to_keep_count
               ? kept_count(below, insertable)
               : by_next_member(below, insertable);
  }

 private:
  std::uint64_t by_next_member(Mask below, Mask insertable) {
    std::uint64_t sum = 0;
    for (const Vertex next : Members(below)) {
      sum += ways_(next) * count(below & t_.out(next), (insertable | below) & t_.in(next));
      if (sum >= enough_) break;
    }
    return sum;
  }

  [[gnu::noinline]] std::uint64_t kept_count(Mask below, Mask insertable) {
    if (const auto known = known_.find({below, insertable}); known != known_.end())
      return known->second;
    const std::uint64_t sum = by_next_member(below, insertable);
    if (known_.size() < max_kept_counts) known_.emplace(std::pair(below, insertable), sum);
    return sum;
  }

  const SmallTournament& t_;
  Ways ways_;
  std::uint64_t enough_;
  WorkCounter& counter_;
  std::map<std::pair<Mask, Mask>, std::uint64_t> known_;
};

constexpr auto one_way = [](Vertex) { return std::uint64_t{1}; };

std::uint64_t count_in(const SmallTournament& t, WorkCounter& counter) {
  if (!is_large(t)) return Completions(t, one_way, UINT64_MAX, counter).count(t.vertices(), 0);
  if (const Mask first = first_component(t, t.vertices()); first != t.vertices())
    return count_in(t.induced(first), counter) *
           count_in(t.induced(t.vertices() & ~first), counter);
  const std::vector<Mask> modules = largest_modules(t);
  std::array<std::uint64_t, SmallTournament::max_order> counts{};
  for (const Mask module : modules) counts[lowest(module)] = count_in(t.induced(module), counter);
  const auto ways = [&](Vertex v) { return counts[v]; };
  return Completions(t, ways, UINT64_MAX, counter).count(representatives_of(modules), 0);
}

Mask tops_within(const SmallTournament& t, Mask within, WorkCounter& counter) {
  Completions completions(t, one_way, 1, counter);
  Mask tops = 0;
  for (const Vertex v : Members(within)) {
    if (completions.count(t.out(v) & within, t.in(v)&within) > 0) tops |= only(v);
  }
  return tops;
}

// A transitive set that adds at most `more` vertices of `candidates` to `chain`, and that no vertex
// of `above` beats as a whole. 0 if there is none.
Mask unbeaten_chain(const SmallTournament& t, Mask chain, Mask candidates, Mask above,
                    std::size_t more, WorkCounter& counter) {
  if (above == 0 || more == 0) return above == 0 ? chain : 0;
  for (const Vertex v : Members(candidates & t.in(lowest(above)))) {
    counter.tick(20);
    candidates &= ~only(v);
    if (!is_transitive(t, chain | only(v))) continue;
    if (const Mask found =
            unbeaten_chain(t, chain | only(v), candidates, above & t.in(v), more - 1, counter))
      return found;
  }
  return 0;
}

// A Banks winner tops a transitive set that nobody beats as a whole, for such a set grows into a
// maximal one with the same top. There are too many sets to rule out in advance, and few matter.
int is_banks_winner(TournamentFormula& formula, const SymbolicSet& set, Vertex top) {
  const auto guess = [&formula, set, top](int claim) {
    const SymbolicSet chain = guessed_subset(formula, formula.out(top, set));
    formula.require({-claim, set[top]});
    require_transitive_if(formula, claim, chain);
    for (const Vertex w : Members(possible_members(set))) {
      formula.require(
          {-claim, -set[w], -formula.arc(w, top), formula.any_of(formula.into(w, chain))});
    }
  };
  const auto find = [&formula, top](const SmallDigraph& model, Mask within) {
    const SmallTournament t = as_tournament(model);
    WorkCounter counter(formula.stop());
    const Mask below = t.out(top) & within;
    // The shortest chain rules out the most.
    for (std::size_t more = 0; (within & only(top)) != 0 && more <= size_of(below); ++more) {
      if (const Mask chain = unbeaten_chain(t, only(top), below, t.in(top)&within, more, counter))
        return std::optional(Structure::Sets{chain});
    }
    return std::optional<Structure::Sets>();
  };
  const auto conditions = [&formula, set, top](const Structure::Sets& sets, const SmallDigraph&) {
    const Mask chain = sets[0];
    std::vector<int> all = memberships(chain, set);
    for (const Vertex v : Members(chain & ~only(top))) all.push_back(formula.arc(top, v));
    all.push_back(formula.is_transitive(chain & ~only(top)));
    for (const Vertex w : Members(formula.vertices() & ~chain))
      all.push_back(-formula.all_of({set[w], formula.beats_all(w, chain)}));
    return all;
  };
  return exists(formula, {.name = "an unbeaten transitive set with the top " + std::to_string(top),
                          .within = set,
                          .guess = guess,
                          .find = find,
                          .conditions = conditions});
}

Number minimal_fvs_count(const SmallTournament& t, Workspace& work) {
  return count_in(t, work.counter);
}

Mask banks(const SmallTournament& t, Workspace& work) {
  if (!is_large(t)) return tops_within(t, t.vertices(), work.counter);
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

SymbolicValue encode_banks(TournamentFormula& formula, const SymbolicSet& set) {
  SymbolicSet winners = set;
  for (const Vertex v : Members(possible_members(set)))
    winners[v] = is_banks_winner(formula, set, v);
  return winners;
}

}  // namespace

Invariant minimal_fvs_count_row() {
  return computed_by<minimal_fvs_count>({.name = "minimal_fvs_count",
                                         .meaning = "inclusion-minimal feedback vertex sets",
                                         .cost = 2'000,
                                         .quick_order = 52});
}

Invariant banks_row() {
  return computed_by<banks>({.name = "banks",
                             .meaning = "the sources of maximal transitive subtournaments",
                             .cost = 500,
                             .encode = encode_banks});
}

}  // namespace tfvs::statement::invariants
