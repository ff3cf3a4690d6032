#include <set>

#include "statement/plain_invariants.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/statement/description.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs {
namespace {

// The values from the functions for any digraph, also if `digraph` is a tournament.
PlainValues values_on_digraph(const SmallDigraph& digraph, const PlainValues& wanted) {
  Workspace work({});
  PlainValues values;
  for (const auto& [name, value] : wanted)
    values[name] = text_of(invariant_named(name)->on_digraphs.compute(digraph, work));
  return values;
}

// What the witness of `fact` shows its value to be, or nothing if it is not what it is called.
std::optional<std::size_t> value_shown_by(const Fact& fact, const SmallDigraph& small) {
  const Digraph digraph = small.to_digraph();
  const std::string& name = fact.invariant->name;
  const auto is_acyclic = [&](const VertexSet& set) { return ranking(digraph, set).has_value(); };
  VertexSet covered(digraph.order());
  VertexSet beaten(digraph.order());
  std::size_t backward = 0;
  bool is_sound = true;
  for (const std::vector<Vertex>& list : fact.witness) {
    VertexSet own(digraph.order());
    for (const Vertex v : list) {
      is_sound &= !covered.contains(v);
      backward += digraph.out(v).count_common(covered);
      own.insert(v);
      covered.insert(v);
      beaten |= digraph.out(v);
    }
    if (name == "dichromatic") is_sound &= is_acyclic(own);
    if (name == "cycle_packing" || name == "girth") is_sound &= !is_acyclic(own);
  }
  if (name == "fvs") is_sound &= is_acyclic(digraph.vertices() - covered);
  if (name == "independence") is_sound &= !covered.intersects(beaten);
  if (name == "domination") is_sound &= (covered | beaten) == digraph.vertices();
  if (name == "fas" || name == "dichromatic") is_sound &= covered == digraph.vertices();
  if (name == "components") is_sound &= covered == digraph.vertices();
  if (!is_sound) return std::nullopt;
  if (name == "fas") return backward;
  const bool counts_lists =
      name == "dichromatic" || name == "cycle_packing" || name == "components";
  return counts_lists ? fact.witness.size() : covered.size();
}

}  // namespace

TEST_CASE("each invariant equals its plain version on every small member of each class") {
  for (const DigraphClass kind : statement_classes) {
    for (std::size_t order = 1; order <= quick_test_order(kind); ++order) {
      for (const SmallDigraph& digraph : all_members(kind, order)) {
        const PlainValues plain = plain_digraph_invariants(digraph, order <= 6);
        INFO(to_digraph6(digraph));
        REQUIRE(values_on_digraph(digraph, plain) == plain);
      }
    }
  }
  CHECK(std::cmp_equal(plain_digraph_invariants(SmallDigraph({}, 1), true).size(),
                       std::ranges::count_if(all_invariants(), [](const Invariant& one) {
                         return one.accepts(DigraphClass::oriented);
                       })));
}

TEST_CASE("each invariant equals its plain version on larger random digraphs") {
  Random random(51);
  with_and_without_avx2([&] {
    for (std::size_t round = 0; round < 200; ++round) {
      const SmallDigraph digraph = random_member(other_classes[round % 4], 6 + round % 7, random);
      const PlainValues plain = plain_digraph_invariants(digraph, digraph.order() <= 7);
      INFO(to_digraph6(digraph));
      REQUIRE(values_on_digraph(digraph, plain) == plain);
    }
  });
}

TEST_CASE("witnesses on digraphs show their values") {
  Random random(52);
  for (const DigraphClass kind : other_classes) {
    for (const std::size_t order : {0U, 1U, 4U, 9U, 13U, 18U}) {
      const SmallDigraph digraph = random_member(kind, order, random);
      for (const Fact& fact : describe(digraph, kind, {})) {
        if (fact.invariant->witness == nullptr || fact.invariant->name == "automorphisms") continue;
        INFO(fact.invariant->name << " of " << to_digraph6(digraph));
        CHECK(Value(Number(value_shown_by(fact, digraph).value_or(1000))) == fact.value);
      }
    }
  }
  const Fact too_small{.invariant = invariant_named("fvs"), .witness = {{}}};
  CHECK_FALSE(value_shown_by(too_small, SmallDigraph(parse_digraph6("&AW", true))));
}

