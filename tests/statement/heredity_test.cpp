#include "tfvs/statement/heredity.hpp"
#include "support.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/planner.hpp"

namespace tfvs {
namespace {

// Whether deleting a vertex keeps the statement true, on all tournaments up to 6 vertices.
bool survives_deletion(const Statement& statement) {
  Evaluator evaluator({});
  const auto holds = [&](const SmallTournament& t) {
    evaluator.set_digraph(t);
    return evaluator.holds(statement);
  };
  for (std::size_t order = 2; order <= 6; ++order) {
    for (const SmallTournament& t : all_tournaments(order)) {
      for (const Vertex v : Members(holds(t) ? t.vertices() : 0)) {
        if (!holds(t.induced(t.vertices() & ~only(v)))) return false;
      }
    }
  }
  return true;
}

}  // namespace

TEST_CASE("heredity is read off loops, sets and counts") {
  for (const char* text : {"all(transitive(out(v)) for v in V)",
                           "all(len(out(u) & out(v)) <= 1 for u in V for v in V if u != v)",
                           "not any(contains(T5, V - {v}) or triangles(into(v)) > 1 for v in V)",
                           "all(triangles(out(v) ^ out(u)) == 0 for v in V for u in out(v))",
                           "all(not strong(X) for X in subsets(V, 4))", "copies('&BP_') + fvs <= 5",
                           "max(score(v) for v in V) <= 3", "sum(score(v) >= 3 for v in V) < 3",
                           "len({v for v in V if fvs(out(v)) > 0}) <= 1",
                           "all(out(u) <= out(v) for v in V for u in out(v))"}) {
    const Statement statement = Statement::parse({text});
    INFO(text);
    CHECK(is_hereditary(statement.node()));
    CHECK(survives_deletion(statement));
  }
}

TEST_CASE("forms that only look hereditary are not taken for it") {
  for (const char* text :
       {"any(score(v) == 0 for v in V) or n > 3",
        "any(transitive(out(v)) and score(v) > 1 for v in V)", "all(score(v) >= 1 for v in V)",
        "all(strong(out(v)) for v in V)", "all(score(v) >= 2 for v in V if transitive(V - {v}))",
        "all(False for v in V if score(v) <= 0)", "sum(-1 for v in V) <= -3", "len(V - kings) <= 0",
        "all(len(layer(v, 4)) <= 0 for v in V)", "len(V - {v for v in V for u in out(v)}) <= 0",
        "min(score(v) for v in V) <= 0",
        "all(V <= {v} | out(v) | out(u) for v in V for u in out(v)) == False"}) {
    const Statement statement = Statement::parse({text});
    INFO(text);
    CHECK_FALSE(is_hereditary(statement.node()));
    CHECK_FALSE(survives_deletion(statement));
  }
}

TEST_CASE("a bound in terms of n prunes at each order") {
  for (const char* text : {"doubly_regular", "fvs <= n / 3",
                           "all(len(out(u) & out(v)) == (n - 3) / 4 for u in V for v in out(u))"}) {
    const PruningPlan pruning_plan =
        PruningPlan::planned({Statement::parse({text})}, DigraphClass::tournament, true);
    const HereditaryClass::MakeTest make_test = pruning_plan.pruning_at(7, {}).parent_test;
    const HereditaryClass::Test passes = make_test({});
    INFO(text);
    CHECK(passes(SmallTournament(paley_tournament(3))));
    CHECK_FALSE(passes(SmallTournament(paley_tournament(11))));
  }
}

}  // namespace tfvs
