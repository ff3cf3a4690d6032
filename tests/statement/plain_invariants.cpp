#include "statement/plain_invariants.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs {
namespace {

using Sets = std::vector<std::uint64_t>;

// The most of `sets` that are disjoint.
std::size_t most_disjoint(const Sets& sets, std::size_t from = 0, std::uint64_t used = 0) {
  if (from == sets.size()) return 0;
  const std::size_t without = most_disjoint(sets, from + 1, used);
  if ((sets[from] & used) != 0) return without;
  return std::max(without, 1 + most_disjoint(sets, from + 1, used | sets[from]));
}

std::size_t fewest_meeting_all(const Sets& sets, std::uint64_t chosen = 0) {
  for (const std::uint64_t set : sets) {
    if ((set & chosen) != 0) continue;
    std::size_t fewest = SIZE_MAX;
    for (const std::size_t member : Members(set)) {
      fewest = std::min(fewest, fewest_meeting_all(sets, chosen | (std::uint64_t{1} << member)));
    }
    return fewest;
  }
  return size_of(chosen);
}

// The textbook tableau method with Bland's rule, on the packing LP.
Rational packing_value(std::size_t n, const Sets& sets) {
  const std::size_t last = sets.size() + n;
  std::vector<std::vector<Rational>> rows(n + 1, std::vector<Rational>(last + 1));
  std::vector<std::size_t> basic;
  for (Vertex v = 0; v < n; ++v) {
    for (std::size_t j = 0; j < sets.size(); ++j)
      rows[v][j] = static_cast<unsigned>(sets[j] >> v) & 1U;
    rows[v][basic.emplace_back(sets.size() + v)] = rows[v][last] = 1;
  }
  for (std::size_t j = 0; j < sets.size(); ++j) rows[n][j] = size_of(sets[j]) == 3 ? -1 : -3;
  while (true) {
    std::size_t j = 0;
    while (j < last && rows[n][j] >= 0) ++j;
    if (j == last) return rows[n][last];
    const auto ratio = [&](std::size_t i) {
      return std::pair(Rational(rows[i][last] / rows[i][j]), basic[i]);
    };
    std::size_t pivot = n;
    for (std::size_t i = 0; i < n; ++i) {
      if (rows[i][j] > 0 && (pivot == n || ratio(i) < ratio(pivot))) pivot = i;
    }
    basic[pivot] = j;
    const Rational scale = rows[pivot][j];
    for (Rational& entry : rows[pivot]) entry /= scale;
    for (std::size_t i = 0; i <= n; ++i) {
      const Rational factor = rows[i][j];
      if (i == pivot || factor == 0) continue;
      for (std::size_t k = 0; k <= last; ++k) rows[i][k] -= factor * rows[pivot][k];
    }
  }
}

class Plain {
 public:
  explicit Plain(const SmallTournament& t) : t_(t), n_(t.order()), all_(t.vertices()) {
    for (Mask set = 0; set <= all_; ++set) {
      const auto wins_once = [&](Vertex v) { return size_of(t.out(v) & set) == 1; };
      if (size_of(set) == 3 && those(set, wins_once) == set) triangles_.push_back(set);
    }
    from_scores();
    from_paths();
    from_transitive_sets();
    from_other_sets();
    from_triangles();
    from_orders();
    from_solvers();
  }

  PlainValues values;

 private:
  template <class Test>
  static Mask those(Mask set, const Test& test) {
    Mask found = 0;
    for (const Vertex v : Members(set)) found |= test(v) ? only(v) : 0;
    return found;
  }

  void number(const std::string& name, std::size_t value) { values[name] = std::to_string(value); }
  void truth(const char* name, bool value) { values[name] = value ? "true" : "false"; }

  bool acyclic(Mask set) const {
    return std::ranges::none_of(triangles_, [&](auto triangle) { return (triangle & ~set) == 0; });
  }
  bool beats_all(Mask winners, Mask losers) const {
    return those(winners, [&](Vertex v) { return (losers & ~t_.out(v)) == 0; }) == winners;
  }
  Mask within_steps(Vertex from, std::size_t steps) const {
    Mask reached = only(from);
    for (; steps > 0; --steps) {
      reached |= those(all_, [&](Vertex v) { return (t_.in(v)&reached) != 0; });
    }
    return reached;
  }

  void from_scores() {
    const std::vector<std::size_t> scores = score_sequence(t_);
    number("n", n_);
    number("min_score", scores.front());
    number("max_score", scores.back());
    truth("regular", scores.front() == scores.back());
    Mask shared = 0;
    for (Vertex v = 0; v < n_; ++v) {
      for (const Vertex u : Members(t_.out(v))) shared |= only(size_of(t_.out(u) & t_.out(v)));
    }
    truth("doubly_regular", scores.front() == scores.back() && size_of(shared) <= 1);
    values["copeland"] =
        listing(those(all_, [&](Vertex v) { return size_of(t_.out(v)) == scores.back(); }));
  }

  void from_paths() {
    const Mask top = those(all_, [&](Vertex v) { return within_steps(v, n_) == all_; });
    values["top_cycle"] = listing(top);
    values["kings"] = listing(those(all_, [&](Vertex v) { return within_steps(v, 2) == all_; }));
    values["uncovered"] = listing(those(all_, [&](Vertex v) {
      return those(t_.in(v), [&](Vertex u) { return beats_all(only(u), t_.out(v)); }) == 0;
    }));
    truth("strong", top == all_);
    Mask sizes = 0;
    for (Vertex v = 0; v < n_; ++v) sizes |= only(size_of(within_steps(v, n_)));
    number("components", size_of(sizes));
  }

