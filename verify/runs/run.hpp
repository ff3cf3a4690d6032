#pragma once

// A long check is a fixed list of pieces. Threads, shards and resumed runs all work through that
// list, which is why they agree.

#include <functional>
#include <map>
#include <string>

#include "tfvs/core/stop.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

/// Everything that the results of a run depend on. Only runs that agree on it can be joined.
using Settings = std::map<std::string, std::string>;

struct Plan {
  Settings settings;
  std::size_t rows = 0;
  /// Each adds its findings to the rows it is given. They run on several threads at once.
  using Piece = std::function<void(std::size_t index, std::vector<Evidence>& rows, const Stop&)>;
  struct Part {
    std::size_t pieces;
    Piece work;
  };
  std::vector<Part> parts;
  bool ends_at_first_failure = false;
};

/// How far a shard has come. This is what `--state` stores.
struct RunState {
  Settings settings;
  Shard shard;
  std::size_t pieces = 0;
  /// The first so many pieces of the shard are in the tally.
  std::size_t done = 0;
  Tally tally{};

  bool finished() const { return done == pieces; }
};

struct RunOptions {
  std::size_t jobs = 1;
  Shard shard{};
  /// Empty to keep no state.
  std::string state_directory{};
  Stop stop{};
  std::function<void(std::size_t done, std::size_t pieces)> progress{};
};

/// Returns early, with an unfinished state, if told to stop.
RunState run(const Plan& plan, const RunOptions& options);

}  // namespace tfvs
