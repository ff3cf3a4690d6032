#pragma once

// These functions read BLT, the ballot format of OpenSTV, OpaVote and Scotland's local elections.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text looks like ballots in the BLT format: a line with two numbers, then
/// ballots that each end in 0, then a line with 0 alone, and then the candidates' names.
bool is_blt(const Source& source);

/// Reads ballots in the BLT format, and returns the digraph of the majorities between the
/// candidates. Candidates who withdrew are left out.
Instance read_blt(const Source& source);

}  // namespace tfvs::io
