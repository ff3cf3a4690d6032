#pragma once

// What a run gathers. Each witness and each line knows the piece that it came from, and the
// earliest piece comes first. So threads, shards and resumed runs all add up to the same evidence.

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tfvs/core/weights.hpp"
#include "tfvs/statement/value.hpp"

namespace tfvs::verify {

/// An input that shows something, such as a counterexample, in a form that tfvs can read again.
struct Witness {
  std::string digraph6;
  std::string reason{};
  std::optional<Vertex> root{};
  /// The weights. Empty if weights play no part.
  Weights weights{};
  /// For a statement: the parts that made it fail, each with its value.
  std::vector<std::pair<std::string, std::string>> values{};
  std::uint64_t piece = 0;
};

struct HistogramEntry {
  std::uint64_t count = 0;
  /// The first tournament with the value, if the check records one.
  Witness first{};
};

/// How many tournaments of each order give an expression each value.
using ValueHistogram = std::map<std::pair<std::size_t, statement::Value>, HistogramEntry>;

/// What has been found out about one row of a run: one claim, expression or solver.
struct Evidence {
  std::uint64_t tournaments = 0;
  /// The number of cases. A case is a tournament with a root or with weights, or one SAT instance.
  std::uint64_t checked = 0;
  /// The number of cases in which the claim could have failed.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample;
  /// For a solver: the first instance with the highest ratio.
  std::optional<Witness> worst;
  Rational worst_ratio = 0;

  // Checks that evaluate statements fill in the members from here on, and not the counts above.
  ValueHistogram histogram;
  /// The output of each piece.
  std::map<std::uint64_t, std::string> lines;
  std::size_t line_bytes = 0;
  /// The largest order at which the generated class has a member.
  std::size_t reached = 0;
  /// The orders at which the histogram lacks tournaments that their ancestors settled. The row is
  /// then about all tournaments, whose number is known.
  std::set<std::size_t> uncounted_orders;

  /// Counts one case. `witness` is called for the first case that fails.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }

  /// Marks every witness as coming from `piece`.
  void set_piece(std::uint64_t piece);
  void add(const Evidence& other);
  /// Throws InputError if there are more lines than a stored state can hold.
  void require_room() const;
};

/// The evidence of a whole run, for each row.
using Tally = std::vector<Evidence>;

/// The evidence of one piece, for only the rows that the piece is about.
using PieceRows = std::map<std::size_t, Evidence>;

}  // namespace tfvs::verify
