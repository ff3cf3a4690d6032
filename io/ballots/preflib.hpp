#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_preflib(const Source& source);

/// Whether the text begins with a ballot such as `3: 1,2`, though it lacks PrefLib's header.
bool begins_with_a_ballot(const Source& source);

/// Reads PrefLib's .soc, .soi, .toc, .toi and .wmd, and the ballots of its format before 2022.
Instance read_preflib(const Source& source);

}  // namespace tfvs::io
