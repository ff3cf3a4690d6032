#pragma once

#include <cstdint>

namespace tfvs::enumerate {

/// Hashes a fixed sample of the output of the tournament generator and of nauty. Two builds of tfvs
/// may resume or merge each other's saved results only if their hashes are equal, because nauty's
/// canonical labelling decides how the tournaments are divided into batches.
std::uint64_t generator_fingerprint();

/// Hashes a fixed sample of the members of each class other than tournaments, and their canonical
/// forms. Two builds of tfvs may resume or merge each other's runs in such a class only if their
/// hashes are equal.
std::uint64_t digraph_fingerprint();

/// Hashes a fixed sample of the tournaments that SymmetricEnumeration generates, which can vary
/// with the version of nauty. Two builds of tfvs may resume or merge each other's saved results on
/// tournaments with a prescribed automorphism only if their hashes are equal.
std::uint64_t symmetric_fingerprint();

}  // namespace tfvs::enumerate
