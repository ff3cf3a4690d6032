#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_preflib(const Source& source);

/// Returns whether the text begins with a ballot in PrefLib's notation, such as `3: 1,2`. This
/// recognises a PrefLib file that lacks its header.
bool begins_with_a_ballot(const Source& source);

/// Reads a file from the preference library PrefLib, of type .soc, .soi, .toc, .toi or .wmd.
/// Ballots in the format that PrefLib used before 2022 are also accepted.
Instance read_preflib(const Source& source);

}  // namespace tfvs::io
