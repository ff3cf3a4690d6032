#pragma once

// A generator calls a function for each tournament, and does not ask whether to go on. These two
// functions let the caller leave such a loop early, as `break` would.

namespace tfvs::enumerate {

/// This is no kind of Stopped, so that no code in between takes it for a time limit.
struct LoopBreak {};

/// Leaves the loop of the innermost run_breakable().
[[noreturn]] inline void break_loop() {
  throw LoopBreak();
}

/// Runs `loop`, and returns whether it was left through break_loop().
template <class Loop>
bool run_breakable(const Loop& loop) {
  try {
    loop();
  } catch (const LoopBreak&) {
    return true;
  }
  return false;
}

}  // namespace tfvs::enumerate
