#include "tfvs/enumerate/gluing.hpp"

#include "support.hpp"
#include "tfvs/core/stop_reasons.hpp"

namespace tfvs {
namespace {

std::vector<SmallTournament> glued(const GluingRules& rules, std::size_t order) {
  std::vector<SmallTournament> all;
  const Gluing gluing(rules, order, {});
  for (std::size_t piece = 0; piece < gluing.pieces(); ++piece)
    gluing.visit_piece(piece, [&](const SmallDigraph& t) { all.push_back(as_tournament(t)); }, {});
  return as_catalogue(std::move(all));
}

GluingRules rules_of(const HereditaryClass::Test& test) {
  return {.test = [test](const Stop&) { return test; }};
}

}  // namespace

TEST_CASE("the table of patterns drops just the extensions that match one") {
  with_and_without_avx2([] {
    Random random(1);
    ForbiddenPatterns table;
    WorkCounter counter;
    for (const std::size_t count : {0U, 1U, 63U, 64U, 65U, 255U, 256U, 257U, 700U}) {
      const std::size_t order = 20 + random.below(44);
      const auto draw = [&] { return random.next() & lowest_bits<Mask>(order); };
      std::vector<std::pair<Mask, Mask>> patterns;
      std::vector<Mask> extensions;
      table.clear(order);
      while (patterns.size() < count) {
        const Mask among = draw();
        patterns.emplace_back(among, draw() & among);
        table.add(among, patterns.back().second);
        extensions.push_back((draw() & ~among) | patterns.back().second);
      }
      while (extensions.size() < count + 200) extensions.push_back(draw());
      std::vector<Mask> wanted = extensions;
      for (const auto& pattern : patterns)
        std::erase_if(wanted, [&](Mask one) { return (one & pattern.first) == pattern.second; });
      table.drop_matching(extensions, counter);
      CAPTURE(count, order);
      CHECK(extensions == wanted);
    }
  });
}

TEST_CASE("gluing without rules gives every tournament") {
  for (std::size_t order = 1; order <= 8; ++order)
    CHECK(glued({}, order) == as_catalogue(all_tournaments(order)));
}

TEST_CASE("gluing keeps to a hereditary test, and loses nothing within the scores") {
  // The second test is not its own mirror image, so the two sides have different neighbourhoods.
  const Family source_over_triangle({with_centre(SmallTournament(paley_tournament(3)), true)});
  const std::vector<HereditaryClass::Test> tests{
      on_tournaments([](const SmallTournament& t) { return min_fvs_size(t) <= 2; }),
      [&](const SmallDigraph& t) { return !source_over_triangle.find_copy(t, t.vertices()); },
      [](const SmallDigraph& t) { return !has_transitive(t.rows(), t.vertices(), 4); },
      [](const SmallDigraph&) { return false; }};
  for (std::size_t order = 1; order <= 8; ++order) {
    const std::vector<SmallTournament> all = as_catalogue(all_tournaments(order));
    for (const HereditaryClass::Test& test : tests) {
      for (const ScoreRange scores : {ScoreRange(), ScoreRange{2, 4}, ScoreRange{3, 3}}) {
        const auto is_outside = [&](const SmallTournament& t) {
          return score_sequence(t).front() < scores.least || score_sequence(t).back() > scores.most;
        };
        std::vector<SmallTournament> wanted = all;
        std::erase_if(wanted, [&](const SmallTournament& t) { return is_outside(t) || !test(t); });
        GluingRules rules = rules_of(test);
        rules.scores = scores;
        std::vector<SmallTournament> found = glued(rules, order);
        std::erase_if(found, is_outside);
        CAPTURE(order, scores.least, &test - tests.data());
        CHECK(found == wanted);
      }
    }
  }
}

TEST_CASE("gluing gives up on too many or too large neighbourhoods") {
  CHECK_THROWS_AS(Gluing({}, 20, {}), TooLarge);
  const auto is_small = [](const SmallDigraph& t) { return t.order() <= 6; };
  CHECK(Gluing(rules_of(is_small), 64, {}).pieces() == 0);
}

}  // namespace tfvs
