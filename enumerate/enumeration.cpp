#include "tfvs/enumerate/enumeration.hpp"

#include <string>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/augmentation.hpp"
#include "tfvs/enumerate/extension_filter.hpp"

namespace tfvs {
namespace {

// Enough to keep many cores busy, and to lose little when a run is killed.
std::size_t wanted_pieces(std::size_t order) {
  return order <= 12 ? 2'000 : 15'000;
}

// Depth-first growth to one order. In a class with a filter, each level keeps the list of new
// vertices that are allowed there, and the next level only refines that list.
class Growth {
 public:
  Growth(const ExtensionFilter* filter, std::size_t order, const Enumeration::Visit& visit)
      : filter_(filter), order_(order), visit_(visit) {}

  void grow_from(const SmallTournament& root) {
    if (root.order() == order_) return visit_(root);
    if (filter_ != nullptr) {
      for (std::size_t n = 0; n < root.order(); ++n) {
        const SmallTournament ancestor = root.induced(lowest_bits<Mask>(n));
        list_allowed(ancestor, Augmentation(ancestor));
      }
    }
    grow(root);
  }

 private:
  [[gnu::noinline]] void grow(const SmallTournament& parent) {
    const Augmentation augmentation(parent);
    with_best_instructions([&] {
      for (const Mask beaten : new_vertices(parent, augmentation)) {
        if (!augmentation.has_min_score(beaten)) continue;
        const SmallTournament child = parent.extended(beaten);
        if (!augmentation.accepts(child)) continue;
        if (child.order() == order_) {
          visit_(child);
        } else {
          grow(child);
        }
      }
    });
  }

  const std::vector<Mask>& new_vertices(const SmallTournament& parent,
                                        const Augmentation& augmentation) {
    if (filter_ != nullptr) {
      list_allowed(parent, augmentation);
    } else {
      list_all(parent, augmentation);
    }
    return allowed_[parent.order()];
  }

  void list_all(const SmallTournament& parent, const Augmentation& augmentation) {
    std::vector<Mask>& list = allowed_[parent.order()];
    list.assign(1, 0);
    for (std::size_t score = 1; score <= std::min(augmentation.max_score(), parent.order() / 2);
         ++score) {
      for (Mask beaten = lowest_bits<Mask>(score); beaten <= parent.vertices();
           beaten = next_of_same_size(beaten)) {
        if (augmentation.has_min_score(beaten)) list.push_back(beaten);
      }
    }
  }

  void list_allowed(const SmallTournament& parent, const Augmentation& augmentation) {
    const std::size_t n = parent.order();
    std::vector<Mask>& list = allowed_[n];
    if (n == 0) return list.assign(filter_->forbids_single_vertex() ? 0 : 1, 0);
    // Every later vertex has minimum score when it is added, and that rises by at most one a level.
    const std::size_t levels_after = order_ - n - 1;
    const std::size_t score_limit =
        std::min(augmentation.max_score() + levels_after, (order_ - 1) / 2);
    list.resize(2 * allowed_[n - 1].size());
    std::size_t count = 0;
    for (const Mask inherited : allowed_[n - 1]) {
      for (const Mask beaten : {inherited, inherited | only(n - 1)}) {
        list[count] = beaten;
        count += static_cast<std::size_t>(levels_after == 0 ? augmentation.has_min_score(beaten)
                                                            : size_of(beaten) <= score_limit);
      }
    }
    list.resize(count);
    filter_->drop_forbidden(parent, list);
  }

  const ExtensionFilter* filter_;
  std::size_t order_;
  const Enumeration::Visit& visit_;
  std::array<std::vector<Mask>, Enumeration::max_order> allowed_;
};

}  // namespace

TournamentClass::TournamentClass(const Family& free_of)
    : filter_(std::make_shared<ExtensionFilter>(free_of)) {}

Enumeration::Enumeration(TournamentClass tournaments, std::size_t order)
    : class_(std::move(tournaments)), order_(order), roots_(1) {
  if (order > max_order) {
    throw InputError("enumeration goes up to " + std::to_string(max_order) + " vertices");
  }
  for (std::size_t n = 1; n < order && roots_.size() < wanted_pieces(order); ++n) {
    std::vector<SmallTournament> children;
    const Visit collect = [&](const SmallTournament& child) { children.push_back(child); };
    Growth(class_.filter(), n, collect).grow_from({});
    roots_ = std::move(children);
  }
}

void Enumeration::visit_piece(std::size_t piece, const Visit& visit) const {
  Growth(class_.filter(), order_, visit).grow_from(roots_[piece]);
}

void Enumeration::visit_all(const Visit& visit) const {
  for (std::size_t piece = 0; piece < pieces(); ++piece) visit_piece(piece, visit);
}

}  // namespace tfvs
