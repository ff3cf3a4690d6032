#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace tfvs {

inline std::string name_for_messages(const std::string& path) {
  return path == "-" ? "<stdin>" : path;
}

/// Replaces the file in one step: after a crash or on a full disk it is either whole or as it was.
void write_file(const std::string& path, std::string_view content);

/// Throws at once what write_file would throw for a bad path, before long work is lost to it.
void require_writable(const std::string& path);

void make_directory(const std::string& path);

/// For errno: InputError if the path is at fault, std::system_error if the machine is.
[[noreturn]] void throw_file_error(const std::string& path, const std::string& action);

}  // namespace tfvs
