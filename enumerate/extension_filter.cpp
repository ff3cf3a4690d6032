// Keeps a growing tournament free of a family. Each level of the search holds the ways to add a
// vertex that form no forbidden copy. The next level need only test the copies through its own
// newest vertex, since all others were ruled out above it. For small members, tables decide many
// candidates at once.

#include "tfvs/enumerate/extension_filter.hpp"

#include <algorithm>
#include <numeric>

#include "tfvs/core/cpu.hpp"

namespace tfvs::enumerate {
namespace {

using Table = ExtensionFilter::Table;

constexpr std::size_t min_table_order = 3;
constexpr std::size_t max_table_order = 7;
// No enumerated tournament has a vertex 31, so that bit can mark a candidate as forbidden.
constexpr NewVertex forbidden_mark = NewVertex{1} << 31U;

constexpr std::size_t pairs_among(std::size_t count) {
  return count * (count - 1) / 2;
}

void enter_every_labelling(const SmallTournament& member, Table& table) {
  std::vector<Vertex> labels(table.order);
  std::iota(labels.begin(), labels.end(), 0);
  const std::size_t code_bits = pairs_among(table.order - 1);
  do {
    std::size_t code = 0;
    for (std::size_t later = 1; later < table.order; ++later) {
      for (std::size_t earlier = 0; earlier < later; ++earlier) {
        code |= static_cast<std::size_t>(member.has_arc(labels[later], labels[earlier]))
                << (pairs_among(later) + earlier);
      }
    }
    table.completions[code & lowest_bits<std::size_t>(code_bits)] |= std::uint64_t{1}
                                                                     << (code >> code_bits);
    table.can_complete[code & (table.can_complete.size() - 1)] = 1;
  } while (std::next_permutation(labels.begin(), labels.end()));
}

// The generator rests on these tables, so their few small members are grown in the plain way.
std::vector<SmallTournament> small_members(const Family& family) {
  if (!family.rule()) return family.listed_tournaments();
  const auto [order, transitive] = *family.rule();
  std::vector<SmallTournament> level{SmallTournament::transitive(1)};
  for (std::size_t size = 1; size < order; ++size) {
    std::vector<SmallTournament> next;
    for (const SmallTournament& t : level) {
      for (Mask beaten = 0; beaten <= t.vertices(); ++beaten) {
        const SmallTournament larger = t.extended(beaten);
        if (larger.order() - min_fvs_size(larger) < transitive) next.push_back(larger);
      }
    }
    level = as_catalogue(std::move(next));
  }
  return level;
}

Table table_for(const Family& family, std::size_t order) {
  Table table{order, std::vector<std::uint64_t>(std::size_t{1} << pairs_among(order - 1)),
              std::vector<std::uint8_t>(std::size_t{1} << pairs_among(order - 2))};
  for (const SmallTournament& member : small_members(family)) {
    if (member.order() == order) enter_every_labelling(member, table);
  }
  return table;
}

// Walks the sets of Size vertices through the last vertex of t. One look-up per set says which
// arc patterns complete it to a member, and all candidates are then tried side by side.
template <std::size_t Size>
class SubsetWalk {
 public:
  SubsetWalk(const SmallTournament& t, const Table& table, std::vector<NewVertex>& candidates)
      : t_(t), table_(table), candidates_(candidates) {}

  void run() { choose<0>(t_.order() - 1, 0, 0, Arcs{}); }

 private:
  // For each vertex, bit i says whether it beats the i-th chosen vertex.
  using Arcs = std::array<std::uint8_t, new_vertex_bits>;

  template <std::size_t Depth>
  void choose(Vertex v, Vertex next_from, std::size_t code, const Arcs& arcs) {
    chosen_[Depth] = static_cast<NewVertex>(v);
    code |= std::size_t{arcs[v]} << pairs_among(Depth);
    if constexpr (Depth + 1 == Size) {
      if (const std::uint64_t completions = table_.completions[code]) mark(completions);
    } else {
      if (Depth + 2 == Size && table_.can_complete[code] == 0) return;
      Arcs deeper;
      for (std::size_t u = 0; u < deeper.size(); ++u) {
        deeper[u] = static_cast<std::uint8_t>(arcs[u] | (beats_[v][u] & (1U << Depth)));
      }
      for (Vertex next = next_from; next + Size - Depth <= t_.order(); ++next) {
        choose<Depth + 1>(next, next + 1, code, deeper);
      }
    }
  }

  void mark(std::uint64_t completions) {
    const auto low = static_cast<NewVertex>(completions);
    const auto high = static_cast<NewVertex>(completions >> 32U);
    const std::array<NewVertex, Size> chosen = chosen_;
    for (NewVertex& candidate : candidates_) {
      NewVertex pattern = 0;
      for (NewVertex i = 0; i < Size; ++i) pattern |= ((candidate >> chosen[i]) & 1U) << i;
      candidate |= ((pattern < 32 ? low : high) >> (pattern & 31U)) << 31U;
    }
  }

