#include "statement/plain_invariants.hpp"
#include "support.hpp"
#include "tfvs/sat/sat_solver.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/statement/description.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs {
namespace {

Mask set_of(const std::vector<Vertex>& vertices) {
  Mask set = 0;
  for (const Vertex v : vertices) set |= only(v);
  return set;
}

bool is_triangle(const SmallTournament& t, Mask set) {
  return size_of(set) == 3 && !has_transitive(t.rows(), set, 3);
}

// For each vertex, its neighbours by the backward arcs of the order.
SmallTournament::Rows backward_arcs(const SmallTournament& t, const std::vector<Vertex>& order) {
  SmallTournament::Rows neighbours{};
  Mask before = 0;
  for (const Vertex v : order) {
    neighbours[v] = (t.out(v) & before) | (t.in(v) & ~before);
    before |= only(v);
  }
  return neighbours;
}

bool has_clique(const SmallTournament::Rows& neighbours, Mask within, std::size_t size) {
  for (const Vertex v : Members(size > 0 ? within : 0)) {
    if (has_clique(neighbours, within & neighbours[v] & (only(v) - 1), size - 1)) return true;
  }
  return size == 0;
}

// What a witness shows the value to be, or -1 if it is not what it is called.
long value_shown(const SmallTournament& t, const std::string& name, const VertexLists& lists) {
  const auto transitive = [&](Mask set) { return has_transitive(t.rows(), set, size_of(set)); };
  const auto unless = [](bool sound, std::size_t value) {
    return sound ? static_cast<long>(value) : -1;
  };
  const Mask first = lists.empty() ? 0 : set_of(lists[0]);
  if (name == "fvs") return unless(transitive(t.vertices() & ~first), size_of(first));
  if (name == "max_transitive") return unless(transitive(first), size_of(first));
  if (name == "domination") {
    Mask reached = first;
    for (const Vertex v : Members(first)) reached |= t.out(v);
    return unless(reached == t.vertices(), size_of(first));
  }
  if (name == "fas" || name == "degreewidth" || name == "clique_number") {
    const SmallTournament::Rows neighbours = backward_arcs(t, lists[0]);
    std::size_t ends = 0;
    std::size_t width = 0;
    std::size_t clique = 0;
    for (const Mask around : neighbours) {
      ends += size_of(around);
      width = std::max(width, size_of(around));
    }
    while (has_clique(neighbours, first, clique + 1)) ++clique;
    return unless(first == t.vertices(), name == "fas"           ? ends / 2
                                         : name == "degreewidth" ? width
                                                                 : clique);
  }
  if (name == "majority_dimension" || name == "inversion_number") {
    const auto after_lists = SmallTournament::from(t.order(), [&](Vertex u, Vertex v) {
      const auto count =
          static_cast<std::size_t>(std::ranges::count_if(lists, [&](const auto& list) {
            return name == "inversion_number"
                       ? ((only(u) | only(v)) & ~set_of(list)) == 0
                       : std::ranges::find(list, u) < std::ranges::find(list, v);
          }));
      return name == "inversion_number" ? t.has_arc(u, v) == (count % 2 == 0)
                                        : 2 * count > lists.size();
    });
    return unless(
        name == "inversion_number" ? is_transitive(after_lists, t.vertices()) : after_lists == t,
        lists.size());
  }
  bool sound = true;
  if (name == "triangle_arc_cover") {
    all_subsets(t.vertices(), 3, [&](Mask set) {
      return sound = !is_triangle(t, set) || std::ranges::any_of(lists, [&](const auto& arc) {
               return t.has_arc(arc[0], arc[1]) && (set_of(arc) & ~set) == 0;
             });
    });
    return unless(sound, lists.size());
  }
  Mask covered = 0;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    covered |= set_of(lists[i]);
    sound &=
        name == "dichromatic" ? transitive(set_of(lists[i])) : is_triangle(t, set_of(lists[i]));
    for (std::size_t j = 0; j < i; ++j) {
      sound &=
          size_of(set_of(lists[i]) & set_of(lists[j])) <= (name == "triangle_arc_packing" ? 1 : 0);
    }
  }
  return unless(sound && (name != "dichromatic" || covered == t.vertices()), lists.size());
}

std::string value_or_none(const Invariant& invariant, const SmallTournament& t, Workspace& work) {
  try {
    return text_of(invariant.compute(t, work));
  } catch (const NoValue&) {
    return "none";
  }
}

