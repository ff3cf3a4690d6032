#include "tfvs/verify/runs/cycle_type.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "tfvs/core/error.hpp"
#include "tfvs/core/small_tournament.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {

CycleType::CycleType(const std::string& text) {
  if (text == "circulant") return;
  const auto lengths = io::parse_naturals(text);
  if (!lengths || lengths->empty())
    throw InputError("--symmetry takes cycle lengths such as 9,9,1, or circulant, and not " +
                     io::in_quotes(text));
  lengths_.assign(lengths->begin(), lengths->end());
  std::sort(lengths_.rbegin(), lengths_.rend());
  if (std::ranges::any_of(lengths_, [](std::size_t length) { return length % 2 == 0; }))
    throw InputError(
        "--symmetry needs odd lengths, since no automorphism of a tournament has an even cycle");
  if (lengths_[0] > SmallTournament::max_order || order() > SmallTournament::max_order)
    throw InputError(
        fmt::format("--symmetry takes at most {} vertices in all", SmallTournament::max_order));
}

CycleType CycleType::of(std::vector<std::size_t> lengths) {
  CycleType type("circulant");
  if (lengths.size() > 1) type.lengths_ = std::move(lengths);
  return type;
}

std::string CycleType::text() const {
  return lengths_.empty() ? "circulant" : fmt::format("{}", fmt::join(lengths_, ","));
}

std::optional<std::size_t> CycleType::order() const {
  if (lengths_.empty()) return std::nullopt;
  return std::accumulate(lengths_.begin(), lengths_.end(), std::size_t{0});
}

std::vector<std::size_t> CycleType::lengths_on(std::size_t order) const {
  if (lengths_.empty() && order % 2 == 1) return {order};
  return this->order() == order ? lengths_ : std::vector<std::size_t>();
}

}  // namespace tfvs::verify