  // beats_[v][u] is all ones if u beats v.
  static std::array<Arcs, new_vertex_bits> spread(const SmallTournament& t) {
    std::array<Arcs, new_vertex_bits> bytes;
    for (Vertex v = 0; v < t.order(); ++v) {
      const auto winners = static_cast<NewVertex>(t.in(v));
      for (NewVertex u = 0; u < new_vertex_bits; ++u) {
        bytes[v][u] = static_cast<std::uint8_t>(0U - ((winners >> u) & 1U));
      }
    }
    return bytes;
  }

  const SmallTournament& t_;
  const Table& table_;
  std::vector<NewVertex>& candidates_;
  const std::array<Arcs, new_vertex_bits> beats_ = spread(t_);
  std::array<NewVertex, Size> chosen_{};
};

template <std::size_t Order = max_table_order>
void mark_forbidden(const SmallTournament& t, const Table& table,
                    std::vector<NewVertex>& candidates) {
  if (table.order == Order) {
    with_best_instructions([&] { SubsetWalk<Order - 1>(t, table, candidates).run(); });
  } else if constexpr (Order > min_table_order) {
    mark_forbidden<Order - 1>(t, table, candidates);
  }
}

// Goes through the sets of `table.order` - 1 vertices that begin with the vertices in
// `chosen`, whose arcs are `code`, and go on with vertices of `rest`.
void add_completions(const SmallTournament& t, const Table& table, std::vector<Vertex>& chosen,
                     std::size_t code, Mask rest, ForbiddenPatterns& patterns,
                     WorkCounter& counter) {
  const std::size_t count = chosen.size();
  counter.tick(10);
  if (count + 2 == table.order && table.can_complete[code] == 0) return;
  if (count + 1 == table.order) {
    for (const std::size_t places : Members(table.completions[code])) {
      counter.tick(20);
      Mask among = 0;
      Mask beaten = 0;
      for (std::size_t i = 0; i < count; ++i) {
        among |= only(chosen[i]);
        beaten |= ((places >> i) & 1U) << chosen[i];
      }
      patterns.add(among, beaten);
    }
    return;
  }
  for (const Vertex v : Members(rest)) {
    rest &= ~only(v);
    std::size_t wins = 0;
    for (std::size_t i = 0; i < count; ++i) wins |= ((t.out(v) >> chosen[i]) & 1U) << i;
    chosen.push_back(v);
    add_completions(t, table, chosen, code | (wins << pairs_among(count)), rest, patterns, counter);
    chosen.pop_back();
  }
}

}  // namespace

ExtensionFilter::ExtensionFilter(Family family) : family_(std::move(family)) {
  for (const std::size_t order : family_.orders()) {
    if (order >= min_table_order && order <= max_table_order) {
      tables_.push_back(table_for(family_, order));
    } else if (order > 1) {
      untabled_orders_.push_back(order);
    }
  }
}

bool ExtensionFilter::forbids_single_vertex() const {
  return family_.has_member(SmallTournament().extended(0), only(0));
}

void ExtensionFilter::drop_forbidden(const SmallTournament& t, std::vector<NewVertex>& candidates,
                                     WorkCounter& counter) const {
  counter.tick(candidates.size() << (t.order() / 2));
  // Whole vectors of candidates spare the compiler's scalar loop for the remainder.
  candidates.resize((candidates.size() + 7) / 8 * 8, forbidden_mark);
  for (const Table& table : tables_) {
    if (table.order <= t.order() + 1) mark_forbidden(t, table, candidates);
  }
  std::erase_if(candidates, [&](Mask candidate) {
    return (candidate & forbidden_mark) != 0 ||
           (!untabled_orders_.empty() && forms_large_member(t, candidate, counter));
  });
}

void ExtensionFilter::add_patterns(const SmallTournament& t, ForbiddenPatterns& patterns,
                                   WorkCounter& counter) const {
  std::vector<Vertex> chosen{t.order() - 1};
  for (const Table& table : tables_)
    add_completions(t, table, chosen, 0, t.vertices() >> 1U, patterns, counter);
}

bool ExtensionFilter::forms_large_member(const SmallTournament& t, Mask candidate,
                                         WorkCounter& counter) const {
  const SmallTournament larger = t.extended(candidate);
  const Mask last = only(t.order() - 1);
  const Mask last_two = last | only(t.order());
  for (const std::size_t order : untabled_orders_) {
    if (order > larger.order()) break;
    for (Mask others = lowest_bits<Mask>(order - 2); others < last;
         others = next_of_same_size(others)) {
      counter.tick(10 * order);
      if (family_.has_member(larger, others | last_two, counter.budget())) return true;
      if (others == 0) break;
    }
  }
  return false;
}

}  // namespace tfvs::enumerate
