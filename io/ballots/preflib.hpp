#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs {

bool looks_like_preflib(std::string_view text);

/// PrefLib's .soc, .soi, .toc, .toi and .wmd, and the ballots of its format before 2022.
Instance read_preflib(const Source& source);

}  // namespace tfvs
