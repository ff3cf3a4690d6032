#pragma once

#include <string>
#include <vector>

#include "tfvs/cli/arguments.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/verify/search/minimal.hpp"

namespace tfvs::cli {

struct CatalogueReport {
  std::vector<SmallTournament> members;
  /// For the gallery.
  std::string title;
  std::string remark{};
  /// The JSON keys that say how complete it is.
  std::vector<Json::Member> extent{{"complete", true}};
};

void require_one_catalogue_format(const Arguments& arguments);

/// Prints the members, or compares them for --check. Both return the exit status.
int present(const CatalogueReport& report, const Arguments& arguments);
int present_minimal(const RunState& state, const Arguments& arguments);

}  // namespace tfvs::cli
