#pragma once

#include <string>
#include <vector>

#include "tfvs/report/claims.hpp"

namespace tfvs::report {

std::string claims_page(const ClaimVerdicts& claims);

std::string gallery_page(const std::string& title, const std::string& remark,
                         const std::vector<SmallDigraph>& members, DigraphClass kind);

}  // namespace tfvs::report
