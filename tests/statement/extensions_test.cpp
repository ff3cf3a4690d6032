#include "support.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs {
namespace {

Number number_on(const Invariant& invariant, const SmallTournament& t, Workspace& work) {
  const Value value = invariant.compute(t, work);
  return invariant.type == Type::truth ? Number(std::get<bool>(value) ? 1 : 0)
                                       : std::get<Number>(value);
}

SmallTournament random_parent(std::size_t order, Random& random) {
  return SmallTournament(random.chance(0.5) ? uniform_tournament(order, random)
                                            : noisy_order(order, 0.2, order, random));
}

void require_right_batch_test(const Invariant& invariant, const SmallTournament& parent,
                              std::size_t most_wins) {
  CAPTURE(invariant.name, to_digraph6(parent), most_wins);
  Workspace work({});
  std::vector<Number> values;
  for (Mask beaten = 0; beaten <= parent.vertices(); ++beaten)
    values.push_back(number_on(invariant, parent.extended(beaten), work));
  const Extensions among = Extensions::up_to_score(parent.order(), most_wins);
  for (std::size_t k = 0; k <= parent.order() + 1; ++k) {
    const Extensions low = invariant.extensions_at_most(parent, k, among, work);
    std::size_t wrong = 0;
    for (Mask beaten = 0; beaten <= parent.vertices(); ++beaten)
      wrong +=
          low.contains(beaten) != (size_of(beaten) <= most_wins && values[beaten] <= k) ? 1U : 0U;
    CAPTURE(k);
    REQUIRE(wrong == 0);
  }
}

}  // namespace

TEST_CASE("each batch test agrees with its invariant on all extensions of a parent") {
  Random random(23);
  with_and_without_avx2([&] {
    for (const Invariant& invariant : all_invariants()) {
      if (invariant.extensions_at_most == nullptr) continue;
      for (std::size_t round = 0; round < 33; ++round) {
        const std::size_t order = 1 + round % 11;
        require_right_batch_test(invariant, random_parent(order, random),
                                 round < 22 ? order : order / 2);
      }
      // One of its extensions has four colours, and most have three.
      require_right_batch_test(invariant, SmallTournament(paley_tournament(11)).induced(0x3FF), 10);
    }
  });
}

TEST_CASE("siblings that share their parent's tables get the values that they have alone") {
  Random random(28);
  with_and_without_avx2([&] {
    Workspace shared({});
    for (std::size_t round = 0; round < 36; ++round) {
      const SmallTournament parent = random_parent(1 + round % 12, random);
      for (std::size_t child = 0; child < 4; ++child) {
        const SmallTournament t = parent.extended(random.below(parent.vertices() + 1));
        for (const char* name : {"fas", "slater", "hamiltonian_paths", "fvs"}) {
          CAPTURE(name, to_digraph6(t));
          Workspace alone({});
          REQUIRE(invariant_named(name)->compute(t, shared) ==
                  invariant_named(name)->compute(t, alone));
        }
      }
    }
  });
}

TEST_CASE("each workspace keeps one cache of each type") {
  struct First : Workspace::Cache {
    int value = 1;
  };
  struct Second : Workspace::Cache {
    int value = 2;
  };
  Workspace work({});
  work.cache<First>().value = 3;
  CHECK(work.cache<Second>().value == 2);
  CHECK(work.cache<First>().value == 3);
  CHECK(Workspace({}).cache<First>().value == 1);
}

TEST_CASE("no invariant rises by more than its row says") {
  Random random(24);
  Workspace work({});
  for (const Invariant& invariant : all_invariants()) {
    if (invariant.most_after == nullptr) continue;
    std::size_t tight = 0;
    for (std::size_t round = 0; round < (invariant.cost > 10'000 ? 20 : 200); ++round) {
      const SmallTournament t = random_parent(2 + round % 7, random);
      const Number whole = number_on(invariant, t, work);
      for (std::size_t order = 1; order < t.order(); ++order) {
        const Number part = number_on(invariant, t.induced(lowest_bits<Mask>(order)), work);
        const Number most = invariant.most_after(part, order, t.order() - order);
        CAPTURE(invariant.name, to_digraph6(t), order);
        REQUIRE(whole <= most);
        tight += whole == most ? 1U : 0U;
      }
    }
    CHECK(tight > 0);
  }
}

}  // namespace tfvs