// Random parts in place of the vertices of a random tournament, to any depth.
SmallTournament nested_tournament(std::size_t order, Random& random) {
  if (order <= 1) return SmallTournament::transitive(order);
  const std::size_t count = std::min<std::size_t>(order, 3 + random.below(5));
  const Tournament outer = uniform_tournament(count, random);
  std::vector<std::size_t> part_of(order), place(order), sizes(count);
  for (Vertex v = 0; v < order; ++v)
    place[v] = sizes[part_of[v] = v < count ? v : random.below(count)]++;
  std::vector<SmallTournament> parts;
  parts.reserve(count);
  for (const std::size_t size : sizes)
    parts.push_back(random.chance(0.3) ? SmallTournament::transitive(size)
                                       : nested_tournament(size, random));
  return SmallTournament::from(order, [&](Vertex u, Vertex v) {
    return part_of[u] == part_of[v] ? parts[part_of[u]].has_arc(place[u], place[v])
                                    : outer.has_arc(part_of[u], part_of[v]);
  });
}

bool sat_finds_colouring(const SmallTournament& t, std::size_t colours) {
  const auto has = [&](Vertex v, std::size_t c) { return static_cast<int>(1 + v * colours + c); };
  SatSolver solver({});
  for (Vertex v = 0; v < t.order(); ++v) {
    Clause some;
    for (std::size_t c = 0; c < colours; ++c) some.push_back(has(v, c));
    solver.add(some);
  }
  all_subsets(t.vertices(), 3, [&](Mask set) {
    for (std::size_t c = 0; c < colours && is_triangle(t, set); ++c) {
      Clause not_all;
      for (const Vertex v : Members(set)) not_all.push_back(-has(v, c));
      solver.add(not_all);
    }
    return true;
  });
  return solver.satisfiable();
}

int packing_by_recurrence(const SmallTournament& t, Mask rest, std::vector<int>& known) {
  if (rest == 0 || known[rest] > 0) return std::max(known[rest] - 1, 0);
  const Vertex a = lowest(rest);
  int most = packing_by_recurrence(t, rest & ~only(a), known);
  for (const Vertex b : Members(t.out(a) & rest)) {
    for (const Vertex c : Members(t.out(b) & t.in(a)&rest))
      most = std::max(most,
                      1 + packing_by_recurrence(t, rest & ~(only(a) | only(b) | only(c)), known));
  }
  return (known[rest] = most + 1) - 1;
}

}  // namespace

TEST_CASE("colourings and packings of nested tournaments agree with CaDiCaL and a recurrence") {
  Random random(41);
  for (int round = 0; round < 40; ++round) {
    const SmallTournament t = nested_tournament(19 + random.below(3), random);
    CAPTURE(to_digraph6(t));
    const auto shown = [&](const char* name) {
      VertexLists witness;
      Workspace work({});
      work.witness = &witness;
      const std::string value = text_of(invariant_named(name)->compute(t, work));
      CHECK(value == std::to_string(value_shown(t, name, witness)));
      return witness.size();
    };
    const std::size_t colours = shown("dichromatic");
    CHECK_FALSE(sat_finds_colouring(t, colours - 1));
    Workspace work({});
    CHECK(invariant_named("dichromatic")->at_most(t, colours, work));
    CHECK_FALSE(invariant_named("dichromatic")->at_most(t, colours - 1, work));
    std::vector<int> known(std::size_t{1} << t.order());
    CHECK(static_cast<int>(shown("triangle_packing")) ==
          packing_by_recurrence(t, t.vertices(), known));
  }
}

TEST_CASE("each invariant equals its plain version on every tournament up to 7 vertices") {
  // One workspace for all, as in a run, so that what it keeps of siblings is tested too.
  Workspace work({});
  for (std::size_t order = 1; order <= 7; ++order) {
    for (const SmallTournament& t : all_tournaments(order)) {
      std::map<std::string, std::string> ours;
      for (const Invariant& one : all_invariants()) {
        if (!one.name.ends_with("_gap")) ours[one.name] = value_or_none(one, t, work);
      }
      INFO(to_digraph6(t));
      REQUIRE(ours == plain_invariants(t));
    }
  }
}

