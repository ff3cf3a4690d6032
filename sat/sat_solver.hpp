#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::sat {

/// Literals as in DIMACS: variable v > 0, or -v for its negation.
using Clause = std::vector<int>;

/// All that the checks and the invariants ask of CaDiCaL. One object serves one thread.
class SatSolver {
 public:
  enum class Proof { none, drat };

  explicit SatSolver(const Stop& stop, Proof proof = Proof::none);
  ~SatSolver();

  void add(const Clause& clause);
  /// Solves the clauses so far, with a literal `assumed` unless that is 0. Throws Stopped if the
  /// search is cut short.
  bool satisfiable(int assumed = 0);
  /// Whether the literal is true in the last model.
  bool is_true(int literal);
  /// The text of the proof so far.
  std::string proof();

  static std::string version();

 private:
  struct Cadical;
  std::unique_ptr<Cadical> cadical_;
};

}  // namespace tfvs::sat
