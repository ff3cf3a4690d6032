#pragma once

#include <cstdint>

namespace tfvs::enumerate {

/// A hash of what the generator does with this build of nauty, on a fixed sample. Which piece of a
/// run holds a tournament depends on nauty's canonical labelling, so two builds may share a run
/// only if their fingerprints are equal.
std::uint64_t generator_fingerprint();

/// The same for prescribed symmetry, which also depends on the generators that nauty gives a group.
std::uint64_t symmetric_fingerprint();

}  // namespace tfvs::enumerate