  void from_transitive_sets() {
    std::size_t largest = 0;
    std::size_t maximal = 0;
    Mask banks = 0;
    std::vector<std::size_t> colours(all_ + 1, n_);
    colours[0] = 0;
    for (Mask set = 1; set <= all_; ++set) {
      if (!acyclic(set)) continue;
      largest = std::max(largest, size_of(set));
      for (Mask other = 0; other <= all_; ++other) {
        colours[other | set] = std::min(colours[other | set], colours[other] + 1);
      }
      if (those(all_ & ~set, [&](Vertex v) { return acyclic(set | only(v)); }) != 0) continue;
      ++maximal;
      banks |= those(set, [&](Vertex v) { return (t_.in(v)&set) == 0; });
    }
    number("max_transitive", largest);
    number("fvs", n_ - largest);
    number("minimal_fvs_count", maximal);
    number("dichromatic", colours[all_]);
    values["banks"] = listing(banks);
    truth("transitive", acyclic(all_));
    truth("locally_transitive",
          those(all_, [&](Vertex v) { return acyclic(t_.out(v)) && acyclic(t_.in(v)); }) == all_);
  }

  bool is_plain_hero(Mask set) const {
    for (Mask a = (set - 1) & set; a != 0; a = (a - 1) & set) {
      if (beats_all(a, set & ~a)) return is_plain_hero(a) && is_plain_hero(set & ~a);
    }
    for (Mask a = (set - 1) & set; a != 0; a = (a - 1) & set) {
      for (Mask b = set & ~a; b != 0; b = (b - 1) & set & ~a) {
        const Mask c = set & ~a & ~b;
        const bool fits = (size_of(b) == 1 && acyclic(c)) || (size_of(c) == 1 && acyclic(b));
        if (c != 0 && fits && beats_all(a, b) && beats_all(b, c) && beats_all(c, a) &&
            is_plain_hero(a))
          return true;
      }
    }
    return size_of(set) == 1;
  }

  void from_other_sets() {
    std::size_t domination = n_;
    bool prime = n_ >= 3;
    for (Mask set = 1; set < all_; ++set) {
      const Mask beaten = those(all_ & ~set, [&](Vertex v) { return (t_.in(v)&set) != 0; });
      if ((set | beaten) == all_) domination = std::min(domination, size_of(set));
      if (size_of(set) > 1 && beats_all(set, beaten)) prime = false;
    }
    number("domination", domination);
    truth("prime", prime);
    truth("hero", is_plain_hero(all_));
  }

  void from_triangles() {
    Sets as_arcs;
    for (const std::uint64_t triangle : triangles_) {
      std::uint64_t& arcs = as_arcs.emplace_back();
      for (const Vertex v : Members(triangle)) arcs |= (t_.out(v) & triangle) << (8 * v);
    }
    number("triangles", triangles_.size());
    number("triangle_packing", most_disjoint(triangles_));
    number("triangle_arc_packing", most_disjoint(as_arcs));
    number("triangle_arc_cover", fewest_meeting_all(as_arcs));
    values["triangle_lp"] = packing_value(n_, triangles_).get_str();
    Sets with_t7 = triangles_;
    if (n_ == 7 && std::stoi(values["max_transitive"]) < 5) with_t7.push_back(all_);
    values["t7_lp"] = packing_value(n_, with_t7).get_str();
  }

  void from_orders() {
    const Mask* const rows = t_.rows().data();
    Vertex order[] = {0, 1, 2, 3, 4, 5, 6};
    std::size_t paths = 0;
    std::size_t automorphisms = 0;
    Mask images_of_first = 0;
    bool self_converse = false;
    std::map<std::size_t, Mask> tops;
    do {
      std::size_t backward = 0;
      std::size_t changed = 0;
      std::size_t steps = 0;
      for (std::size_t j = 0; j < n_; ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          const Mask forward = (rows[order[i]] >> order[j]) & 1U;
          backward += 1 - forward;
          changed += forward ^ ((rows[i] >> j) & 1U);
          if (i + 1 == j) steps += forward;
        }
      }
      if (steps + 1 == n_) ++paths;
      if (changed == 0) ++automorphisms;
      if (changed == 0) images_of_first |= only(order[0]);
      self_converse |= changed == n_ * (n_ - 1) / 2;
      if (tops.empty() || backward <= tops.begin()->first) tops[backward] |= only(order[0]);
    } while (std::next_permutation(order, order + n_));
    number("hamiltonian_paths", paths);
    number("automorphisms", automorphisms);
    number("fas", tops.begin()->first);
    values["slater"] = listing(tops.begin()->second);
    truth("self_converse", self_converse);
    truth("vertex_transitive", images_of_first == all_);
  }

  // An algorithm is its own definition, apart from the exact ones.
  void from_solvers() {
    const Tournament canonical = enumerate::canonical_form(t_).to_tournament();
    for (const Algorithm algorithm : all_algorithms()) {
      std::string& value = values["removes(\"" + std::string(name_of(algorithm)) + "\")"];
      try {
        value = searches(algorithm)
                    ? values["fvs"]
                    : std::to_string(
                          solve(canonical, unit_weights(n_), {algorithm}).removed.members().size());
      } catch (const MetT7&) {
        value = "none";
      }
    }
  }

  const SmallTournament& t_;
  std::size_t n_;
  Mask all_;
  Sets triangles_;
};

}  // namespace

PlainValues plain_invariants(const SmallTournament& t) {
  PlainValues values = Plain(t).values;
  values.merge(plain_winners(t));
  values.merge(plain_orders(t));
  values.merge(plain_digraph_invariants(t, false));
  return values;
}

}  // namespace tfvs
