// Cuts the generation of one order into pieces. Each digraph descends from exactly one root on a
// fixed smaller order, so the roots' subtrees can be worked on apart and together hold each class
// once.

#include "tfvs/enumerate/enumeration.hpp"

#include <numeric>
#include <string>

#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/digraph_generator.hpp"
#include "tfvs/enumerate/subtree_generator.hpp"

namespace tfvs::enumerate {
namespace {

// Enough to keep many cores busy, and to lose little when a run is killed.
std::size_t wanted_pieces(std::size_t order) {
  return order <= 12 ? 2'000 : 15'000;
}

}  // namespace

std::uint64_t generate_from(const SmallDigraph& root, const HereditaryClass& members,
                            std::size_t order, ScoreRange scores, const Stop& stop,
                            const Visit& visit, const ChooseDescendants& choose) {
  if (members.kind != DigraphClass::tournament) {
    const std::uint64_t count = DigraphGenerator(members, order, stop).visit_from(root, visit);
    return visit ? 0 : count;
  }
  SubtreeGenerator generator(members, order, scores, stop);
  const TournamentView t(root);
  return visit ? generator.visit_from(*t, visit, choose) : generator.count_from(*t);
}

// Steps of the golden ratio spread most evenly.
std::size_t scattered(std::size_t nth, std::size_t pieces) {
  std::size_t step = pieces * 618'034 / 1'000'000;
  while (std::gcd(step, pieces) != 1) ++step;
  return (nth + 1) * step % pieces;
}

void Roots::push_back(const SmallDigraph& digraph) {
  for (Vertex v = 0; v < order_; ++v) rows_.push_back(static_cast<NewVertex>(digraph.out(v)));
  ++size_;
}

SmallDigraph Roots::operator[](std::size_t index) const {
  SmallDigraph::Rows rows{};
  for (Vertex v = 0; v < order_; ++v) rows[v] = rows_[index * order_ + v];
  return {rows, order_};
}

RootLevels::RootLevels(HereditaryClass members, const Stop& stop)
    : class_(std::move(members)), stop_(stop) {}

const RootLevels::Level& RootLevels::level(std::size_t order, const Stop& stop) {
  while (levels_.size() <= order) {
    Roots members(levels_.size());
    if (levels_.empty() || !levels_.back()->empty()) {
      generate_from({}, class_, levels_.size(), {}, stop,
                    std::bind_front(&Roots::push_back, &members));
    }
    levels_.push_back(std::make_shared<Roots>(std::move(members)));
  }
  return levels_[order];
}

RootLevels::Level RootLevels::roots_for(std::size_t order, const Stop& stop) {
  if (order > Enumeration::max_order) {
    throw InputError("enumeration goes up to " + std::to_string(Enumeration::max_order) +
                     " vertices");
  }
  std::size_t n = 0;
  while (n + 1 < order && level(n, stop)->size() < wanted_pieces(order)) ++n;
  return level(n, stop);
}

std::optional<std::size_t> RootLevels::extinction_up_to(std::size_t max_order, const Stop& stop) {
  max_order = std::min(max_order, Enumeration::max_order);
  for (std::size_t n = 1; n <= max_order && level(n - 1, stop)->size() < wanted_pieces(max_order);
       ++n) {
    if (level(n, stop)->empty()) return n;
  }
  return std::nullopt;
}

std::size_t RootLevels::first_order_beyond(std::uint64_t count, std::size_t max_order) {
  for (std::size_t n = 1; n < max_order; ++n) {
    const std::uint64_t members = generate_from({}, class_, n, {}, stop_);
    if (members == 0 || members > count) return n;
  }
  return max_order;
}

Enumeration::Enumeration(HereditaryClass members, std::size_t order)
    : class_(std::move(members)), order_(order), roots_(RootLevels(class_).roots_for(order)) {}

Enumeration::Enumeration(RootLevels& levels, std::size_t order, const Pruning& pruning)
    : class_(levels.members()),
      order_(order),
      scores_(pruning.scores),
      roots_(levels.roots_for(order)) {
  class_.member_test = both(class_.member_test, pruning.member_test);
  class_.parent_test = both(pruning.parent_test, class_.parent_test);
}

std::uint64_t Enumeration::visit_piece(std::size_t piece, const Visit& visit, const Stop& stop,
                                       const ChooseDescendants& choose) const {
  return generate_from((*roots_)[piece], class_, order_, scores_, stop, visit, choose);
}

std::uint64_t Enumeration::count_piece(std::size_t piece, const Stop& stop) const {
  return generate_from((*roots_)[piece], class_, order_, scores_, stop);
}

Enumeration Enumeration::split(std::size_t piece, const Stop& stop) const {
  Roots children(roots_->order() + 1);
  const auto keep = [&](const SmallDigraph& digraph) {
    if (digraph.order() < children.order()) return Descendants::visit;
    children.push_back(digraph);
    return Descendants::skip;
  };
  // The generator of tournaments prunes by the final order, so it is given that and then cut short.
  const std::size_t order = class_.kind == DigraphClass::tournament ? order_ : children.order();
  generate_from((*roots_)[piece], class_, order, scores_, stop, keep, keep);
  Enumeration finer = *this;
  finer.roots_ = std::make_shared<Roots>(std::move(children));
  return finer;
}

void Enumeration::visit_all(const Visit& visit, const Stop& stop) const {
  for (std::size_t piece = 0; piece < pieces(); ++piece) visit_piece(piece, visit, stop);
}

}  // namespace tfvs::enumerate
