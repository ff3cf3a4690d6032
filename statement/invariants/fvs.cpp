// Largest transitive sets, built from the top: all later members lose to the first. Above 32
// vertices the exact solver takes over.

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/last_parent.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// On larger tournaments near a ranking, this search would meet the same sets again and again.
constexpr std::size_t max_order_without_solver = 32;
// Up to this size, looking for a transitive set is quick on any order.
constexpr std::size_t max_size_to_count = 9;
constexpr std::size_t max_size_by_triples = 7;

class LargestTransitive {
 public:
  /// With `all`, it collects there every set of the largest size.
  LargestTransitive(const SmallTournament& t, Mask within, WorkCounter& counter,
                    std::vector<Mask>* all = nullptr)
      : t_(t), counter_(counter), all_(all) {
    grow(0, within);
  }

  Mask set() const { return best_; }
  std::size_t size() const { return best_size_; }

 private:
  [[gnu::noinline]] void grow(Mask chosen, Mask rest) {
    with_best_instructions([&] {
      if (size_of(rest) <= 2) return keep(chosen | rest);
      counter_.tick(30);
      Vertex pivot = lowest(rest);
      for (const Vertex v : Members(rest)) {
        if (size_of(t_.out(v) & rest) > size_of(t_.out(pivot) & rest)) pivot = v;
      }
      try_first(pivot, chosen, rest);
      for (const Vertex v : Members(rest & ~only(pivot))) {
        // Otherwise the pivot could go before all that v keeps.
        if (((t_.out(v) | only(v)) & rest & ~t_.out(pivot)) != 0) try_first(v, chosen, rest);
      }
    });
  }

  void try_first(Vertex v, Mask chosen, Mask rest) {
    const std::size_t at_most = size_of(chosen) + 1 + size_of(rest & t_.out(v));
    if (at_most + (all_ != nullptr ? 1 : 0) > best_size_) grow(chosen | only(v), rest & t_.out(v));
  }

  void keep(Mask set) {
    if (all_ != nullptr && size_of(set) > best_size_) all_->clear();
    if (all_ != nullptr) all_->push_back(set);
    best_ = set;
    best_size_ = size_of(set);
  }

  const SmallTournament& t_;
  WorkCounter& counter_;
  std::vector<Mask>* all_;
  Mask best_ = 0;
  std::size_t best_size_ = 0;
};

// The places at which a last vertex can join a largest transitive set of its parent.
struct PlacesInParent : Workspace::Cache {
  LastParent parent;
  std::size_t parent_max_transitive = 0;
  /// A last vertex fits into the largest transitive set `sets[i]` if it beats just `tails[i]`.
  /// Siblings are small, and narrow words let one instruction test many.
  std::vector<std::uint32_t> sets;
  std::vector<std::uint32_t> tails;
};

[[gnu::noinline]] void list_places_in_parent(const SmallTournament& t, Workspace& work) {
  std::vector<Mask> largest;
  auto& places = work.cache<PlacesInParent>();
  places.parent_max_transitive =
      LargestTransitive(t, t.vertices() >> 1U, work.counter, &largest).size();
  places.tails.clear();
  places.sets.clear();
  for (const Mask wide : largest) {
    const auto set = static_cast<std::uint32_t>(wide);
    places.tails.push_back(set);
    for (const Vertex v : Members(set))
      places.tails.push_back(static_cast<std::uint32_t>(t.out(v)) & set);
    places.sets.resize(places.tails.size(), set);
  }
}

Mask largest_set(const SmallTournament& t, WorkCounter& counter) {
  return t.order() > max_order_without_solver ? t.vertices() & ~fvs_by_solver(t, counter.stop())
                                              : LargestTransitive(t, t.vertices(), counter).set();
}

