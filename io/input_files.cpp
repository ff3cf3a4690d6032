#include "tfvs/io/input_files.hpp"

#include <filesystem>
#include <utility>

namespace tfvs::io {
namespace {

thread_local TravellingFiles* travelling = nullptr;

}  // namespace

TravellingFiles::TravellingFiles(Copies copies)
    : copies_(std::move(copies)), outer_(std::exchange(travelling, this)) {}

TravellingFiles::~TravellingFiles() {
  travelling = outer_;
}

std::string TravellingFiles::file_for(const std::string& path) {
  return travelling == nullptr ? path : travelling->copies_.try_emplace(path, path).first->second;
}

bool TravellingFiles::exists(const std::string& path) {
  std::error_code ignored;
  return (travelling != nullptr && travelling->copies_.contains(path)) ||
         std::filesystem::exists(path, ignored);
}

}  // namespace tfvs::io
