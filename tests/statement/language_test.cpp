#include <atomic>
#include <cstdlib>

#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/planner.hpp"

namespace tfvs {
namespace {

// On the Paley tournament of 7 vertices, or else the error.
std::string outcome(const std::string& text, const Stop& stop = {}) {
  const SmallTournament t(paley_tournament(7));
  try {
    Evaluator evaluator(stop);
    evaluator.set_digraph(t);
    return text_of(evaluator.value_of(Statement::parse({text})));
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string plan_of(const std::string& where) {
  const PruningPlan pruning_plan =
      PruningPlan::planned({Statement::parse({where})}, DigraphClass::tournament, true);
  std::string text;
  for (const auto* part :
       {&pruning_plan.hereditary, &pruning_plan.on_scores, &pruning_plan.filters}) {
    for (const Statement& one : *part) text += one.text() + ";";
    text += "|";
  }
  return text;
}

std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace

TEST_CASE("expressions mean what they mean in Python, exactly") {
  const auto [text, value] = GENERATE(table<const char*, const char*>({
      {"7/3 + 0.1 + 1e-1", "38/15"},
      {"-7 // 2 + -7 % 3 * 10 + 7 % -3 * 100", "-184"},
      {"-2**2 + 2**-1 + 2**3**2", "1017/2"},
      {"(2**62 + 1) * 4 - 2**64 + (-1)**(2**70 + 1) + 1**(2**70)", "4"},
      {"floor(-2**70 / 3) + ceil(2**70 / 3) + abs(-1/2) + min(3, 1, 2)", "3/2"},
      {"1 < fvs <= 4 != n", "true"},
      {"not 1 > 2 and 1/0 > 0 if False else implies(False, 1/0 > 0)", "true"},
      {"sum(beats(u, v) for u in V for v in V)", "21"},
      {"max(len(out(u) & into(v)) for u in V for v in V if u != v)", "2"},
      {"copies(T5) + 100 * copies('&BP_') + max(copies(T7, V - {v}) for v in V)", "1421"},
      {"sum(score(lambda) for lambda in V)", "21"},
      {"sum(1 for X in subsets(V, 3) if not transitive(X))", "14"},
      {"sum(1 for X in subsets(V)) + sum(k for k in range(2, n))", "148"},
      {"all(fvs(V - {v}) == 3 and kings(out(v)) == out(v) for v in V)", "true"},
      {"min(len(layer(z, 2)) + 10 * len(layer(z, 3)) + len(layer(z, 4)) for z in V)", "33"},
      {"contains(T7) and contains('6:4') and free_of(\"4:5\", {}) and contains('&BP_')", "true"},
      {"{v for v in V if v not in V} < V ^ set()  # a comment", "true"},
      {"7 >= removes('mvv') >= removes(\"exact\", V) == 4", "true"},
  }));
  INFO(text);
  CHECK(outcome(text) == value);
}

TEST_CASE("a mistake has a caret under it, and the nearest name") {
  CHECK(outcome("n > 2 and dichromatik <= 2") ==
        "unknown name \"dichromatik\"; did you mean \"dichromatic\"?\n"
        "  n > 2 and dichromatik <= 2\n"
        "            ^^^^^^^^^^^");
  const auto [text, message] = GENERATE(table<const char*, const char*>({
      {"", "is empty"},
      {"fvs <=", "ends too early"},
      {"(fvs", "`)` is missing"},
      {"fvs = 2", "write this as =="},
      {"strong && regular", "write this as and"},
      {"2n", "a product needs"},
      {"n^2", "a power is written"},
      {"fvs and strong", "this is a number, where true or false"},
      {"kings + 1", "len() gives its size"},
      {"beats(0, 1)", "a vertex comes from a loop"},
      {"any(u < v for u in V for v in V)", "vertices have no order"},
      {"any(beats(u, v) for u, v in subsets(V, 2))", "a loop has one variable"},
      {"len(out(v))", "a variable needs a loop"},
      {"len(subsets(V, 2))", "for X in subsets(S, k)"},
      {"removes('mv')", "removes(\"mvv\")"},
      {"free_of(T6)", "a family is T5, T7"},
      {"free_of('no such file')", "unknown family"},
      {"free_of('&BP')", "truncated"},
      {"1 / (n - 7)", "divides by zero"},
      {"max(1 for v in {})", "That is on the tournament &F"},
      {"min_score({})", "has no scores"},
      {"2**(1/2)", "not a whole number"},
      {"any(layer(v, 0) == V for v in V)", "whole number from 1"},
      {"9**9**9", "too large"},
      {"score", "write this as score(v)"},
      {"(lambda v: len(out(v)))", "no lambda; name the function with --define"},
      {"(k := fvs) > 1", "no `:=`; name the value with --define"},
      {"max((1 for v in V), default=0)", "if S != {} else 0"},
      {"max(V, key=lambda v: score(v))", "no key=; write"},
      {"kings.issubset(V)", "no methods; write A <= B"},
      {"V.copy()", "no methods; write a function"},
  }));
  CHECK_THAT(outcome(text), Contains(message) && Contains("^"));
}

TEST_CASE("a missing value is met whichever vertex comes first") {
  const SmallTournament t = SmallTournament::transitive(3);
  Evaluator evaluator({});
  evaluator.set_digraph(t);
  for (const char* text :
       {"any(1 / len(out(v)) > 0 for v in V)", "any(1 / len(into(v)) > 0 for v in V)"}) {
    CHECK_THROWS_AS(evaluator.holds(Statement::parse({text})), InputError);
  }
}

TEST_CASE("deep, long and endless statements end") {
  for (const char* part : {"(", "not ", "-", "2**", "{", "abs(", "n + ", "1 if strong else "}) {
    CHECK_THAT(outcome(repeated(part, 5000) + "1"), Contains("nested too deeply"));
  }
  CHECK_THAT(outcome("any(True " + repeated("for v in V ", 5000) + ")"),
             Contains("nested too deeply"));
  CHECK_THAT(outcome(repeated("(0 < ", 60) + "n" + repeated(" < 9)", 60)), Contains("too large"));
  CHECK_THAT(outcome(repeated("1", 200'000)), Contains("at most"));
  CHECK(outcome(repeated("strong and ", 5000) + "True") == "true");
  const std::atomic<bool> stop = true;
  CHECK_THROWS_AS(
      outcome("all(True " + repeated("for X in subsets(V, 3) ", 20) + ")", {.flag = &stop}),
      Stopped);
}

TEST_CASE("the parser survives mutated statements") {
  const std::vector<std::string> seeds{
      "all(any(beats(u, v) for u in out(v) | {v} if u not in X) for v in V for X in subsets(V, 2))",
      "implies(free_of(T5, V - kings), 1 <= fvs(V) ** 2 // 7/3 < max(n, -0.5e1)) or not hero",
      "sum(len(layer(z, k)) for k in range(1, 4) for z in banks) % 3 if contains('3:3') else 2**n"};
  const char* rounds = std::getenv("TFVS_FUZZ_ROUNDS");
  Random random(3);
  std::size_t evaluated = 0;
  for (long round = rounds != nullptr ? std::atol(rounds) : 5000; round > 0; --round) {
    std::string text = seeds[random.below(seeds.size())];
    for (std::uint64_t edits = 1 + random.below(3); edits > 0; --edits) {
      const std::string& other = seeds[random.below(seeds.size())];
      const std::string patch = random.chance(0.2)
                                    ? std::string(1, static_cast<char>(random.next()))
                                    : other.substr(random.below(other.size()), random.below(12));
      text.replace(random.below(text.size()), random.below(6), patch);
    }
    INFO(text);
    // A mutation may well ask for a long loop.
    WorkBudget(100'000'000, {}).suffices_for([&](const Stop& stop) {
      evaluated += outcome(text, stop).find('^') == std::string::npos ? 1 : 0;
    });
  }
  CHECK(evaluated > 20);
}

TEST_CASE("the planner prunes what it may, and no more") {
  CHECK(plan_of("hamiltonian_paths > 9 and strong and free_of(T7) and 3 >= fvs") ==
        "3 >= fvs;free_of(T7);||strong;hamiltonian_paths > 9;|");
  CHECK(plan_of("not (dichromatic > 2 or contains(T5)) and min_score >= n // 3") ==
        "not (dichromatic > 2 or contains(T5));|min_score >= n // 3;|min_score >= n // 3;|");
  CHECK(plan_of("fvs == 2") == "fvs == 2;||fvs == 2;|");
  CHECK(plan_of("hero and 1 / fvs < 1 and regular and fvs <= 3") ==
        "hero;||1 / fvs < 1;regular;fvs <= 3;|");
  for (const std::string where :
       {"fvs >= 2", "fvs >= n / 3", "-2 * fvs <= -4", "fvs(kings) <= 1", "hero or strong",
        "free_of(T5, kings)", "min_score <= 2", "fvs != 2"}) {
    CHECK(plan_of(where) == "||" + where + ";|");
  }
}

TEST_CASE("an operation in the wrong place is an error, and is not taken for another") {
  CHECK_THROWS_AS(statement::calculate(statement::Op::unite, Number(1), Number(2)),
                  std::logic_error);
}

}  // namespace tfvs
