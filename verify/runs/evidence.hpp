#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

enum class Status { holds, refuted, undecided };

const char* name_of(Status status);

/// An input that shows something, in a form that can be piped back in.
struct Witness {
  std::string digraph6;
  std::string reason{};
  std::optional<Vertex> root{};
  /// Empty if weights play no part.
  Weights weights{};
  /// For a statement: the parts that made it fail, each with its value.
  std::vector<std::pair<std::string, std::string>> values{};
};

/// What a user's question has gathered. Pieces are numbered so that the earliest witness wins and
/// lines keep their order, however the run was split.
struct Census {
  struct Seen {
    std::uint64_t count = 0;
    Witness first{};
    std::uint64_t piece = 0;
  };

  /// By order and value.
  std::map<std::pair<std::size_t, std::string>, Seen> values;
  /// By piece.
  std::map<std::uint64_t, std::string> lines;
  std::size_t line_bytes = 0;
  /// The largest order at which the generated class has a member.
  std::size_t reached = 0;

  void add(const Census& other);
  /// Throws InputError if there are more lines than a state can hold.
  void require_room() const;
};

/// What a check has met so far.
struct Evidence {
  std::uint64_t tournaments = 0;
  std::uint64_t checked = 0;
  /// The cases in which the statement could have failed.
  std::uint64_t non_vacuous = 0;
  std::optional<Witness> counterexample;
  /// For solvers: the first instance with the highest ratio.
  std::optional<Witness> worst;
  Rational worst_ratio = 0;
  Census census;

  /// Counts one case. `witness` is called for the first that fails.
  template <class MakeWitness>
  void record(bool could_fail, bool holds, const MakeWitness& witness) {
    ++checked;
    non_vacuous += could_fail || !holds ? 1 : 0;
    if (!holds && !counterexample) counterexample = witness();
  }
};

/// What one piece has found, by row. It has only the rows that the piece is about.
using PieceRows = std::map<std::size_t, Evidence>;

/// The evidence of a run, one entry for each thing that it checks.
struct Tally {
  std::vector<Evidence> rows;
  /// For each row, the piece that its counterexample and its worst instance came from. The earliest
  /// piece wins, so shards add up to the same witnesses as one run.
  std::vector<std::uint64_t> counterexample_piece;
  std::vector<std::uint64_t> worst_piece;

  explicit Tally(std::size_t row_count = 0)
      : rows(row_count), counterexample_piece(row_count), worst_piece(row_count) {}

  void add(const Tally& other);
  /// The last two are the pieces that its counterexample and its worst instance came from.
  void add(std::size_t row, const Evidence& theirs, std::uint64_t of_counterexample,
           std::uint64_t of_worst);
};

}  // namespace tfvs
