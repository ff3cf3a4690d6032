#pragma once

// Exceptions that end a computation early although no time limit or stop flag asked for that. Both
// derive from Stopped, so code that catches Stopped to keep a partial result handles them too.

#include <string>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Thrown by a computation that gives up because it would need too much memory. The message is
/// meant for the user.
class TooLarge : public Stopped {
 public:
  /// `work` names the computation that gives up, such as "the hitting-set search". `limit` says
  /// what has grown too large, such as "too many levels".
  TooLarge(const std::string& work, const std::string& limit)
      : Stopped(work + " would take too much memory: " + limit) {}
};

/// Thrown to end a computation because the caller already has the result that it wanted, perhaps
/// from another thread. The user is not told.
class NotNeeded : public Stopped {};

}  // namespace tfvs
