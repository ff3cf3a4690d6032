#include "tfvs/io/source.hpp"

#include <fmt/format.h>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/text.hpp"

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

void SkippedLines::tell(const Source& source, const std::string& why) const {
  if (count == 1)
    source.note(fmt::format("skipping line {} {}: {}", first_line, why, in_quotes(first_text)));
  if (count > 1) {
    source.note(fmt::format("skipping {} lines, each {}; the first is line {}: {}",
                            with_commas(count), why, first_line, in_quotes(first_text)));
  }
}

}  // namespace tfvs::io
