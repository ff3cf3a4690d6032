#pragma once

#include <string>

#include "tfvs/verify/search/survey.hpp"

namespace tfvs::report {

/// A plot of each distribution, with a tournament at each extreme.
std::string survey_page(const verify::Survey& survey, const std::string& remark);

}  // namespace tfvs::report
