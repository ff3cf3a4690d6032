#pragma once

#include <cstdio>
#include <string>

#include "tfvs/solver/exact/observers.hpp"

namespace tfvs {

/// CaDiCaL 1.5 tells what it derives only to a FILE, as binary DRAT. This is such a file.
class DratTrace {
 public:
  DratTrace();
  DratTrace(const DratTrace&) = delete;
  DratTrace& operator=(const DratTrace&) = delete;
  ~DratTrace();

  std::FILE* file() { return file_; }
  /// Reports the steps since the last call.
  void pass_on(ClauseObserver& observer);

 private:
  std::string bytes_;
  std::FILE* file_;
};

}  // namespace tfvs
