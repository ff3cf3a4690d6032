// The dichromatic number of a tournament, which is a colouring by transitive sets.
//
// A large tournament is first taken apart. No triangle leaves a strong component, or has just two
// vertices in a module. So a module that needs k colours acts as k vertices that need different
// ones.

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "tfvs/core/cpu.hpp"
#include "tfvs/statement/circuit/structure.hpp"
#include "tfvs/statement/invariants/colouring.hpp"
#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/modules.hpp"
#include "tfvs/statement/invariants/on_digraphs.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

// Below this order the search alone is quicker than looking for modules.
constexpr std::size_t min_order_to_split = 19;

using Classes = std::vector<Mask>;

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
  counter.tick(size_of(within) * size_of(within) * size_of(within));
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

int is_colourable(TournamentFormula& formula, const SymbolicSet& set, std::size_t colours) {
  if (colours <= 1)
    return colours == 0 ? -formula.any_of(set) : formula.is_transitive(formula.vertices(), set);
  const Mask pool = possible_members(set);
  const auto guess = [&formula, set, colours](int claim) {
    guess_colouring(formula, set, colours, claim,
                    std::bind_front(require_transitive_if, std::ref(formula), claim));
  };
  const auto expand = [&formula, set, pool, colours](const Structure::RuleOut& rule_out) {
    std::unordered_map<Mask, int> known;
    for_each_partition(pool, colours, [&](const Classes& classes) {
      std::vector<int> all;
      for (const Mask one : classes) {
        int& literal = known[one];
        all.push_back(literal != 0 ? literal : literal = formula.is_transitive(one, set));
      }
      rule_out(std::move(all));
    });
  };
  const double expansion_size =
      static_cast<double>(colours + 1) * count_partitions(size_of(pool), colours) +
      Formula::size_of_a_gate * std::exp2(static_cast<double>(size_of(pool)));
  const auto find = [&formula, pool, colours](const SmallDigraph& t, Mask within) {
    WorkCounter counter(formula.stop());
    std::optional<Classes> classes =
        colouring_by_parts(*TournamentView(t), within, colours, false, counter);
    if (classes) classes->front() |= pool & ~within;
    return classes;
  };
  const auto conditions = [&formula, set](const Classes& classes, const SmallDigraph&) {
    std::vector<int> all;
    for (const Mask one : classes) all.push_back(formula.is_transitive(one, set));
    return all;
  };
  return exists(formula, {"a colouring with " + std::to_string(colours) + " colours", set, guess,
                          expand, expansion_size, find, conditions});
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

std::uint64_t count_smaller_colourings(const SmallTournament& t, std::size_t colours,
                                       Workspace& work) {
  return Colouring(t, std::min(colours - 1, t.order()), work.counter).count(enough_obstacles);
}

// The colouring of one extension serves every other whose new vertex fits into one of its colours.
Extensions dichromatic_batch_test(const SmallTournament& parent, std::size_t k,
                                  const Extensions& among, Workspace& work) {
  if (k > parent.order()) return among;
  Extensions colourable = among;
  Extensions open = among;
  with_best_instructions([&] {
    SmallTournament child;
    while (const std::optional<Mask> beaten = open.first()) {
      child.set_to_extension(parent, *beaten);
      if (Colouring colouring(child, k, work.counter); colouring.completes(child.vertices())) {
        for (std::size_t c = 0; c < k; ++c)
          open.remove_fitting(parent, colouring.members(c) & parent.vertices());
      } else {
        open.remove(parent.vertices(), *beaten);
        colourable.remove(parent.vertices(), *beaten);
      }
    }
  });
  return colourable;
}

// Any two vertices are transitive, which bounds the number.
SymbolicValue encode_dichromatic(TournamentFormula& formula, const SymbolicSet& set) {
  return SymbolicNumber::up_to((size_of(possible_members(set)) + 1) / 2, [&](std::size_t colours) {
    return -is_colourable(formula, set, colours - 1);
  });
}

}  // namespace

bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work) {
  colours = std::min(colours, t.order());
  // Most tournaments are settled before modules could be found. A budget of 0 lasts until the
  // counter first reports.
  if (t.order() >= min_order_to_split && work.witness == nullptr) {
    bool completes = false;
    const auto try_plainly = [&](const Stop& stop) {
      WorkCounter counter(stop);
      completes = Colouring(t, colours, counter).completes(t.vertices());
    };
    if (WorkBudget(0, work.counter.stop()).suffices_for(try_plainly)) return completes;
  }
  if (t.order() >= min_order_to_split)
    return colouring_by_parts(t, t.vertices(), colours, false, work.counter).has_value();
  Colouring colouring(t, colours, work.counter);
  if (!colouring.completes(t.vertices())) return false;
  for (std::size_t c = 0; c < colours; ++c) work.show(colouring.members(c));
  return true;
}

Invariant dichromatic_row() {
  return computed_by<dichromatic>({.name = "dichromatic",
                                   .meaning = "fewest acyclic sets that cover V",
                                   .cost = 300,
                                   .max_order = 42,
                                   .quick_order = 36,
                                   .hereditary = true,
                                   .witness = "colours",
                                   .at_most = has_colouring,
                                   .encode = encode_dichromatic,
                                   .obstacles_from_below = count_smaller_colourings,
                                   .most_after = by_one_for_two,
                                   .extensions_at_most = dichromatic_batch_test,
                                   .on_digraphs = dichromatic_on_digraphs()});
}

}  // namespace tfvs::statement::invariants
