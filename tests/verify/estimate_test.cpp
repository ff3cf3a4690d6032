#include "tfvs/verify/runs/estimate.hpp"

#include <set>

#include "support.hpp"

namespace tfvs {
namespace {

// A part whose piece i has `size_of_piece(i)` tournaments, and takes no time.
Plan::Part part_with(std::size_t pieces,
                     const std::function<std::uint64_t(std::size_t)>& size_of_piece) {
  return {pieces, [=](const Assignment& assignment) {
            assignment.rows[0] = Evidence{.tournaments = size_of_piece(assignment.index)};
          }};
}

Estimate estimate_for(std::vector<Plan::Part> parts) {
  return estimate_of(Plan{{.rows = {RowDescription()}}, std::move(parts)}, {}, 0.05, {});
}

}  // namespace

// These hold however large a sample the machine has time for.
TEST_CASE("a sample that meets no tournament in some part is not reliable") {
  const Plan::Part hopeless = part_with(std::size_t{1} << 32U, [](std::size_t) { return 0; });
  CHECK_FALSE(estimate_for({hopeless}).is_reliable);
  const Estimate beside_a_known_part =
      estimate_for({part_with(1, [](std::size_t) { return 7; }), hopeless});
  CHECK(beside_a_known_part.tournaments == 7);
  CHECK_FALSE(beside_a_known_part.is_reliable);
}

TEST_CASE("a sample that one piece dominates is not reliable") {
  std::size_t calls = 0;
  const auto size = [&](std::size_t) { return calls++ == 0 ? 1'000'000'000'000 : 1; };
  CHECK_FALSE(estimate_for({part_with(std::size_t{1} << 32U, size)}).is_reliable);
}

TEST_CASE("a sample begins no piece twice if the pieces run a user's code") {
  std::multiset<std::size_t> begun;
  const auto run_leaf = [&](std::size_t number) {
    begun.insert(number);
    return 1;
  };
  // The whole piece begins with its first smaller piece, and is always cut short.
  Plan::Part part{1, [&](const Assignment&) {
                    run_leaf(0);
                    throw Stopped();
                  }};
  part.split = [&](std::size_t, const Stop&) { return part_with(1, run_leaf); };
  Plan plan{{.rows = {RowDescription()}}, {part}};
  estimate_of(plan, {}, 1000, {});
  CHECK(begun.count(0) == 2);
  begun.clear();
  plan.user_code_counter = std::make_shared<std::atomic<std::uint64_t>>(0);
  CHECK(estimate_of(plan, {}, 1000, {}).is_reliable);
  CHECK(begun.count(0) == 1);
}

}  // namespace tfvs