std::size_t largest_size(const SmallTournament& t, Workspace& work) {
  return with_best_instructions([&] {
    auto& places = work.cache<PlacesInParent>();
    if (!places.parent.is_worth_tables(t)) return size_of(largest_set(t, work.counter));
    places.parent.make_tables_once([&] { list_places_in_parent(t, work); });
    const auto beaten = static_cast<std::uint32_t>(t.out(t.order() - 1));
    std::uint32_t fits = 0;
    for (std::size_t i = 0; i < places.sets.size(); ++i) {
      fits |= static_cast<std::uint32_t>((beaten & places.sets[i]) == places.tails[i]);
    }
    return places.parent_max_transitive + fits;
  });
}

// Counts the transitive sets of `size` vertices in `rest`, until there are `enough`.
[[gnu::noinline]] std::uint64_t count_transitive(const SmallTournament& t, Mask rest,
                                                 std::size_t size, std::uint64_t enough,
                                                 WorkCounter& counter) {
  return with_best_instructions([&] {
    const std::uint64_t members = size_of(rest);
    if (size <= 2) return size == 0 ? 1 : size == 1 ? members : members * (members - 1) / 2;
    counter.tick(5 + 2 * members);
    std::uint64_t count = 0;
    for (const Vertex first : Members(rest)) {
      const std::uint64_t beaten = size_of(rest & t.out(first));
      if (size == 3) {
        count += beaten * (beaten - 1) / 2;
      } else if (beaten + 1 >= size) {
        count += count_transitive(t, rest & t.out(first), size - 1, enough - count, counter);
        if (count >= enough) break;
      }
    }
    return count;
  });
}

int has_transitive_set(TournamentFormula& formula, const SymbolicSet& set, std::size_t size) {
  if (size <= 2) return count_of(formula, set).at_least(size);
  const auto guess = [&formula, set, size](int claim) {
    const SymbolicSet kept = guessed_subset(formula, set);
    formula.require({-claim, count_of(formula, kept).at_least(size)});
    require_transitive_if(formula, claim, kept);
  };
  const auto conditions = [&formula, set](const Structure::Sets& sets, const SmallDigraph&) {
    std::vector<int> all = memberships(sets[0], set);
    // On a few vertices one long clause propagates better than gates do.
    if (size_of(sets[0]) > max_size_by_triples) {
      all.push_back(formula.is_transitive(sets[0]));
    } else {
      for_each_subset(sets[0], 3,
                      [&](Mask triple) { all.push_back(formula.is_transitive(triple)); });
    }
    return all;
  };
  const auto expand = [set, size, conditions](const Structure::RuleOut& rule_out) {
    for_each_subset(possible_members(set), size,
                    [&](Mask part) { rule_out(conditions({part}, {})); });
  };
  const auto find = [&formula, size](const SmallDigraph& t, Mask within) {
    WorkCounter counter(formula.stop());
    Mask found = in_labels_of(within, largest_set(TournamentView(t)->induced(within), counter));
    while (size_of(found) > size) found &= found - 1;
    return size_of(found) == size ? std::optional(Structure::Sets{found}) : std::nullopt;
  };
  const double candidates = count_subsets(size_of(possible_members(set)), size);
  return exists(formula,
                {"a transitive set of " + std::to_string(size) + " vertices", set, guess, expand,
                 candidates * std::min(count_subsets(size, 3) + 1, 60.0), find, conditions});
}

Number fvs(const SmallTournament& t, Workspace& work) {
  if (work.witness != nullptr) {
    work.show(t.vertices() & ~largest_set(t, work.counter));
  }
  return t.order() - largest_size(t, work);
}

Number max_transitive(const SmallTournament& t, Workspace& work) {
  if (work.witness != nullptr) work.show(largest_set(t, work.counter));
  return largest_size(t, work);
}

bool has_no_larger_transitive(const SmallTournament& t, std::size_t size, Workspace& work) {
  if (t.order() <= LastParent::max_child_order || size >= max_size_to_count)
    return largest_size(t, work) <= size;
  return count_transitive(t, t.vertices(), size + 1, 1, work.counter) == 0;
}

std::uint64_t count_larger_transitive(const SmallTournament& t, std::size_t size, Workspace& work) {
  return count_transitive(t, t.vertices(), size + 1, enough_obstacles, work.counter);
}

