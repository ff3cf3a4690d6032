#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::sat {

/// A disjunction of literals, written as in DIMACS: v > 0 is variable v, and -v is its negation.
using Clause = std::vector<int>;

/// A thin wrapper of the incremental SAT solver CaDiCaL, for the code that checks results and
/// computes invariants of tournaments. An object must be used by one thread only.
class SatSolver {
 public:
  enum class Proof { none, drat };

  explicit SatSolver(const Stop& stop, Proof proof = Proof::none);
  ~SatSolver();

  void add(const Clause& clause);
  /// Returns whether the clauses added so far are satisfiable. If `assumed` is not 0, that literal
  /// is assumed true for this call only. Throws Stopped if the search is cut short.
  bool satisfiable(int assumed = 0);
  /// Whether `literal` is true in the model that the last call of satisfiable() found.
  bool is_true(int literal);
  /// Returns the DRAT proof that the solver has written so far, as text. The solver must have been
  /// constructed with Proof::drat.
  std::string proof();

  static std::string version();

 private:
  struct Cadical;
  std::unique_ptr<Cadical> cadical_;
};

}  // namespace tfvs::sat
