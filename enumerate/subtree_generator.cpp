// The depth-first walk of the generator. It prunes only by properties that every subtournament of a
// wanted tournament has too, so the chain of canonical parents of a wanted tournament is never cut.

#include "tfvs/enumerate/subtree_generator.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"

namespace tfvs::enumerate {

SubtreeGenerator::SubtreeGenerator(const HereditaryClass& tournaments, std::size_t order,
                                   ScoreRange scores, const Stop& stop)
    : class_(tournaments),
      order_(order),
      // Wins and losses only grow, so these two limits hold at every level.
      most_wins_(std::min(scores.most, order)),
      most_losses_(scores.least < order ? order - 1 - scores.least : 0),
      any_scores_(scores.least == 0 && scores.most + 1 >= order),
      counter_(stop) {
  if (class_.member_test) member_test_ = class_.member_test(stop);
  if (class_.parent_test) parent_test_ = class_.parent_test(stop);
}

std::uint64_t SubtreeGenerator::visit_from(const SmallTournament& root, const Visit& visit,
                                           const ChooseDescendants& choose) {
  visit_ = &visit;
  choose_ = choose;
  count_ = 0;
  root.order() == order_ ? visit(root) : start_at(root);
  return count_;
}

std::uint64_t SubtreeGenerator::count_from(const SmallTournament& root) {
  visit_ = nullptr;
  count_ = 0;
  if (root.order() == order_) return 1;
  start_at(root);
  return count_;
}

void SubtreeGenerator::start_at(const SmallTournament& root) {
  // The mean of both is (order - 1) / 2.
  if (2 * std::min(most_wins_, most_losses_) + 1 < order_) return;
  for (const Vertex v : Members(root.vertices())) {
    if (size_of(root.out(v)) > most_wins_ || size_of(root.in(v)) > most_losses_) return;
  }
  if (member_test_ && root.order() > 0 && !member_test_(root)) return;
  if (parent_test_ && root.order() > 0 && !parent_test_(root)) return;
  for (std::size_t n = 0; n < root.order() && !class_.filters.empty(); ++n) {
    const SmallTournament ancestor = root.induced(lowest_bits<Mask>(n));
    list_allowed(ancestor, Augmentation(ancestor, class_.numbering, counter_.budget()));
  }
  grow_as_chosen(root);
}

void SubtreeGenerator::grow_as_chosen(const SmallTournament& parent) {
  if (visit_ == nullptr || !choose_ || parent.order() == 0) return grow(parent);
  const Descendants choice = choose_(parent);
  if (choice == Descendants::skip) return;
  const Visit* const visit = visit_;
  if (choice == Descendants::count) visit_ = nullptr;
  grow(parent);
  visit_ = visit;
}

void SubtreeGenerator::grow(const SmallTournament& parent) {
  with_best_instructions([&] {
    counter_.tick(500);
    Augmentation augmentation(parent, class_.numbering, counter_.budget());
    const bool only_count = visit_ == nullptr && parent.order() + 1 == order_ && !member_test_;
    if (only_count && any_scores_ && class_.filters.empty()) {
      count_ += augmentation.count_children();
      return;
    }
    SmallTournament child;
    const auto take = [&](Mask beaten) {
      counter_.tick(20);
      if (only_count) {
        ++count_;
      } else {
        child.set_to_extension(parent, beaten);
        take_child(child);
      }
    };
    if (!class_.filters.empty()) {
      try_allowed(parent, augmentation, take);
    } else {
      try_all(parent, augmentation, take);
    }
  });
}

void SubtreeGenerator::take_child(const SmallTournament& child) {
  if (member_test_ && !member_test_(child)) return;
  if (child.order() < order_) {
    if (!parent_test_ || parent_test_(child)) grow_as_chosen(child);
  } else if (visit_ != nullptr) {
    (*visit_)(child);
  } else {
    ++count_;
  }
}

SubtreeGenerator::Demands SubtreeGenerator::demands_of(const SmallTournament& parent,
                                                       const Augmentation& augmentation) const {
  const std::size_t n = parent.order();
  return {augmentation.with_score(most_wins_),
          n > most_losses_ ? augmentation.with_score(n - 1 - most_losses_) : 0,
          n - std::min(n, most_losses_)};
}

// By rising score, and then as numbers.
template <class Take>
void SubtreeGenerator::try_all(const SmallTournament& parent, Augmentation& augmentation,
                               const Take& take) const {
  const Demands demands = demands_of(parent, augmentation);
  const std::size_t forced = size_of(demands.must_beat);
  for (std::size_t score = std::max(demands.least_score, forced);
       score <= std::min(augmentation.max_score(), most_wins_); ++score) {
    const Mask barred =
        demands.must_lose_to | (score == augmentation.max_score() ? augmentation.weakest() : 0);
    if ((barred & demands.must_beat) != 0) return;
    const auto pool = static_cast<NewVertex>(parent.vertices() & ~barred & ~demands.must_beat);
    all_subsets(pool, score - forced, [&](Mask chosen) {
      if (augmentation.accepts(chosen | demands.must_beat)) take(chosen | demands.must_beat);
      return true;
    });
  }
}

template <class Take>
void SubtreeGenerator::try_allowed(const SmallTournament& parent, Augmentation& augmentation,
                                   const Take& take) {
  list_allowed(parent, augmentation);
  const Demands demands = demands_of(parent, augmentation);
  const auto fits = [&](Mask beaten) {
    return (demands.must_beat & ~beaten) == 0 && (demands.must_lose_to & beaten) == 0 &&
           size_of(beaten) >= demands.least_score && size_of(beaten) <= most_wins_;
  };
  std::vector<NewVertex>& accepted = accepted_[parent.order()];
  accepted.clear();
  for (const NewVertex beaten : allowed_[parent.order()]) {
    if (augmentation.has_min_score(beaten) && (any_scores_ || fits(beaten)) &&
        augmentation.accepts(beaten)) {
      accepted.push_back(beaten);
    }
  }
  if (class_.numbering == Numbering::second && visit_ != nullptr) {
    std::ranges::sort(accepted, {},
                      [](Mask beaten) { return (std::uint64_t{size_of(beaten)} << 32U) | beaten; });
  }
  for (const Mask beaten : accepted) take(beaten);
}

void SubtreeGenerator::list_allowed(const SmallTournament& parent,
                                    const Augmentation& augmentation) {
  const std::size_t n = parent.order();
  std::vector<NewVertex>& list = allowed_[n];
  if (n == 0) {
    const bool none = std::ranges::any_of(class_.filters, &ExtensionFilter::forbids_single_vertex);
    return list.assign(none ? 0 : 1, 0);
  }
  // Every later vertex has minimum score when it is added, and that rises by at most one a level.
  const std::size_t levels_after = order_ - n - 1;
  const std::size_t score_limit =
      std::min(augmentation.max_score() + levels_after, (order_ - 1) / 2);
  list.resize(2 * allowed_[n - 1].size());
  std::size_t count = 0;
  for (const NewVertex inherited : allowed_[n - 1]) {
    for (const NewVertex beaten : {inherited, inherited | static_cast<NewVertex>(only(n - 1))}) {
      list[count] = beaten;
      count += static_cast<std::size_t>(levels_after == 0 ? augmentation.has_min_score(beaten)
                                                          : size_of(beaten) <= score_limit);
    }
  }
  list.resize(count);
  for (const auto& filter : class_.filters) filter->drop_forbidden(parent, list, counter_);
}

}  // namespace tfvs::enumerate
