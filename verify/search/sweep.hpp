#pragma once

// Users' questions as long runs. Each kind of question says what to do with a piece, and how to
// read the answer off the run's state, which may have been resumed or merged.

#include <optional>
#include <string>
#include <vector>

#include "tfvs/statement/planner.hpp"
#include "tfvs/verify/search/piece.hpp"

namespace tfvs {

/// The tournaments that a question is about.
struct Scope {
  std::vector<Statement> where{};
  std::size_t min_order = 1;
  /// By default, up to the first order at which over 100,000 tournaments are generated.
  std::optional<std::size_t> max_order{};
  /// A file to take them from instead, unless empty.
  std::string input{};
  std::function<void(const std::string&)> note{};
  /// Without a plan, every tournament is generated and meets each condition in turn.
  bool planned = true;
  Numbering numbering = Numbering::second;

  Selection selection() const;
};

struct Question {
  Scope scope;
  std::function<void(Piece&)> examine;
  /// Those that it evaluates, whose invariants have to reach the largest order.
  std::vector<Statement> statements{};
  /// For generated tournaments: whether the findings so far make the larger ones needless.
  std::function<bool(const Tally&)> is_settled{};
  /// Narrows the class further.
  TournamentClass::MakeTest parent_test{};
  /// Those for which extent_of_row can be asked.
  std::vector<std::size_t> rows{0};
};

/// All questions have the same input.
struct Sweep {
  Settings settings;
  std::size_t rows;
  std::vector<Question> questions;
  std::function<void(PieceRows&)> drain{};
};

/// Returns early, with an unfinished state, if told to stop.
RunState run_sweep(const Sweep& sweep, const RunOptions& options);

/// The name of a setting that each row has.
std::string setting_of(const std::string& name, std::size_t index);

/// How far a question was taken.
struct RunExtent {
  bool is_generated = false;
  /// The conditions, as they were written.
  std::string where{};
  std::size_t min_order = 0;
  std::size_t max_order = 0;
  /// Of this shard: all is done, or at least the orders below `next_order`.
  bool finished = false;
  std::size_t next_order = 0;
  /// This is the run as a whole, and not one shard of several.
  bool is_whole = true;
  /// No tournament of this order or a larger one meets the conditions.
  std::optional<std::size_t> dies_at{};
  /// Census::reached speaks of the whole hereditary class.
  bool saw_whole_class = false;
};

RunExtent extent_of_row(const RunState& state, std::size_t row = 0);

}  // namespace tfvs