TEST_CASE("in each class, what the table calls hereditary is so") {
  Workspace work({});
  for (const Invariant& invariant : all_invariants()) {
    if (!invariant.accepts(DigraphClass::loopless) || invariant.type == Type::set) continue;
    bool is_kept = true;
    for (const DigraphClass kind : other_classes) {
      for (const SmallDigraph& digraph : all_members(kind, quick_test_order(kind))) {
        const Value whole = invariant.value_on(digraph, work);
        for (const Vertex v : Members(digraph.vertices())) {
          const Value part =
              invariant.value_on(digraph.induced(digraph.vertices() - only(v)), work);
          is_kept &= invariant.type == Type::truth ? part >= whole : part <= whole;
        }
      }
    }
    INFO(invariant.name);
    CHECK(is_kept == invariant.hereditary);
  }
}

TEST_CASE("neighbours, layers and families read both directions of a pair") {
  const auto value = [](const char* line, const char* text) {
    const SmallDigraph digraph(parse_digraph6(line, true));
    const Statement statement = Statement::parse({.text = text, .kind = DigraphClass::loopless});
    Evaluator evaluator({});
    evaluator.set_digraph(digraph);
    // The first value comes from walking the tree, and the last from the compiled statement.
    std::set<std::string> values;
    for (std::size_t time = 0; time <= Evaluator::times_before_compiling; ++time)
      values.insert(text_of(evaluator.value_of(statement)));
    REQUIRE(values.size() == 1);
    return *values.begin();
  };
  const char* const path = "&BP?";
  const char* const complete = "&B\\o";
  CHECK(value(path, "sum(len(into(v)) for v in V)") == "2");
  CHECK(value(complete, "sum(len(into(v) & out(v)) for v in V)") == "6");
  CHECK(value(path, "sum(len(layer(v, 3)) for v in V)") == "1");
  CHECK(value(complete, "sum(len(layer(v, 3)) for v in V)") == "0");
  CHECK(value(path, "copies('3:3') + copies('3:4') + 10 * copies('2:3')") == "20");
  CHECK(value(complete, "copies('3:3') + copies('2:3') + copies('&BP_')") == "0");
  CHECK(value(complete, "triangles") == "2");
}

TEST_CASE("invariants have their known values on large digraphs") {
  const auto holds = [](const SmallDigraph& digraph, const char* text) {
    Evaluator evaluator({});
    evaluator.set_digraph(digraph);
    return evaluator.holds(Statement::parse({.text = text, .kind = DigraphClass::loopless}));
  };
  const auto complete = [](Vertex, Vertex) { return true; };
  CHECK(holds(SmallDigraph::with_arcs(64, [](Vertex u, Vertex v) { return v == (u + 1) % 64; }),
              "girth == automorphisms == 64 and domination == independence == 32 and "
              "fvs == cycle_packing == components == 1"));
  CHECK(holds(SmallDigraph::with_arcs(64, complete),
              "max_score == fvs == 63 and cycle_packing == 32 and arc_count == 64 * 63"));
  CHECK(holds(SmallDigraph::with_arcs(17, complete), "fas == 136 and dichromatic == 17"));
  CHECK(holds(
      SmallDigraph({}, 64),
      "acyclic and independence == domination == components == 64 and automorphisms > 2**295"));
}

TEST_CASE("an invariant for tournaments is refused in other classes, and cannot be reached") {
  for (const char* text : {"regular", "any(transitive(out(v)) for v in V)", "removes('mvv') > 1"}) {
    CHECK_THROWS_WITH(Statement::parse({.text = text, .kind = DigraphClass::semicomplete}),
                      Contains("is defined only for tournaments, and the class is semicomplete"));
    const SmallDigraph digraph = SmallDigraph::with_arcs(4, [](Vertex, Vertex) { return true; });
    Evaluator evaluator({});
    evaluator.set_digraph(digraph);
    CHECK_THROWS_AS(evaluator.holds(Statement::parse({text})), std::logic_error);
  }
}

}  // namespace tfvs
