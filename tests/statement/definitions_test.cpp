#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/syntax/definition.hpp"

namespace tfvs {
namespace {

using Texts = std::vector<std::string>;

Statement parsed(const Texts& definitions, const std::string& text) {
  return Statement::parse({text, "", "", definitions_from(definitions, "define")});
}

// On the Paley tournament of 7 vertices, or else the error.
std::string outcome(const Texts& definitions, const std::string& text) {
  const SmallTournament t(paley_tournament(7));
  try {
    Evaluator evaluator({});
    evaluator.set_digraph(t);
    return text_of(evaluator.value_of(parsed(definitions, text)));
  } catch (const InputError& error) {
    return error.what();
  }
}

// `first` defines f0. Each later one is `next`, with @ for the name before it.
Texts chain(const std::string& first, const std::string& next, int length) {
  Texts texts{"f0" + first};
  for (int i = 1; i <= length; ++i) {
    std::string& text = texts.emplace_back("f" + std::to_string(i));
    for (const char c : next) text += c == '@' ? "f" + std::to_string(i - 1) : std::string(1, c);
  }
  return texts;
}

}  // namespace

TEST_CASE("definitions take vertices, sets and numbers, and hide what came before") {
  CHECK(outcome({"f(v, S, k) = k * len(out(v) & S)"}, "sum(f(u, V, 1/3) for u in V)") == "7");
  CHECK(outcome({"a = 2", "b = a * fvs", "a = 5", "c() = a + b"}, "c() + c") == "26");
  CHECK(outcome({"kings = 3", "score(v) = 1", "range(S) = S"},
                "kings + sum(score(v) for v in range(V))") == "10");
  CHECK(outcome({"v = 1", "f(n) = n + v"}, "sum(f(2) for v in V)") == "21");
}

TEST_CASE("the loops of an argument and of a definition keep their variables apart") {
  CHECK(outcome({"arcs(S) = sum(len(S & out(v)) for v in S)"}, "arcs({v for v in V})") == "21");
  CHECK(outcome({"wins(u) = sum(beats(u, v) for v in V)"}, "sum(wins(v) for v in V)") == "21");
}

TEST_CASE("a mistake in a definition is shown in its text") {
  CHECK_THAT(outcome({"f(x) = 1 + 1 / x"}, "f(n - 7)"),
             Contains("define: ") && Contains("f(x) = 1 + 1 / x\n             ^^^^^"));
  for (const char* text : {"fvs <= 2", "f == 2", "f := 2", "= 2", "f + 1 = 2", "f"})
    CHECK_THAT(outcome({text}, "n"), Contains("a definition is written"));
  CHECK_THAT(outcome({"f(a, a) = 1"}, "n"), Contains("named twice"));
  CHECK_THAT(outcome({"f(1) = 1"}, "n"), Contains("has to be a name"));
  CHECK_THAT(outcome({"f(a, b) = 1"}, "f(1)"), Contains("write this as f(a, b)"));
  CHECK_THAT(outcome({"f = 1"}, "f(V)"), Contains("without arguments"));
  CHECK_THAT(outcome({"f = len(out(v))"}, "sum(f for v in V)"), Contains("needs a loop"));
  CHECK_THAT(outcome({"second = 1"}, "secund"), Contains("did you mean \"second\""));
}

TEST_CASE("definitions that never end, or keep doubling, are refused") {
  CHECK_THAT(outcome({"f(k) = f(k + 1)"}, "n"), Contains("f uses itself"));
  CHECK_THAT(outcome({"f = g", "g = f"}, "g"), Contains("g is defined later"));
  CHECK_THAT(outcome(chain(" = n", " = @ + @", 40), "f40"), Contains("too large"));
  CHECK_THAT(outcome(chain(" = 1", " = @ + @", 40), "f40"), Contains("too large"));
  CHECK_THAT(outcome(chain("(x) = x + x", "(x) = @(@(x))", 40), "f40(n)"), Contains("too large"));
  CHECK_THAT(outcome(chain("(x) = -x", "(x) = @(@(x))", 40), "f40(n)"), Contains("too deep"));
  CHECK_THAT(outcome(chain(" = n", " = @", 900), "f900"), Contains("too deep"));
  CHECK_THAT(outcome(chain(" = n", " = 1", 2000), "n"), Contains("at most 1000"));
  CHECK(outcome(chain(" = n", " = @ + @", 10), "f10") == "7168");
}

TEST_CASE("a stored run is tied to the definitions") {
  CHECK(parsed({"f = 1"}, "f").identity() != parsed({"f = 2"}, "f").identity());
  CHECK(parsed({}, "n").identity() == "n");
}

}  // namespace tfvs
