// Each step turns a problem into a smaller one and gains something, such that
// optimum(before) ≥ gain + optimum(after), unless a case that it has set aside is lighter.

#include "tfvs/verify/judge/proof/proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/judge/proof/problem.hpp"

namespace tfvs::judge {
namespace {

// So that the count of memory also keeps the recursion within the stack.
constexpr std::size_t least_bytes_of_a_level = std::size_t{512} << 10U;

class Derivation {
 public:
  Derivation(Problem problem, Steps& steps) : problem_(std::move(problem)), steps_(steps) {}

  Weight bound() && {
    const std::size_t row_bytes = 64 + problem_.order() / 8;
    const std::size_t bytes = std::max(least_bytes_of_a_level, 2 * problem_.order() * row_bytes);
    steps_.hold(bytes);
    std::optional<Weight> rest;
    while (!(rest = closing(steps_.next()))) {
      steps_.spend(row_bytes * (1 + steps_.numbers().size()));
      apply(steps_.rule());
    }
    steps_.release(bytes);
    return std::min(lightest_case_, gained_ + *rest);
  }

 private:
  Weight bound_of(Problem other) {
    steps_.spend(other.order() * (64 + other.order() / 32));
    return Derivation(std::move(other), steps_).bound();
  }

  std::optional<Weight> closing(char rule) {
    if (rule == '*') return scaled();
    if (rule != '.' && rule != 'r' && rule != 's') return std::nullopt;
    steps_.exactly(0);
    if (rule == '.') return 0;
    return rule == 'r' ? bound_by_first_vertices(problem_, steps_)
                       : bound_by_clauses(problem_, steps_);
  }

  void apply(char rule) {
    // A copy, since the proof of a case reads further lines.
    const std::vector<Vertex> line(steps_.at_least(1).begin(), steps_.numbers().end());
    const Vertices rest = Vertices(line).subspan(1);
    switch (rule) {
      case 'c':
        return cycle(line);
      case 'q':
        return clique(line);
      case 'p':
        return part(line);
      case 'm':
        return multiple(static_cast<Weight>(line[0]), rest);
      case 'a':
      case 'b':
        return branch(static_cast<Weight>(line[0]), rest, rule == 'b');
      case 'k':
        return keep(line);
      case 'g':
        return give_way(line[0], steps_.exactly(2)[1]);
      case 'x':
        return problem_.cut(problem_.set_of(line, steps_));
      case 'z':
        return drop_arc(line[0], steps_.exactly(2)[1]);
      default:
        steps_.fail("no such rule here");
    }
  }

  void gain_on(Vertices vertices, std::size_t needs) {
    const Weight least = problem_.least_weight(vertices);
    problem_.subtract(vertices, least);
    gained_ += least * static_cast<Weight>(needs);
  }

  void cycle(Vertices vertices) {
    problem_.require_cycle(vertices, steps_);
    gain_on(vertices, 1);
  }

  bool conflicts_with_all(Vertex v, Vertices others) const {
    return std::ranges::all_of(others, [&](Vertex u) { return problem_.are_in_conflict(u, v); });
  }

  void clique(Vertices vertices) {
    problem_.set_of(vertices, steps_);
    for (std::size_t i = 0; i < vertices.size(); ++i)
      steps_.require(conflicts_with_all(vertices[i], vertices.first(i)),
                     "not a clique of 2-cycles");
    gain_on(vertices, vertices.size() - 1);
  }

  void part(Vertices vertices) {
    problem_.alive -= problem_.set_of(vertices, steps_);
    gained_ += bound_of(problem_.part(vertices));
  }

  void drop_arc(Vertex from, Vertex to) {
    problem_.set_of(std::array{from, to}, steps_);
    problem_.out[from].erase(to);
    problem_.in[to].erase(from);
  }

  void require_share(Weight amount, Vertices vertices) const {
    problem_.set_of(vertices, steps_);
    steps_.require(!vertices.empty(), "too few numbers");
    steps_.require(amount <= problem_.least_weight(vertices), "more than a vertex weighs");
  }

  void multiple(Weight amount, Vertices vertices) {
    require_share(amount, vertices);
    Problem block = problem_.part(vertices);
    block.weights = unit_weights(vertices.size());
    problem_.subtract(vertices, amount);
    gained_ += amount * bound_of(std::move(block));
  }

  Weight scaled() {
    const auto factor = static_cast<Weight>(steps_.exactly(1)[0]);
    steps_.require(
        factor > 0 && weight_of(problem_.alive, problem_.weights) <= max_total_weight / factor,
        "the factor is zero or too large");
    for (Vertex v = 0; v < problem_.order(); ++v)
      problem_.weights[v] *= problem_.alive.contains(v) ? factor : 0;
    return (bound_of(std::move(problem_)) + factor - 1) / factor;
  }

