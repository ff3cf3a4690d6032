#pragma once

#include <string>
#include <vector>

#include "tfvs/cli/output/claims_report.hpp"

namespace tfvs::cli {

std::string claims_page(const ClaimsReport& report);

std::string gallery_page(const std::string& title, const std::string& remark,
                         const std::vector<SmallTournament>& members);

}  // namespace tfvs::cli
