#include <map>

#include "random_statements.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/statement/bounds/descendant_bounds.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs {
namespace {

// `sometimes` where a value is missing.
Holds evaluated(const Statement& statement, const SmallTournament& t, Evaluator& evaluator) {
  try {
    evaluator.set_digraph(t);
    return evaluator.holds(statement) ? Holds::always : Holds::never;
  } catch (const InputError&) {
    return Holds::sometimes;
  }
}

Holds bounded(const std::string& text, const SmallTournament& ancestor, std::size_t order) {
  DescendantBounds bounds(order, {});
  bounds.set_ancestor(ancestor);
  return bounds.holds(Statement::parse({text}).node());
}

}  // namespace

TEST_CASE("what the bounds and the batch tests decide from a parent is so on each extension") {
  Random random(25);
  std::map<Holds, std::size_t> by_bounds;
  std::size_t by_batch_tests = 0;
  for (std::size_t round = 0; round < 3000; ++round) {
    const Statement statement = Statement::parse({random_truth(random, 1 + round % 3)});
    const SmallTournament parent(uniform_tournament(2 + round % 4, random));
    CAPTURE(statement.text(), to_digraph6(parent));
    DescendantBounds bounds(parent.order() + 1, {});
    bounds.set_ancestor(parent);
    const Holds all = bounds.holds(statement.node());
    const auto [holding, failing] =
        bounds.decide(statement.node(), Extensions::up_to_score(parent.order(), parent.order()));
    ++by_bounds[all];
    by_batch_tests += all == Holds::sometimes && !(holding.empty() && failing.empty()) ? 1U : 0U;
    Evaluator evaluator({}, Evaluator::Shortcuts::none);
    for (Mask beaten = 0; beaten <= parent.vertices(); ++beaten) {
      const Holds claimed = holding.contains(beaten)   ? Holds::always
                            : failing.contains(beaten) ? Holds::never
                                                       : all;
      if (claimed != Holds::sometimes &&
          evaluated(statement, parent.extended(beaten), evaluator) != claimed)
        FAIL("wrong where the new vertex beats " << listing(beaten));
    }
  }
  CHECK(by_bounds[Holds::always] > 300);
  CHECK(by_bounds[Holds::never] > 300);
  CHECK(by_batch_tests > 100);
}

TEST_CASE("what the bounds decide from an earlier ancestor is so on its descendants") {
  Random random(26);
  std::size_t decided = 0;
  for (std::size_t round = 0; round < 2000; ++round) {
    const std::string text = random_truth(random, 1 + round % 3);
    const SmallTournament ancestor(uniform_tournament(1 + round % 5, random));
    const std::size_t order = ancestor.order() + 2 + round % 2;
    const Holds claimed = bounded(text, ancestor, order);
    if (claimed == Holds::sometimes) continue;
    ++decided;
    const Statement statement = Statement::parse({text});
    Evaluator evaluator({}, Evaluator::Shortcuts::none);
    for (std::size_t draw = 0; draw < 10; ++draw) {
      SmallTournament t = ancestor;
      while (t.order() < order) t = t.extended(random.below(t.vertices() + 1));
      CAPTURE(text, to_digraph6(t), ancestor.order());
      REQUIRE(evaluated(statement, t, evaluator) == claimed);
    }
  }
  CHECK(decided > 400);
}

TEST_CASE("the bounds go as far as the rows say, and decide nothing where a value may be missing") {
  const SmallTournament paley(paley_tournament(7));
  CHECK(bounded("4 <= fvs <= 7 and dichromatic <= 5", paley, 10) == Holds::always);
  CHECK(bounded("fvs <= 6", paley, 10) == Holds::sometimes);
  CHECK(bounded("free_of(T7) or transitive or n != 10", paley, 10) == Holds::never);
  CHECK(bounded("fvs / triangles <= 1", paley, 9) == Holds::always);
  CHECK(bounded("1 / (fvs - 5) <= 1 or True", paley, 9) == Holds::sometimes);
}

}  // namespace tfvs
