#pragma once

#include <string>
#include <string_view>

/// Lists the fields of a struct, once for all that store it, read it or set it from flags. It
/// defines for_each_field(), which calls a function with the name of each field and the field
/// itself.
#define TFVS_FIELDS(...)                            \
  void for_each_field(auto&& visit) {               \
    visit_fields(visit, #__VA_ARGS__, __VA_ARGS__); \
  }                                                 \
  void for_each_field(auto&& visit) const {         \
    visit_fields(visit, #__VA_ARGS__, __VA_ARGS__); \
  }

namespace tfvs::verify {

/// `names` has the names of the fields, with commas between them.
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
