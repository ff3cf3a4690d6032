#pragma once

#include <cstdint>

namespace tfvs::enumerate {

/// Hashes the output of the tournament generator and of nauty on a fixed sample. The way in which a
/// run is cut into units of work depends on nauty's canonical labelling. So two builds of tfvs may
/// share a run only if their fingerprints are equal.
std::uint64_t generator_fingerprint();

/// Hashes a fixed sample of the output of SymmetricEnumeration, so that two builds of tfvs can tell
/// whether they may share a run with a prescribed automorphism. That output depends on nauty's
/// canonical labelling, and on the generators that nauty finds for a group.
std::uint64_t symmetric_fingerprint();

}  // namespace tfvs::enumerate
