#include "tfvs/verify/jobs/recipe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/constructions.hpp"
#include "tfvs/enumerate/generate.hpp"
#include "tfvs/io/instance.hpp"

namespace tfvs::verify {
namespace {

void require_readable_order(std::size_t order) {
  if (order <= max_input_order) return;
  throw InputError(
      fmt::format("that makes {} vertices, and the limit is {}", order, max_input_order));
}

Tournament substitution(const std::vector<Tournament>& given) {
  std::vector<const Tournament*> parts;
  for (std::size_t i = 1; i < given.size(); ++i) parts.push_back(&given[i]);
  if (parts.size() == 1) parts.assign(given[0].order(), &given[1]);
  std::size_t order = 0;
  for (const Tournament* part : parts) order += part->order();
  require_readable_order(order);
  return enumerate::substituted(given.at(0), parts);
}

}  // namespace

Generated generated(const Recipe& recipe, Random& random) {
  const std::string& kind = recipe.kind;
  const auto refuse_if = [&](bool is_misplaced, const char* flag) {
    if (is_misplaced) throw InputError(flag + (" does not apply to " + kind));
  };
  refuse_if(recipe.noise && kind != "noisy" && kind != "local", "--noise");
  refuse_if(recipe.window && kind != "local", "--window");
  refuse_if(recipe.density && kind != "vertex-cover", "--density");
  refuse_if(recipe.steps && kind != "circulant", "--steps");
  if (kind == "substitute") return {substitution(recipe.ingredients)};

  const std::size_t order = recipe.order;
  require_readable_order(order);
  if (kind == "transitive") return {enumerate::transitive_tournament(order)};
  if (kind == "circulant")
    return {
        enumerate::circulant_tournament(order, recipe.steps.value_or(std::vector<std::size_t>()))};
  if (kind == "uniform") return {enumerate::uniform_tournament(order, random)};
  if (kind == "paley") return {enumerate::paley_tournament(order)};
  if (kind == "t7-free") return {enumerate::t7_free_tournament(order, random)};
  if (kind == "noisy")
    return {enumerate::noisy_order(order, recipe.noise.value_or(0.05), order, random)};
  if (kind == "local") {
    return {enumerate::noisy_order(order, recipe.noise.value_or(0.3), recipe.window.value_or(10),
                                   random)};
  }
  if (kind != "vertex-cover")
    throw InputError(fmt::format("the kind must be one of {}", fmt::join(recipe_kinds, ", ")));
  enumerate::Planted planted =
      enumerate::vertex_cover_tournament(order, recipe.density.value_or(0.1), random);
  return {std::move(planted.tournament), planted.optimum};
}

}  // namespace tfvs::verify
