#include "tfvs/enumerate/cycle_layout.hpp"

#include <numeric>
#include <span>
#include <utility>

namespace tfvs::enumerate {
namespace {

using Cycle = CycleLayout::Cycle;

// Goes through the relabellings of `other` that keep the group of σ: a power of σ stands for σ,
// cycles of one length change places, and each cycle is turned. It gives one up as soon as its word
// differs from that of `t`.
class Relabellings {
 public:
  enum class Wanted { smaller_word, equal_word };

  Relabellings(std::span<const Cycle> cycles, const SmallTournament& t,
               const SmallTournament& other, const Permutation& listed, Wanted wanted,
               WorkCounter& counter)
      : cycles_(cycles),
        t_(t),
        other_(other),
        listed_(listed),
        wanted_(wanted),
        counter_(counter) {}

  bool finds_one() {
    for (const std::size_t power : cycles_.back().powers) {
      if (continues(0, 0, power)) return true;
    }
    return false;
  }

 private:
  bool continues(std::size_t index, Mask used, std::size_t power) {
    if (index == cycles_.size()) return wanted_ == Wanted::equal_word;
    const Cycle& cycle = cycles_[index];
    counter_.tick(20 * cycles_.size());
    // Further turns are made by powers of σ that fix the earlier cycles.
    const std::size_t turns = cycle.length == 1 ? 1 : std::gcd(cycle.length, cycle.period_before);
    for (const std::size_t source : Members(lowest_bits<Mask>(cycles_.size()) & ~used)) {
      for (std::size_t turn = 0; turn < turns && cycles_[source].length == cycle.length; ++turn) {
        map_onto(cycle, cycles_[source], turn, power);
        const int sign = compare(cycle);
        if (sign < 0 && wanted_ == Wanted::smaller_word) return true;
        if (sign == 0 && continues(index + 1, used | only(source), power)) return true;
      }
    }
    return false;
  }

  void map_onto(const Cycle& cycle, const Cycle& source, std::size_t place, std::size_t power) {
    const std::size_t step = cycle.length == 1 ? 0 : power % cycle.length;
    for (std::size_t i = 0; i < cycle.length; ++i) {
      image_[cycle.first + i] = listed_[source.first + place];
      place += step - (place + step >= cycle.length ? cycle.length : 0);
    }
  }

  int compare(const Cycle& cycle) const {
    for (const Vertex target : cycle.targets) {
      const bool wins = t_.has_arc(cycle.first, target);
      if (other_.has_arc(image_[cycle.first], image_[target]) != wins) return wins ? -1 : 1;
    }
    return 0;
  }

  std::span<const Cycle> cycles_;
  const SmallTournament& t_;
  const SmallTournament& other_;
  const Permutation& listed_;
  Wanted wanted_;
  WorkCounter& counter_;
  Permutation image_{};
};

}  // namespace

CycleLayout::CycleLayout(const std::vector<std::size_t>& lengths) {
  Vertex first = 0;
  for (const std::size_t length : lengths) {
    Cycle cycle{.first = first, .length = length, .period_before = period_};
    for (std::size_t step = 1; 2 * step < length; ++step) cycle.targets.push_back(first + step);
    for (const Cycle& earlier : cycles_) {
      for (std::size_t i = 0; i < std::gcd(length, earlier.length); ++i)
        cycle.targets.push_back(earlier.first + i);
    }
    period_ = std::lcm(period_, length);
    for (std::size_t power = 1; power <= period_; ++power) {
      if (std::gcd(power, period_) == 1) cycle.powers.push_back(power);
    }
    cycles_.push_back(std::move(cycle));
    first += length;
  }
}

SmallTournament CycleLayout::extended(const SmallTournament& t, const Cycle& next,
                                      std::uint64_t word) const {
  const auto takes_bit = [&] { return (std::exchange(word, word >> 1U) & 1U) != 0; };
  Mask beaten = 0;
  for (std::size_t step = 1; 2 * step < next.length; ++step)
    beaten |= only(next.first + (takes_bit() ? step : next.length - step));
  Mask lasts = only(next.first + next.length - 1);
  const std::span earlier_cycles(cycles_.data(), &next);
  for (const Cycle& earlier : earlier_cycles) {
    const std::size_t orbits = std::gcd(next.length, earlier.length);
    for (std::size_t i = 0; i < orbits; ++i) {
      if (!takes_bit()) continue;
      for (std::size_t place = i; place < earlier.length; place += orbits)
        beaten |= only(earlier.first + place);
    }
    lasts |= only(earlier.first + earlier.length - 1);
  }
  // Each further vertex of the cycle beats the images under σ of those that the one before it
  // beats.
  SmallTournament larger = t;
  for (std::size_t i = 0; i < next.length; ++i) {
    larger.set_to_extension(larger, beaten & larger.vertices());
    Mask images = (beaten & ~lasts) << 1U;
    for (const Cycle& cycle : std::span(cycles_.data(), &next + 1))
      images |= ((beaten >> (cycle.first + cycle.length - 1)) & 1U) << cycle.first;
    beaten = images;
  }
  return larger;
}

bool CycleLayout::has_least_word(const SmallTournament& t, std::size_t count,
                                 WorkCounter& counter) const {
  static constexpr Permutation identity = [] {
    Permutation places{};
    std::iota(places.begin(), places.end(), std::uint8_t{0});
    return places;
  }();
  return !Relabellings(std::span(cycles_).first(count), t, t, identity,
                       Relabellings::Wanted::smaller_word, counter)
              .finds_one();
}

bool CycleLayout::matches(const SmallTournament& t, const SmallTournament& other,
                          const Permutation& listed, WorkCounter& counter) const {
  return Relabellings(cycles_, t, other, listed, Relabellings::Wanted::equal_word, counter)
      .finds_one();
}

}  // namespace tfvs::enumerate
