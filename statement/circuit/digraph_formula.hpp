#pragma once

#include <functional>
#include <variant>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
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

class TournamentFormula;

/// A SAT formula whose models are the members of a class of digraphs, on a fixed number of
/// vertices. Code that takes this type must allow for open pairs and 2-cycles. Code that needs a
/// tournament takes the derived class TournamentFormula.
class DigraphFormula : public Formula {
 public:
  /// A SAT solver's model, as a function that gives the value of each literal.
  using Model = std::function<bool(int)>;
  /// A callback that enforces a constraint lazily, instead of encoding it in full beforehand. It is
  /// given a SAT model and the model's digraph. If the model violates the constraint, the callback
  /// adds clauses that rule the model out. It returns whether it added any.
  using Refiner = std::function<bool(const SmallDigraph&, const Model&)>;

  /// Variable 1 is the constant true. The next variables stand for the arcs (0,1), (1,0), (0,2),
  /// (2,0), (1,2), (2,1), and so on. Clauses keep them to the class `kind`, which must have no
  /// loops.
  DigraphFormula(DigraphClass kind, std::size_t order, const Stop& stop = {},
                 std::size_t max_size = default_max_size);
  virtual ~DigraphFormula() = default;

  /// Returns this object if it is a TournamentFormula, and otherwise null.
  virtual TournamentFormula* of_tournaments() { return nullptr; }

  DigraphClass kind() const { return kind_; }
  /// The cycle lengths of an automorphism that every model has. Only a TournamentFormula can have a
  /// length other than 1.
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
  /// Returns a literal that says that at least one arc joins `u` and `v`.
  int are_joined(Vertex u, Vertex v) { return any_of({arc(u, v), arc(v, u)}); }
  /// Returns a literal that says that `u` and `v` beat each other.
  int is_two_cycle(Vertex u, Vertex v) {
    return has_two_cycles(kind_) ? all_of({arc(u, v), arc(v, u)}) : -truth;
  }
  /// The fewest vertices that a cycle can have in this formula's class.
  std::size_t least_cycle_length() const;

  /// Returns a literal that says that the vertices in both `part` and `set` induce no directed
  /// cycle. The literal is built from those for the subsets of `part`, which all calls share. So
  /// this suits many small sets, and is_acyclic_by_paths() suits one large set.
  virtual int is_acyclic(Mask part, const SymbolicSet& set);
  int is_acyclic(Mask set) { return is_acyclic(set, everyone_); }

  /// Returns a literal that says that `set` induces no directed cycle.
  int is_acyclic_by_paths(const SymbolicSet& set);
  /// Entry [u][v] of the result says that u is v, or reaches v by a path whose inner vertices are
  /// in `set`. Only the entries for possible members of `set` are filled in.
  std::vector<SymbolicSet> reached_within(const SymbolicSet& set);

  /// Returns whether to add all clauses of a constraint to the SAT formula now, instead of adding
  /// them only when a model violates them. `size` estimates how much they would add to
  /// Formula::size(). To leave room for other constraints, they may take at most half of what
  /// remains below the formula's size limit.
  bool expands(double size) const { return may_expand_ && 2 * size <= static_cast<double>(room()); }
  void always_refine() { may_expand_ = false; }

  void add_refiner(Refiner refiner) { refiners_.push_back(std::move(refiner)); }
  /// Calls each callback from add_refiner() on `model` and its `digraph`, so that the callbacks can
  /// add clauses that rule the model out. Returns whether any clause was added.
  bool refine(const SmallDigraph& digraph, const Model& model);

  /// Reads the digraph from the model that `solver` has found.
  template <class Solver>
  SmallDigraph digraph_in(Solver& solver) const {
    return SmallDigraph::with_arcs(order(),
                                   [&](Vertex u, Vertex v) { return is_true(solver, arc(u, v)); });
  }

 protected:
  /// Makes a formula that has no variables for its arcs yet.
  DigraphFormula(DigraphClass kind, const enumerate::CycleLengths& symmetry, const Stop& stop,
                 std::size_t max_size);

  /// Returns the key under which shared() keeps a literal about the vertices in both `part` and
  /// `set`.
  std::vector<int> key_of(Mask part, const SymbolicSet& set) const;

  /// Entry [u][v] is the literal for the arc from u to v.
  std::vector<SymbolicSet> out_;

 private:
  void require_class();

  DigraphClass kind_;
  enumerate::CycleLengths symmetry_;
  SymbolicSet everyone_;
  std::deque<Refiner> refiners_;
  bool may_expand_ = true;
};

void for_each_subset(Mask set, std::size_t size, const std::function<void(Mask)>& visit);

/// Calls `visit(u, v)` for each two members u < v of `set`.
void for_each_pair(Mask set, const std::function<void(Vertex, Vertex)>& visit);

/// The binomial coefficient "`of` choose `size`", in floating point.
double count_subsets(std::size_t of, std::size_t size);

/// Calls `visit` with each way to split `set` into `count` classes, none of them empty.
void for_each_partition(Mask set, std::size_t count,
                        const std::function<void(const std::vector<Mask>&)>& visit);

/// The number of ways to split `members` things into `classes` classes, in floating point.
double count_partitions(std::size_t members, std::size_t classes);

/// Roughly how much DigraphFormula::is_acyclic() adds to a formula's size, if it is called on all
/// sets of up to `size` out of `members` vertices.
double size_of_acyclic_sets(std::size_t members, std::size_t size);

/// Roughly how much a formula grows if DigraphFormula::is_acyclic() is called on all sets out of
/// `members` vertices, and a clause is added for each way to split those vertices into `classes`
/// classes.
double size_of_partitions(std::size_t members, std::size_t classes);

}  // namespace tfvs::statement
