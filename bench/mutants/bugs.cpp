#include "bugs.hpp"

namespace mutants {
namespace {

// A tester may be tuned on the bugs marked kTuning. The others are kept aside, to show how it does
// on bugs that its author has not seen. They were drawn by a seeded lot, which shuffled each kind
// and then took every third bug.
enum Group { kTuning, kAside };

struct Row {
  Bug bug;
  std::string_view name;
  std::string_view kind;
  Group group;
  std::string_view description;
};

constexpr Row kBugs[] = {
    {Bug::kCorePath, "core-path", "reduction", kAside,
     "CORE tests only consecutive neighbours for a 2-cycle"},
    {Bug::kCoreOneWay, "core-one-way", "reduction", kTuning,
     "CORE accepts one-way arcs among the neighbours"},
    {Bug::kDomeSkips, "dome-skips", "reduction", kTuning,
     "DOME skips every predecessor that lies on any 2-cycle"},
    {Bug::kPieSkips, "pie-skips", "reduction", kAside,
     "PIE leaves out one-way arcs whose ends both lie on 2-cycles"},
    {Bug::kDominationOneWay, "domination-one-way", "reduction", kTuning,
     "Domination lets a one-way arc cover a predecessor"},
    {Bug::kFoldMixed, "fold-mixed", "reduction", kTuning,
     "Folding merges two neighbours that both have one-way arcs"},
    {Bug::kLiftOrder, "lift-order", "reduction", kTuning,
     "Folds and merges are undone oldest first"},
    {Bug::kTwinInDegree, "twin-in-degree", "reduction", kTuning,
     "Twins are compared by in-degree, not by predecessors"},
    {Bug::kTwinHash, "twin-hash", "reduction", kAside,
     "Twins are compared only by the sums of their neighbours"},
    {Bug::kBypassThird, "bypass-third", "reduction", kAside,
     "The bypass rule weighs only two of three neighbours"},
    {Bug::kCliqueEnds, "clique-ends", "bound", kAside,
     "A clique's new member is tested against its first and last only"},
    {Bug::kCliqueShare, "clique-share", "bound", kTuning,
     "A clique's share is limited by its first two members only"},
    {Bug::kCycleEnd, "cycle-end", "bound", kTuning,
     "A packed cycle of four or more loses its last vertex"},
    {Bug::kCycleLength, "cycle-length", "bound", kTuning,
     "A packed cycle counts half its length, as for vertex cover"},
    {Bug::kFirstImprovement, "first-improvement", "pruning", kTuning,
     "The second branch is skipped if the first beat the greedy set"},
    {Bug::kGapOfOne, "gap-of-one", "pruning", kAside,
     "A greedy set one above the lower bound passes as optimal"},
    {Bug::kForcedSuccessors, "forced-successors", "pruning", kTuning,
     "Keeping a vertex is priced with its one-way successors too"},
    {Bug::kNodeLimit, "node-limit", "pruning", kTuning,
     "The search of a component silently stops after 200 branchings"},
    {Bug::kCacheDegrees, "cache-degrees", "components", kAside,
     "Solved components are cached by degrees and weights, not arcs"},
    {Bug::kSplitInTwo, "split-in-two", "components", kTuning,
     "A split inside the search keeps only two components"},
    {Bug::kBudgetUnspent, "budget-unspent", "components", kTuning,
     "A solved component is charged at its lower bound"},
    {Bug::kSmallGreedy, "small-greedy", "components", kAside,
     "Components of up to six vertices get only the greedy set"},
    {Bug::kSpaceAfterHeader, "space-after-header", "parsing", kTuning,
     "Empty lines straight after the header are skipped"},
    {Bug::kLineBuffer, "line-buffer", "parsing", kAside,
     "An adjacency line is cut after 1,023 characters"},
    {Bug::kZeroEndsWeights, "zero-ends-weights", "parsing", kTuning,
     "A weight of 0 ends the list of weights"},
    {Bug::kArcCount, "arc-count", "parsing", kTuning,
     "The header's number of arcs, which ends reading, has 16 bits"},
    {Bug::kWeight32, "weight-32", "weights", kTuning, "Weights are cut to 32 bits"},
    {Bug::kFloatCompare, "float-compare", "weights", kTuning,
     "Domination compares weights as floats"},
    {Bug::kSmallInfinity, "small-infinity", "weights", kAside,
     "The first budget, meant as infinity, is 10^13"},
    {Bug::kFoldLighter, "fold-lighter", "weights", kAside,
     "Folding compares the middle with the lighter neighbour only"},
    {Bug::kCoreFirstWeight, "core-first-weight", "weights", kTuning,
     "CORE checks the weight of the first neighbour only"},
    {Bug::kDegree8, "degree-8", "limits", kAside, "The test for a source reads an 8-bit degree"},
    {Bug::kMask32, "mask-32", "limits", kTuning,
     "Domination compares 2-cycle neighbours in 32-bit masks"},
    {Bug::kMask64, "mask-64", "limits", kTuning,
     "The packing marks used-up vertices in a 64-bit mask"},
    {Bug::kBypassBuffer, "bypass-buffer", "limits", kTuning,
     "A bypass copies successors to a buffer of 32"},
    {Bug::kStack1024, "stack-1024", "limits", kTuning,
     "The search for strong components has a stack of 1,024"},
};

}  // namespace

bool plant(std::string_view name) {
  for (const Row& row : kBugs) {
    if (row.name != name) continue;
    planted_bug = row.bug;
    return true;
  }
  return false;
}

void list_bugs(std::ostream& output) {
  for (const Row& row : kBugs) {
    output << row.name << '\t' << row.kind << '\t' << (row.group == kAside ? "aside" : "tuning")
           << '\t' << row.description << '\n';
  }
}

}  // namespace mutants
