#pragma once

// BLT, the format of OpenSTV, OpaVote and Scotland's local elections.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text is two numbers, ballots that each end in 0, a lone 0, and then names.
bool is_blt(const Source& source);

/// Candidates who withdrew are left out.
Instance read_blt(const Source& source);

}  // namespace tfvs::io