std::uint64_t count_smaller_fvs(const SmallTournament& t, std::size_t size, Workspace& work) {
  return count_larger_transitive(t, t.order() - std::min(size, t.order()), work);
}

Extensions max_transitive_batch_test(const SmallTournament& parent, std::size_t k,
                                     const Extensions& among, Workspace& work) {
  std::vector<Mask> largest;
  const std::size_t size =
      LargestTransitive(parent, parent.vertices(), work.counter, &largest).size();
  if (size != k) return size < k ? among : among.emptied();
  Extensions rest = among;
  with_best_instructions([&] {
    for (const Mask set : largest) rest.remove_fitting(parent, set);
  });
  return rest;
}

Extensions fvs_batch_test(const SmallTournament& parent, std::size_t k, const Extensions& among,
                          Workspace& work) {
  if (k > parent.order()) return among;
  return among - max_transitive_batch_test(parent, parent.order() - k, among, work);
}

// Adds `missing` vertices of `rest` to the transitive set `chosen`, each below those added before,
// and forbids a new vertex at each place of the result. `chosen` has the last vertex of `t`, so a
// vertex that loses to that one can be followed only by others that do.
[[gnu::noinline]] void forbid_joining(const SmallTournament& t, Mask chosen, Mask rest,
                                      std::size_t missing, enumerate::ForbiddenPatterns& patterns,
                                      WorkCounter& counter) {
  with_best_instructions([&] {
    counter.tick(missing == 0 ? 10 * size_of(chosen) : 15);
    if (missing == 0) {
      patterns.add(chosen, chosen);
      for (const Vertex v : Members(chosen)) patterns.add(chosen, t.out(v) & chosen);
      return;
    }
    const Mask below_last = t.out(t.order() - 1);
    for (const Vertex v : Members(rest)) {
      const Mask later = rest & t.out(v) & ((below_last & only(v)) != 0 ? below_last : rest);
      if (size_of(later) + 1 >= missing)
        forbid_joining(t, chosen | only(v), later, missing - 1, patterns, counter);
    }
  });
}

void max_transitive_patterns(const SmallTournament& parent, std::size_t k,
                             enumerate::ForbiddenPatterns& patterns, WorkCounter& counter) {
  forbid_joining(parent, only(parent.order() - 1), parent.vertices() >> 1U, k - 1, patterns,
                 counter);
}

SymbolicValue encode_max_transitive(TournamentFormula& formula, const SymbolicSet& set) {
  return SymbolicNumber::up_to(size_of(possible_members(set)), [&](std::size_t size) {
    return has_transitive_set(formula, set, size);
  });
}

SymbolicValue encode_fvs(TournamentFormula& formula, const SymbolicSet& set) {
  const auto kept = std::get<SymbolicNumber>(encode_max_transitive(formula, set));
  return plus(formula, count_of(formula, set), kept.scaled(formula, -1));
}

}  // namespace

Invariant fvs_row() {
  return computed_by<fvs>({.name = "fvs",
                           .meaning = "size of a minimum feedback vertex set",
                           .cost = 100,
                           .hereditary = true,
                           .witness = "remove",
                           .encode = encode_fvs,
                           .obstacles_from_below = count_smaller_fvs,
                           .most_after = by_one_each,
                           .extensions_at_most = fvs_batch_test,
                           .on_digraphs = fvs_on_digraphs()});
}

Invariant max_transitive_row() {
  return computed_by<max_transitive>({.name = "max_transitive",
                                      .meaning = "order of a largest transitive subtournament",
                                      .cost = 100,
                                      .hereditary = true,
                                      .measures = Measures::largest_transitive,
                                      .witness = "keep",
                                      .at_most = has_no_larger_transitive,
                                      .encode = encode_max_transitive,
                                      .obstacles_from_above = count_larger_transitive,
                                      .most_after = by_one_each,
                                      .extensions_at_most = max_transitive_batch_test,
                                      .patterns_above = max_transitive_patterns});
}

}  // namespace tfvs::statement::invariants
