#include "random_statements.hpp"
#include "support.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/statement/circuit/copies.hpp"
#include "tfvs/statement/cnf/encoder.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs {
namespace {

enum class Truth { no, yes, lacks_value };

Truth by_evaluator(const Statement& statement, const SmallDigraph& digraph) {
  Evaluator evaluator({}, Evaluator::Shortcuts::none);
  evaluator.set_digraph(digraph);
  try {
    return evaluator.holds(statement) ? Truth::yes : Truth::no;
  } catch (const InputError&) {
    return Truth::lacks_value;
  }
}

// Whether the formula for the statement can give `answer` with the arcs of `digraph`.
bool formula_allows(const Statement& statement, const SmallDigraph& digraph, Truth answer,
                    bool refines) {
  const auto owned = formula_for(statement.source->kind, without_symmetry(digraph.order()));
  DigraphFormula& formula = *owned;
  if (refines) formula.always_refine();
  Encoder encoder(formula);
  encoder.assume(statement);
  formula.require({answer == Truth::lacks_value ? encoder.lacks_value() : -encoder.lacks_value()});
  if (answer != Truth::lacks_value)
    formula.require(
        {answer == Truth::yes ? encoder.meets_conditions() : -encoder.meets_conditions()});
  formula.require({formula.all_of(arcs_placing(formula, digraph, digraph.vertices()))});
  SatSolver solver({});
  for (std::size_t added = formula.add_to(solver); solver.satisfiable();
       added = formula.add_to(solver, added)) {
    if (!formula.refine(digraph, [&](int literal) { return formula.is_true(solver, literal); }))
      return true;
  }
  return false;
}

bool agrees(const Statement& statement, const SmallDigraph& digraph, bool refines) {
  const Truth right = by_evaluator(statement, digraph);
  return std::ranges::all_of(
      std::array{Truth::no, Truth::yes, Truth::lacks_value}, [&](Truth answer) {
        return formula_allows(statement, digraph, answer, refines) == (answer == right);
      });
}

// Gives an invariant the encoding of another for as long as it lives.
class PlantedEncoding {
 public:
  PlantedEncoding(const char* name, const char* other)
      : row_(const_cast<Invariant&>(*invariant_named(name))),
        right_(std::exchange(row_.encode, invariant_named(other)->encode)) {}
  ~PlantedEncoding() { row_.encode = right_; }

 private:
  Invariant& row_;
  decltype(Invariant::encode) right_;
};

}  // namespace

TEST_CASE("with the arcs fixed, the formula gives the evaluator's answer and no other") {
  Random random(1);
  std::map<Truth, std::size_t> answers;
  for (std::size_t round = 0; round < 2000; ++round) {
    const DigraphClass kind = class_of_round(round);
    const std::string text = random_truth(random, 1 + round % 3, kind);
    const Statement statement = Statement::parse_condition({.text = text, .kind = kind});
    const SmallDigraph digraph =
        random_member(kind, 1 + random.below(round % 3 == 2 ? 5 : 7), random);
    CAPTURE(round, name_of(kind), text, to_digraph6(digraph));
    REQUIRE(agrees(statement, digraph, round % 2 == 1));
    ++answers[by_evaluator(statement, digraph)];
  }
  for (const Truth answer : {Truth::no, Truth::yes, Truth::lacks_value})
    CHECK(answers[answer] > 25);
}

TEST_CASE("each encoding has the invariant's value, on the whole and on parts") {
  const DigraphClass kind = GENERATE(from_range(statement_classes));
  const auto parsed = [&](const std::string& text) {
    return Statement::parse({.text = text, .kind = kind});
  };
  Random random(2);
  std::vector<SmallDigraph> samples;
  if (kind == DigraphClass::tournament)
    samples = {SmallDigraph(paley_tournament(7)), SmallDigraph(paley_tournament(11))};
  for (std::size_t round = 0; round < 18; ++round)
    samples.push_back(random_member(kind, 1 + round / 2, random));
  for (const Invariant& invariant : all_invariants()) {
    if (!invariant.accepts(kind) || !invariant.has_encoding(kind)) continue;
    for (const SmallDigraph& digraph : samples) {
      for (const std::string on :
           {"(V)", "({v for v in V if score(v) < max_score or score(v) % 2 == 1})"}) {
        const std::string part = invariant.name + on;
        const std::string measured = invariant.type == Type::set
                                         ? "sum(1 + score(v) for v in " + part + ")"
                                         : "(0 + " + part + ")";
        Evaluator evaluator({});
        evaluator.set_digraph(digraph);
        if (by_evaluator(parsed(measured + " >= 0"), digraph) == Truth::lacks_value) continue;
        const std::string text = measured + " == " + text_of(evaluator.value_of(parsed(measured)));
        CAPTURE(name_of(kind), text, to_digraph6(digraph));
        REQUIRE(agrees(parsed(text), digraph, false));
        REQUIRE(agrees(parsed(text), digraph, true));
      }
    }
  }
}

TEST_CASE("a wrong encoding is caught by that test, and by a search") {
  const Statement statement = Statement::parse({"triangle_packing >= 3"});
  const SmallTournament paley(paley_tournament(7));
  CHECK(agrees(statement, paley, false));
  const PlantedEncoding planted("triangle_packing", "fvs");
  CHECK_FALSE(agrees(statement, paley, false));
  CHECK_THROWS_WITH(
      run_job(
          {.kind = FindJob{.statement = statement.text()}, .order = 7, .method = SearchMethod::sat},
          {}),
      Contains("the encoding is wrong"));
}

TEST_CASE("a part without an encoding is named, and a large formula is refused") {
  const Statement mixed = Statement::parse({"strong and any(fas(out(v)) > 1 for v in V)"});
  CHECK(part_without_encoding(mixed, DigraphClass::tournament, 9).value_or(mixed).text() ==
        "fas(out(v))");
  CHECK_FALSE(
      part_without_encoding(Statement::parse({"dichromatic > 3"}), DigraphClass::tournament, 42));
  for (const char* text : {"all(strong(X) for X in subsets(V))", "copies(T7) > 5",
                           "all(k >= 0 for k in range(10**9))"}) {
    const Statement statement = Statement::parse({text});
    TournamentFormula formula(without_symmetry(40), {}, 100'000);
    CHECK_THROWS_AS(Encoder(formula).assume(statement), TooLarge);
  }
}

TEST_CASE("the distance from a statement is 0 just where it is true") {
  Random random(3);
  for (std::size_t round = 0; round < 6000; ++round) {
    const DigraphClass kind = class_of_round(round);
    const std::string text = random_truth(random, 1 + round % 3, kind);
    const Statement statement = Statement::parse_condition({.text = text, .kind = kind});
    const SmallDigraph digraph = random_member(kind, 1 + random.below(8), random);
    const Truth answer = by_evaluator(statement, digraph);
    if (answer == Truth::lacks_value) continue;
    Evaluator evaluator({});
    evaluator.set_digraph(digraph);
    CAPTURE(text, to_digraph6(digraph));
    REQUIRE((evaluator.distance_from({statement}) == 0) == (answer == Truth::yes));
    REQUIRE((evaluator.distance_from({statement.negated()}) == 0) == (answer == Truth::no));
  }
}

}  // namespace tfvs
