#pragma once

// Self-contained HTML: no scripts, and nothing that is fetched.

#include <string>
#include <vector>

#include "tfvs/cli/output/claims_report.hpp"

namespace tfvs::cli {

std::string claims_page(const ClaimsReport& report);

std::string gallery_page(const std::string& family, const std::vector<SmallTournament>& members);

}  // namespace tfvs::cli
