#pragma once

// Lets a command run on a machine that has only copies of its input files.

#include <map>
#include <string>

namespace tfvs::io {

/// While it lives, it sees each path that its thread opens as an InputFile.
class TravellingFiles {
 public:
  /// For each path, the file that is read in its place.
  using Copies = std::map<std::string, std::string>;

  explicit TravellingFiles(Copies copies = {});
  TravellingFiles(const TravellingFiles&) = delete;
  TravellingFiles& operator=(const TravellingFiles&) = delete;
  ~TravellingFiles();

  /// The given copies, and each other path that was opened, as a copy of itself.
  const Copies& copies() const { return copies_; }

  /// The file to open for `path`.
  static std::string file_for(const std::string& path);
  static bool exists(const std::string& path);

 private:
  Copies copies_;
  TravellingFiles* outer_;
};

}  // namespace tfvs::io
