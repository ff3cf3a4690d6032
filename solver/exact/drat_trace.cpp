#include "tfvs/solver/exact/drat_trace.hpp"

namespace tfvs::solver {
namespace {

// Twice the variable, plus one if it is negated, seven bits at a time from the lowest.
int take_literal(const std::string& bytes, std::size_t& at) {
  unsigned code = 0;
  for (unsigned shift = 0, byte = 128; byte >= 128; shift += 7) {
    byte = static_cast<unsigned char>(bytes.at(at++));
    code |= (byte & 127U) << shift;
  }
  return static_cast<int>(code / 2) * (code % 2 == 0 ? 1 : -1);
}

}  // namespace

void report_drat_steps(const std::string& bytes, ClauseObserver& observer) {
  std::vector<int> clause;
  for (std::size_t at = 0; at < bytes.size(); clause.clear()) {
    const bool is_deletion = bytes[at++] == 'd';
    while (const int literal = take_literal(bytes, at)) clause.push_back(literal);
    is_deletion ? observer.forget(clause) : observer.derive(clause);
  }
}

}  // namespace tfvs::solver
