#pragma once

#include <string>
#include <string_view>

/// Lists the fields of a struct once, for all code that stores them, reads them or sets them from
/// command-line flags. The macro defines for_each_field(visit), which calls visit(name, field) for
/// each listed field.
#define TFVS_FIELDS(...)                            \
  void for_each_field(auto&& visit) {               \
    visit_fields(visit, #__VA_ARGS__, __VA_ARGS__); \
  }                                                 \
  void for_each_field(auto&& visit) const {         \
    visit_fields(visit, #__VA_ARGS__, __VA_ARGS__); \
  }

namespace tfvs::verify {

/// Calls visit(name, field) for each of `fields`. `names` holds the names of the fields, separated
/// by commas.
void visit_fields(auto& visit, std::string_view names, auto&... fields) {
  const auto next_name = [&] {
    names.remove_prefix(names.find_first_not_of(", "));
    std::string name(names.substr(0, names.find(',')));
    names.remove_prefix(name.size());
    return name;
  };
  (visit(next_name(), fields), ...);
}

}  // namespace tfvs::verify
