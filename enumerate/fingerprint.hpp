#pragma once

#include <cstdint>

namespace tfvs::enumerate {

/// A hash of what the generator does with this build of nauty, on a fixed sample. Which piece of a
/// run holds a tournament depends on nauty's canonical labelling, so two builds may share a run
/// only if their fingerprints are equal.
std::uint64_t generator_fingerprint();

}  // namespace tfvs::enumerate
