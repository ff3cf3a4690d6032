// The planted bugs. At most one is switched on in a run, and without any the solver is correct.
// To find where a bug acts, search for its name in `Bug`.

#pragma once

#include <ostream>
#include <string_view>

namespace mutants {

enum class Bug {
  kNone,
  kCorePath,
  kCoreOneWay,
  kDomeSkips,
  kPieSkips,
  kDominationOneWay,
  kFoldMixed,
  kLiftOrder,
  kTwinInDegree,
  kTwinHash,
  kBypassThird,
  kCliqueEnds,
  kCliqueShare,
  kCycleEnd,
  kCycleLength,
  kFirstImprovement,
  kGapOfOne,
  kForcedSuccessors,
  kNodeLimit,
  kCacheDegrees,
  kSplitInTwo,
  kBudgetUnspent,
  kSmallGreedy,
  kSpaceAfterHeader,
  kLineBuffer,
  kZeroEndsWeights,
  kArcCount,
  kWeight32,
  kFloatCompare,
  kSmallInfinity,
  kFoldLighter,
  kCoreFirstWeight,
  kDegree8,
  kMask32,
  kMask64,
  kBypassBuffer,
  kStack1024,
};

inline Bug planted_bug = Bug::kNone;

// Whether this run makes the given slip.
inline bool planted(Bug bug) {
  return planted_bug == bug;
}

// Switches on the bug of this name. Returns false if no bug has the name.
bool plant(std::string_view name);

// Prints a line for each bug, with tabs between its name, kind, group and description.
void list_bugs(std::ostream& output);

}  // namespace mutants
