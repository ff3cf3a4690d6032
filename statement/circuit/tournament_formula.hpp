#pragma once

#include <functional>
#include <variant>
#include <vector>

#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/statement/circuit/symbolic_number.hpp"

namespace tfvs::statement {

/// A set that depends on a formula's variables: for each vertex, the literal "it is a member".
using SymbolicSet = std::vector<int>;

/// A truth, a number or a set, in the order of Type.
using SymbolicValue = std::variant<int, SymbolicNumber, SymbolicSet>;

/// The vertices that may be members.
Mask possible_members(const SymbolicSet& set);

/// A formula whose models are tournaments. Its variables from 2 on are the orbits of arcs. With no
/// symmetry those are the pairs (0,1), (0,2), (1,2), (0,3), ..., true where the lower vertex wins.
class TournamentFormula : public Formula {
 public:
  /// A model, as the value of each literal.
  using Model = std::function<bool(int)>;
  /// Adds clauses against a model in which a literal claims too much, and says whether it did.
  using Refiner = std::function<bool(const SmallTournament&, const Model&)>;

  explicit TournamentFormula(const enumerate::CycleLengths& symmetry, const Stop& stop = {},
                             std::size_t max_size = default_max_size);

  const enumerate::CycleLengths& symmetry() const { return symmetry_; }
  std::size_t order() const { return out_.size(); }
  Mask vertices() const { return lowest_bits<Mask>(order()); }
  int arc(Vertex from, Vertex to) const { return out_[from][to]; }

  SymbolicSet constant_set(Mask members) const;
  /// The members of `set` that `v` beats, or that beat `v`.
  SymbolicSet out(Vertex v, const SymbolicSet& set);
  SymbolicSet into(Vertex v, const SymbolicSet& set);

  int beats_all(Vertex v, Mask others);
  /// Whether three vertices form a directed triangle and lie in `set`.
  int is_triangle(Mask triple, const SymbolicSet& set);
  /// Whether those members of `set` that are in `part` have no cycle.
  int is_transitive(Mask part, const SymbolicSet& set);
  int is_transitive(Mask set) { return is_transitive(set, everyone_); }

  /// Whether to write out something of this size, or else to refine. Half of the room is left for
  /// the rest of the statement.
  bool expands(double size) const { return may_expand_ && 2 * size <= static_cast<double>(room()); }
  void always_refine() { may_expand_ = false; }

  void add_refiner(Refiner refiner) { refiners_.push_back(std::move(refiner)); }
  /// Runs the refiners, and returns whether any of them added a clause.
  bool refine(const SmallTournament& t, const Model& model);

  /// The tournament in a solver's model.
  template <class Solver>
  SmallTournament tournament_in(Solver& solver) const {
    return SmallTournament::from(order(),
                                 [&](Vertex u, Vertex v) { return is_true(solver, arc(u, v)); });
  }

 private:
  enumerate::CycleLengths symmetry_;
  std::vector<SymbolicSet> out_;
  SymbolicSet everyone_;
  std::deque<Refiner> refiners_;
  bool may_expand_ = true;
};

void for_each_subset(Mask set, std::size_t size, const std::function<void(Mask)>& visit);

/// The binomial coefficient, roughly.
double count_subsets(std::size_t of, std::size_t size);

}  // namespace tfvs::statement
