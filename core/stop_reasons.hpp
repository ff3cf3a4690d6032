#pragma once

// Why work ends early, when no Stop asked it to. Both reasons are kinds of Stopped, so code that
// keeps a partial result does so whatever the reason.

#include <string>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Going on would take too much memory. The message is for the user.
class TooLarge : public Stopped {
 public:
  /// `work` is such as "the hitting-set search", and `limit` says what there would be too many of.
  TooLarge(const std::string& work, const std::string& limit)
      : Stopped(work + " would take too much memory: " + limit) {}
};

/// The caller has what it wanted, from this work or from other work. The user is not told.
class NotNeeded : public Stopped {};

}  // namespace tfvs