TEST_CASE("witnesses show their values, up to the largest orders") {
  Random random(1);
  for (const std::size_t order : {0U, 1U, 3U, 5U, 8U, 9U, 10U, 11U, 12U, 16U, 32U}) {
    const SmallTournament t(noisy_order(order, order < 32 ? 0.4 : 0.1, order, random));
    for (const Fact& fact : describe(t, DigraphClass::tournament, {})) {
      const std::string& name = fact.invariant->name;
      INFO(name << " of " << to_digraph6(t));
      if (order > fact.invariant->max_order) {
        CHECK_THAT(fact.remark, Contains("takes at most"));
      } else if (order > fact.invariant->quick_order) {
        CHECK_THAT(fact.remark, Contains("left out"));
      } else if (fact.invariant->hereditary && fact.invariant->witness != nullptr &&
                 fact.invariant->witness_kind != WitnessKind::weights) {
        CHECK(std::to_string(value_shown(t, name, fact.witness)) ==
              text_of(fact.value.value_or(false)));
      }
    }
  }
  CHECK(value_shown(SmallTournament(paley_tournament(7)), "fvs", {{0, 1, 2}}) == -1);
}

TEST_CASE("what the table calls hereditary is so, and nothing else is") {
  Workspace work({});
  for (const Invariant& invariant : all_invariants()) {
    if (invariant.type == Type::set || invariant.name.starts_with("removes")) continue;
    bool kept = true;
    for (const SmallTournament& t :
         all_tournaments(invariant.cost > 100'000 || invariant.hereditary ? 6 : 7)) {
      const Value whole = invariant.compute(t, work);
      for (Vertex v = 0; v < t.order() && kept; ++v) {
        const Value part = invariant.compute(t.induced(t.vertices() & ~only(v)), work);
        kept = invariant.type == Type::truth ? part >= whole : part <= whole;
      }
    }
    INFO(invariant.name);
    // In other classes, deleting a vertex can raise the girth.
    if (invariant.name == "girth") continue;
    // These two are, but nothing is gained by saying so.
    if (invariant.name == "minimal_fvs_count" || invariant.name == "hamiltonian_paths") continue;
    CHECK(kept == invariant.hereditary);
  }
}

TEST_CASE("invariants have their known values between 33 and 64 vertices") {
  const auto value = [](const Tournament& given, const char* text) {
    const SmallTournament t(given);
    Evaluator evaluator({});
    evaluator.set_digraph(t);
    return text_of(evaluator.value_of(Statement::parse({text})));
  };
  CHECK(value(paley_tournament(43), "max_transitive") == "7");
  CHECK(value(paley_tournament(43), "minimal_fvs_count") == "16254");
  CHECK(value(paley_tournament(59), "automorphisms == 59 * 29 and triangles == 8555") == "true");
  CHECK(value(SmallTournament::transitive(64).to_tournament(),
              "transitive and components == 64 == max_score + 1 and len(kings | banks) == 1") ==
        "true");
  Random random(5);
  for (const std::size_t order : {33U, 48U, 63U, 64U}) {
    for (const Tournament& t :
         {uniform_tournament(order, random), nested_tournament(order, random).to_tournament()}) {
      CAPTURE(to_digraph6(t));
      CHECK(value(t, "fvs") ==
            std::to_string(solve(t, unit_weights(order), {Algorithm::exact}).weight));
      CHECK(value(t,
                  "triangle_packing <= triangle_lp <= fvs and banks <= kings <= top_cycle and "
                  "3 * triangles == sum(len(out(v) & into(u)) for u in V for v in out(u))") ==
            "true");
    }
  }
}

TEST_CASE("the quick ways to fvs and dichromatic equal the slow ones on larger tournaments") {
  const Statement fvs = Statement::parse({"fvs"});
  const Statement two_colours = Statement::parse({"dichromatic <= 2"});
  Evaluator quick({});
  Random random(2);
  for (std::size_t order = 8; order <= 18; ++order) {
    const SmallTournament parent(noisy_order(order, 0.3, order, random));
    for (int sibling = 0; sibling < 20; ++sibling) {
      const SmallTournament t = parent.extended(random.next() & parent.vertices());
      quick.set_digraph(t);
      REQUIRE(quick.value_of(fvs) == Value(Number(min_fvs_size(t))));
      if (order > 11) continue;
      bool splits = false;
      for (Mask half = 0; half <= parent.vertices(); ++half) {
        splits |= is_transitive(t, half) && is_transitive(t, t.vertices() & ~half);
      }
      REQUIRE(quick.holds(two_colours) == splits);
    }
  }
}

}  // namespace tfvs
