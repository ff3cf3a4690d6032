#pragma once

#include <map>
#include <string>

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/verify/runs/evidence.hpp"

namespace tfvs {

/// Everything that the results of a run depend on. Only runs that agree on it can be joined.
using Settings = std::map<std::string, std::string>;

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

}  // namespace tfvs
