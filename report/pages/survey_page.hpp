#pragma once

#include <string>

#include "tfvs/verify/search/survey.hpp"

namespace tfvs {

/// A plot of each distribution, with a tournament at each extreme.
std::string survey_page(const Survey& survey, const std::string& remark);

}  // namespace tfvs
