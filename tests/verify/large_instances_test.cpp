#include "tfvs/verify/certify/large_instances.hpp"

#include <algorithm>
#include <set>

#include "support.hpp"
#include "tfvs/core/structure.hpp"
#include "tfvs/verify/certify/reference.hpp"
#include "tfvs/verify/judge/optimum.hpp"
#include "tfvs/verify/runs/certify_run.hpp"

namespace tfvs {
namespace {

// Calls `check` with an instance of each series of each class.
void for_each_built(std::size_t order, Random& random,
                    const std::function<void(const Solved&)>& check) {
  for (const DigraphClass kind : certify_classes) {
    for (const Series& series : series_of(kind)) {
      INFO(name_of(kind) << ", " << series.name << ", " << order);
      const Solved one =
          shuffled_and_checked(series.build({kind, order, random.chance(0.5)}, random, {}), random);
      REQUIRE(one.order() == order);
      REQUIRE_FALSE(why_not_in(kind, one.instance.digraph));
      check(one);
    }
  }
}

}  // namespace

TEST_CASE("every series stays in its class, and has the optimum that CaDiCaL finds") {
  Random random(44);
  for (std::size_t order = least_built_order; order <= 22; ++order) {
    for_each_built(order, random, [](const Solved& one) {
      REQUIRE(one.optimum() == checked_optimum(one.instance.digraph, one.instance.weights, {}));
    });
  }
}

TEST_CASE("the optimum of a large instance can be found afresh, with a proof") {
  Random random(45);
  const Stop never;
  for_each_built(70, random, [&](const Solved& one) {
    const Reference fresh = fresh_reference(one.instance, 1e6, never)(one.optimum());
    REQUIRE(fresh.least == one.optimum());
    REQUIRE(fresh.most == one.optimum());
  });
}

TEST_CASE("the series cross the sizes at which programs break") {
  const std::vector<std::size_t> orders = built_orders(30, 10'000);
  CHECK(std::ranges::is_sorted(orders));
  CHECK(orders.back() == 10'000);
  for (const std::size_t limit : {32U, 64U, 128U, 256U}) {
    for (const std::size_t order : {limit - 1, limit, limit + 1})
      CHECK(std::ranges::binary_search(orders, order));
  }
  CHECK(built_orders(30, 30).empty());

  Random random(46);
  std::set<std::size_t> out_degrees;
  std::set<std::size_t> in_degrees;
  std::size_t largest_irreducible = 0;
  for (const Series& series : series_of(DigraphClass::oriented).subspan(3, 4)) {
    for (std::size_t round = 0; round < 20; ++round) {
      const Digraph one = series.build({DigraphClass::oriented, 275}, random, {}).instance.digraph;
      std::size_t irreducible = 0;
      for (const Vertex v : on_cycles(one, one.vertices())) {
        out_degrees.insert(one.out(v).size());
        in_degrees.insert(one.in(v).size());
        irreducible += std::min(one.out(v).size(), one.in(v).size()) >= 2 ? 1U : 0U;
      }
      largest_irreducible = std::max(largest_irreducible, irreducible);
    }
  }
  CHECK((out_degrees.contains(256) && out_degrees.contains(257)));
  CHECK((in_degrees.contains(256) && in_degrees.contains(257)));
  CHECK(largest_irreducible > 256);
}

}  // namespace tfvs
