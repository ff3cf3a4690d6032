#pragma once

#include <functional>
#include <variant>
#include <vector>

#include "tfvs/enumerate/cycle_types.hpp"
#include "tfvs/statement/circuit/symbolic_number.hpp"

namespace tfvs::statement {

/// A vertex set that depends on the variables of a SAT formula. Entry v is the literal that says
/// that vertex v is in the set.
using SymbolicSet = std::vector<int>;

/// A value that depends on the variables of a SAT formula: a literal, a number or a vertex set. The
/// alternatives are in the order of the enum Type.
using SymbolicValue = std::variant<int, SymbolicNumber, SymbolicSet>;

/// Returns the vertices that may be in `set`, which are all whose literal is not the constant
/// false.
Mask possible_members(const SymbolicSet& set);

/// A SAT formula whose models are tournaments, optionally with a prescribed automorphism. Variable
/// 1 is the constant true, and the next variables give the direction of each orbit of arcs. Without
/// an automorphism, they stand for the pairs (0,1), (0,2), (1,2), (0,3), ..., and true means that
/// the lower vertex wins.
class TournamentFormula : public Formula {
 public:
  /// A SAT solver's model, as a function that gives the value of each literal.
  using Model = std::function<bool(int)>;
  /// A callback that enforces a constraint lazily, instead of encoding it in full beforehand. It is
  /// given a SAT model and the model's tournament. If the model violates the constraint, the
  /// callback adds clauses that rule the model out. It returns whether it added any.
  using Refiner = std::function<bool(const SmallTournament&, const Model&)>;

  explicit TournamentFormula(const enumerate::CycleLengths& symmetry, const Stop& stop = {},
                             std::size_t max_size = default_max_size);

  const enumerate::CycleLengths& symmetry() const { return symmetry_; }
  std::size_t order() const { return out_.size(); }
  Mask vertices() const { return lowest_bits<Mask>(order()); }
  int arc(Vertex from, Vertex to) const { return out_[from][to]; }

  SymbolicSet constant_set(Mask members) const;
  /// Returns the members of `set` that `v` beats.
  SymbolicSet out(Vertex v, const SymbolicSet& set);
  /// Returns the members of `set` that beat `v`.
  SymbolicSet into(Vertex v, const SymbolicSet& set);

  int beats_all(Vertex v, Mask others);
  /// Returns a literal that says that the three vertices of `triple` lie in `set` and form a
  /// directed triangle.
  int is_triangle(Mask triple, const SymbolicSet& set);
  /// Returns a literal that says that the vertices in both `part` and `set` induce no directed
  /// cycle.
  int is_transitive(Mask part, const SymbolicSet& set);
  int is_transitive(Mask set) { return is_transitive(set, everyone_); }

  /// Returns whether to add all clauses of a constraint to the SAT formula now, instead of adding
  /// them only when a model violates them. `size` estimates how much they would add to
  /// Formula::size(). To leave room for other constraints, they may take at most half of what
  /// remains below the formula's size limit.
  bool expands(double size) const { return may_expand_ && 2 * size <= static_cast<double>(room()); }
  void always_refine() { may_expand_ = false; }

  void add_refiner(Refiner refiner) { refiners_.push_back(std::move(refiner)); }
  /// Calls each callback from add_refiner() on `model` and its tournament `t`, so that the
  /// callbacks can add clauses that rule the model out. Returns whether any clause was added.
  bool refine(const SmallTournament& t, const Model& model);

  /// Reads the tournament from the model that `solver` has found.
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

/// The binomial coefficient "`of` choose `size`", in floating point.
double count_subsets(std::size_t of, std::size_t size);

}  // namespace tfvs::statement