  // Either all of the vertices stay, or one goes. One case is proved at once, and the other goes
  // on.
  void branch(Weight amount, Vertices vertices, bool staying_is_first) {
    require_share(amount, vertices);
    Problem other = problem_;
    Problem& staying = staying_is_first ? other : problem_;
    Weight conflicting_weight = 0;
    for (const Vertex v : vertices) {
      steps_.require(staying.alive.contains(v), "these vertices hold a cycle");
      conflicting_weight += staying.keep(v);
    }
    (staying_is_first ? problem_ : other).subtract(vertices, amount);
    const Weight first =
        gained_ + (staying_is_first ? conflicting_weight : amount) + bound_of(std::move(other));
    lightest_case_ = std::min(lightest_case_, first);
    gained_ += staying_is_first ? amount : conflicting_weight;
  }

  bool holds_a_side_of(Vertex v, const VertexSet& guards) const {
    const VertexSet others = problem_.alive - guards;
    return !problem_.in[v].intersects(others) || !problem_.out[v].intersects(others);
  }

  // Every cycle through the first meets the others, and it outweighs as many of those as can stay.
  void keep(Vertices vertices) {
    const Vertex v = vertices[0];
    const VertexSet named = problem_.set_of(vertices, steps_);
    steps_.require(holds_a_side_of(v, named), "the guards miss an arc");
    Weight staying = 0;
    for (Vertices guards = vertices.subspan(1); !guards.empty();) {
      Weight heaviest = 0;
      std::size_t size = 0;
      for (; size < guards.size() && conflicts_with_all(guards[size], guards.first(size)); ++size)
        heaviest = std::max(heaviest, problem_.weights[guards[size]]);
      staying += heaviest;
      guards = guards.subspan(size);
    }
    steps_.require(staying <= problem_.weights[v], "the guards outweigh the vertex");
    gained_ += problem_.keep(v);
  }

  // If `partner` stayed, v could stay in its place.
  void give_way(Vertex partner, Vertex v) {
    const VertexSet both = problem_.set_of(std::array{partner, v}, steps_);
    steps_.require(problem_.are_in_conflict(partner, v) &&
                       problem_.weights[partner] <= problem_.weights[v] &&
                       holds_a_side_of(v, problem_.conflicts(partner) | both),
                   "the second vertex cannot take the place of the first");
    gain_on(std::array{partner}, 1);
  }

  Problem problem_;
  Steps& steps_;
  Weight gained_ = 0;
  Weight lightest_case_ = max_total_weight;
};

std::span<const std::size_t> line_with(std::string_view word, Steps& steps) {
  steps.next();
  if (steps.word() != word) steps.fail(fmt::format("`{}` should stand here", word));
  return steps.numbers();
}

Weight weight_of_removed(const Digraph& digraph, const Weights& weights, Steps& steps) {
  VertexSet removed(digraph.order());
  for (const Vertex v : line_with("removed", steps)) {
    steps.require(v < digraph.order(), "a vertex that is not there");
    removed.insert(v);
  }
  steps.require(find_cycle(digraph, digraph.vertices() - removed).empty(), "a cycle remains");
  return weight_of(removed, weights);
}

Weight derived_bound(const Digraph& digraph, const Weights& weights, Steps& steps) {
  Problem problem{digraph.vertices(), weights, {}, {}};
  Weight loops = 0;
  for (Vertex v = 0; v < digraph.order(); ++v) {
    problem.out.push_back(digraph.out(v));
    problem.in.push_back(digraph.in(v));
    if (digraph.has_arc(v, v)) loops += weights[v];
    if (digraph.has_arc(v, v) || weights[v] == 0) problem.alive.erase(v);
  }
  return loops + Derivation(std::move(problem), steps).bound();
}

}  // namespace

Proved check_proof(const Digraph& digraph, const Weights& weights, ProofText text,
                   const Stop& stop) {
  require_valid(weights, digraph.order());
  Steps steps(std::move(text), stop);
  const Weight weight = weight_of_removed(digraph, weights, steps);
  const Weight derived = derived_bound(digraph, weights, steps);
  line_with("bound", steps);
  const auto claimed = static_cast<Weight>(steps.exactly(1)[0]);
  if (claimed > derived)
    steps.fail(fmt::format("the steps prove a bound of {}, and not {}", derived, claimed));
  line_with("end", steps);
  steps.exactly(0);
  steps.require(steps.is_at_end(), "text follows the end");
  return {weight, claimed};
}

}  // namespace tfvs::judge
