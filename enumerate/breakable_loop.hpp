#pragma once

// The code that enumerates tournaments calls a callback for each tournament, and the callback's
// result cannot stop it. run_breakable() and break_loop() let the callback end such a loop early,
// as `break` would.

namespace tfvs::enumerate {

/// The exception that break_loop() throws to leave a loop. It does not derive from Stopped, so that
/// the handlers for time limits do not catch it.
struct LoopBreak {};

/// Leaves the loop of the innermost run_breakable().
[[noreturn]] inline void break_loop() {
  throw LoopBreak();
}

/// Runs `loop`, and returns whether break_loop() has ended it.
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
