// Stored runs record how many pieces of a gluing are done. So the lists of neighbourhoods, and the
// way in which their pairs are cut into pieces, must not change.

#include "tfvs/enumerate/gluing.hpp"

#include <algorithm>

#include "tfvs/core/stop_reasons.hpp"
#include "tfvs/enumerate/subtree_generator.hpp"

namespace tfvs::enumerate {
namespace {

// With more neighbourhoods on one side, there would be far too many pairs to glue.
constexpr std::size_t most_neighbourhoods = 300'000;
// The pairs of one greatest score get a piece each, as long as that makes no more pieces than this.
constexpr std::size_t wanted_pieces_of_a_case = 10'000;

enum class Side { out, in };

// Lists the tournaments on 0 to `max_order` vertices that the centre may have as its neighbourhood
// on this side. The result ends before the first order that has none. Throws TooLarge.
std::vector<Roots> neighbourhoods(const GluingRules& rules, Side side, std::size_t max_order,
                                  const Stop& stop) {
  const std::size_t last = std::min(max_order, Enumeration::max_order);
  const bool centre_wins = side == Side::out;
  const HereditaryClass::Test test = rules.test ? rules.test(stop) : nullptr;
  WorkCounter counter(stop);
  // The generator works depth first. Entry k has the patterns of the centre together with the first
  // k vertices of the tournament that is being extended.
  std::vector<ForbiddenPatterns> patterns(last + 1);
  std::vector<Mask> extension;
  const auto fits = [&](const SmallDigraph& t) {
    extension = {(t.out(t.order() - 1) << 1U) | (centre_wins ? 0U : 1U)};
    for (std::size_t k = t.order(); k-- > 0 && !extension.empty();)
      patterns[k].drop_matching(extension, counter);
    return !extension.empty() && (!test || test(with_centre(*TournamentView(t), centre_wins)));
  };
  std::vector<Roots> lists;
  std::size_t count = 0;
  const auto keep = [&](const SmallDigraph& t) {
    if (++count > most_neighbourhoods) throw TooLarge("gluing", "too many neighbourhoods");
    if (t.order() == lists.size()) lists.emplace_back(t.order());
    lists[t.order()].push_back(t);
    if (t.order() < last)
      rules.find_patterns(with_centre(*TournamentView(t), centre_wins), patterns[t.order()],
                          counter);
    return Descendants::visit;
  };
  if (test && !test(with_centre({}, centre_wins))) return lists;
  keep({});
  HereditaryClass fitting;
  fitting.numbering = Numbering::second;
  fitting.member_test = [&](const Stop&) { return fits; };
  if (last > 0) SubtreeGenerator(fitting, last, {}, stop).visit_from({}, keep, keep);
  if (last < max_order && lists.size() > last) throw TooLarge("gluing", "too large neighbourhoods");
  return lists;
}

}  // namespace

Gluing::Gluing(GluingRules rules, std::size_t order, const Stop& stop)
    : rules_(std::move(rules)), order_(order) {
  const std::size_t others = order - 1;
  if (rules_.scores.least > others / 2 || rules_.scores.most < order / 2) return;
  out_neighbourhoods_ =
      neighbourhoods(rules_, Side::out, std::min(rules_.scores.most, others), stop);
  // The greatest score is at least the mean, which is half of the other vertices.
  if (out_neighbourhoods_.size() <= order / 2) return;
  // The centre loses to at most half of the other vertices, so no larger in-neighbourhood is glued.
  // But the lists hold for every vertex. If they die out, that bounds the losses of every vertex.
  std::size_t least_score = rules_.scores.least;
  try {
    in_neighbourhoods_ = neighbourhoods(rules_, Side::in, others - least_score, stop);
    least_score = order - in_neighbourhoods_.size();
  } catch (const TooLarge&) {
    in_neighbourhoods_ = neighbourhoods(rules_, Side::in, others / 2, stop);
  }
  if (least_score > others / 2) return;

  const std::size_t arcs = order * others / 2;
  for (std::size_t score = order / 2; score < out_neighbourhoods_.size(); ++score) {
    if (others - score >= in_neighbourhoods_.size()) continue;
    // A vertex gets at least the wins that are left if all others have the greatest score.
    const std::size_t left = arcs - std::min(arcs, others * score);
    const std::size_t outs = out_neighbourhoods_[score].size();
    const std::size_t shares = std::clamp<std::size_t>(wanted_pieces_of_a_case / outs, 1,
                                                       in_neighbourhoods_[others - score].size());
    cases_.push_back({{std::max(least_score, left), score}, pieces_, shares});
    pieces_ += outs * shares;
  }
}

void Gluing::visit_piece(std::size_t piece, const Visit& visit, const Stop& stop) const {
  const Case& own = *(std::ranges::upper_bound(cases_, piece, {}, &Case::first_piece) - 1);
  const std::size_t nth = piece - own.first_piece;
  const Roots& ins = in_neighbourhoods_[order_ - 1 - own.scores.most];
  CrossArcs arcs(rules_, as_tournament(out_neighbourhoods_[own.scores.most][nth / own.shares]),
                 order_, own.scores, stop);
  for (std::size_t i = nth % own.shares; i < ins.size(); i += own.shares)
    arcs.glue(as_tournament(ins[i]), visit);
}

}  // namespace tfvs::enumerate
