#pragma once

// A generator calls a function for each tournament, and does not ask whether to go on. These two
// functions let the caller leave such a loop early, as `break` would.

namespace tfvs::enumerate {

/// This is no kind of Stopped, so that no code in between takes it for a time limit.
struct LoopIsLeft {};

/// Leaves the loop of the innermost run_until_left().
[[noreturn]] inline void leave_loop() {
  throw LoopIsLeft();
}

/// Runs `loop`, and returns whether it was left through leave_loop().
template <class Loop>
bool run_until_left(const Loop& loop) {
  try {
    loop();
  } catch (const LoopIsLeft&) {
    return true;
  }
  return false;
}

}  // namespace tfvs::enumerate
