#include "tfvs/solver/exact/drat_trace.hpp"

#include <new>

namespace tfvs {
namespace {

// An exception must not pass through CaDiCaL, so a failure is left in the file's error flag.
ssize_t append_to(void* bytes, const char* more, std::size_t size) {
  try {
    static_cast<std::string*>(bytes)->append(more, size);
    return static_cast<ssize_t>(size);
  } catch (const std::bad_alloc&) {
    return 0;
  }
}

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

DratTrace::DratTrace() : file_(fopencookie(&bytes_, "w", {nullptr, append_to, nullptr, nullptr})) {
  if (file_ == nullptr) throw std::bad_alloc();
}

DratTrace::~DratTrace() {
  static_cast<void>(std::fclose(file_));
}

void DratTrace::pass_on(ClauseObserver& observer) {
  if (std::fflush(file_) != 0 || std::ferror(file_) != 0) throw std::bad_alloc();
  std::vector<int> clause;
  for (std::size_t at = 0; at < bytes_.size(); clause.clear()) {
    const bool is_deletion = bytes_[at++] == 'd';
    while (const int literal = take_literal(bytes_, at)) clause.push_back(literal);
    is_deletion ? observer.forget(clause) : observer.derive(clause);
  }
  bytes_.clear();
}

}  // namespace tfvs
