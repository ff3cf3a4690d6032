#include "random_statements.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"

namespace tfvs {
namespace {

std::string value_or_error(Evaluator& evaluator, const Statement& statement,
                           const SmallDigraph& digraph) {
  try {
    evaluator.set_digraph(digraph);
    return text_of(evaluator.value_of(statement));
  } catch (const InputError& error) {
    return error.what();
  }
}

void require_same_as_walked(const Statement& statement, std::size_t most_vertices, Random& random) {
  Evaluator compiling({});
  Evaluator walking({}, Evaluator::Shortcuts::none);
  for (std::size_t round = 0; round < Evaluator::times_before_compiling + 6; ++round) {
    const SmallDigraph digraph =
        random_member(statement.source->kind, most_vertices - random.below(4), random);
    CAPTURE(statement.text(), to_digraph6(digraph));
    REQUIRE(value_or_error(compiling, statement, digraph) ==
            value_or_error(walking, statement, digraph));
  }
}

bool is_compiled(const Statement& statement) {
  InvariantCache cache({});
  return CompiledStatement::of(statement.node(), cache) != nullptr;
}

}  // namespace

TEST_CASE("a compiled statement has the value that walking its tree gives, or the same error") {
  Random random(21);
  with_and_without_avx2([&] {
    std::size_t compiled = 0;
    for (std::size_t round = 0; round < 1500; ++round) {
      const std::size_t depth = 1 + round % 4;
      const DigraphClass kind = class_of_round(round);
      const Statement statement = Statement::parse(
          {.text = (round % 3 == 0 ? random_number : random_truth)(random, depth, kind),
           .kind = kind});
      require_same_as_walked(statement, 4 + round % 3, random);
      compiled += is_compiled(statement) ? 1U : 0U;
    }
    CHECK(compiled > 1150);
  });
}

TEST_CASE("compiling keeps what is hoisted, repeated, huge or fractional exact") {
  Random random(22);
  for (const char* text :
       {"sum(len(out(u) & into(u) | out(u)) * score(v) for u in V for v in out(u))",
        "sum(fvs(out(u)) for u in V) - sum(fvs(out(w)) * score(u) for u in V for w in into(u))",
        "sum(sum(score(w) for w in out(u)) + sum(score(w) for w in out(v)) for u in V for v in V)",
        "sum(len(layer(z, k)) * k for k in range(1, 70) for z in V if score(z) > 1 if k != 2)",
        "{v for v in V if len(layer(v, 3) | layer(v, 100)) >= (n - 1) / 2}",
        "triangles ** 8 * triangles ** 8 * triangles ** 8 + 1", "triangles * 2 ** 30 * 2 ** 30 * 4",
        "(triangles / 7 - 5/3) % (3/4) - ceil(-triangles / 6)", "triangles // (2 - n)",
        "min(score(v) / 3 for u in V for v in out(u) if score(v) > 5)",
        "max(-score(v) for v in V) < -fvs / 2", "2 < dichromatic or max_transitive < 5",
        "triangle_lp + 1",
        "sum(len({w for w in into(v) if into(w) & out(v) != {} if w not in kings}) for v in V)",
        "sum(all(out(v) & {a, b} != {} for v in layer(a, 3)) for a in V for b in out(a))",
        "sum(any(X & into(v) == {} for v in V if v in X) for X in subsets(V, 4))",
        "sum(all(out(v) & out(u) != {} for v in V if out(v) & into(v) == {} if u in V) for u in V)",
        "any(all(out(v) & layer(u, n - 20) == {} for v in {}) for u in V)"}) {
    const Statement statement = Statement::parse({text});
    CHECK(is_compiled(statement));
    require_same_as_walked(statement, 10, random);
  }
  require_same_as_walked(Statement::parse({"sum(len(layer(z, 3)) for z in {v for v in V})"}), 64,
                         random);
}

TEST_CASE("only what a loop does not change, or what is written twice, counts as repeated") {
  const auto repeated = [](const std::string& text) {
    const Statement statement = Statement::parse({text});
    const SharedTree tree = SharedTree::of(statement.node()).value();
    std::string parts;
    for (const SharedTree::Part& part : tree.parts) {
      if (part.is_repeated && part.node->op == Op::invariant)
        parts += statement.source->at(part.node->span) + ";";
    }
    return parts;
  };
  CHECK(repeated("all(fvs(out(u)) <= fvs(out(v)) for u in V for v in V)") == "fvs(out(u));");
  CHECK(repeated("all(fvs(out(u)) < 3 or fvs(out(u)) > fas(out(u)) for u in V)") == "fvs(out(u));");
  CHECK(repeated("all(fvs(out(u)) < 3 for u in V)").empty());
}

}  // namespace tfvs
