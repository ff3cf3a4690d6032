#include "tfvs/io/source.hpp"

#include <fmt/format.h>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

void require_order_in_limit(std::uint64_t order) {
  if (order > max_input_order) {
    throw InputError(
        fmt::format("{} vertices are more than the limit of {}", order, max_input_order));
  }
}

void Source::require_order_in_limit(std::size_t line, std::uint64_t order) const {
  at_line(line, [&] { io::require_order_in_limit(order); });
}

}  // namespace tfvs::io
