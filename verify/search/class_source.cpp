#include <algorithm>

#include "tfvs/enumerate/small_members.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

DigraphList every_member(DigraphClass kind, std::size_t max_order, const Stop& stop) {
  constexpr std::size_t members_per_piece = 16;
  using enumerate::SmallMembers;
  // From the top, so that an order that is too large is refused at once.
  auto lists = std::make_shared<std::vector<SmallMembers>>();
  for (std::size_t order = max_order; order > 0; --order) {
    for (std::size_t side = kind == DigraphClass::bipartite ? order / 2 + 1 : 1; side-- > 0;)
      lists->emplace(lists->begin(), kind, order, side, stop);
  }
  const auto pieces_of = [](const SmallMembers& list) {
    return (list.size() + members_per_piece - 1) / members_per_piece;
  };
  DigraphList source;
  for (const SmallMembers& list : *lists) source.pieces += pieces_of(list);
  source.members_of = [=](std::size_t piece) {
    auto list = lists->begin();
    for (; piece >= pieces_of(*list); ++list) piece -= pieces_of(*list);
    std::vector<Digraph> members;
    const std::size_t end = std::min(list->size(), (piece + 1) * members_per_piece);
    for (std::size_t i = piece * members_per_piece; i < end; ++i) members.push_back((*list)[i]);
    return members;
  };
  return source;
}

}  // namespace tfvs::verify
