#pragma once

#include <functional>
#include <string>

#include "tfvs/enumerate/family.hpp"
#include "tfvs/io/input_files.hpp"

namespace tfvs::statement {

inline constexpr const char* family_help =
    "T5, T7, N:K (the tournaments on N vertices with no transitive subtournament on K), a digraph6 "
    "string or a file";

/// Returns the family of tournaments that `name` stands for: T5, T7, a rule N:K, a digraph6 string
/// or a file. A file is looked for in `directory`, and is read through `files` unless `files` is
/// null. `note` receives any remarks from reading the file. Throws InputError if `name` or the file
/// is not valid.
enumerate::Family family_named(const std::string& name,
                               const std::function<void(const std::string&)>& note = {},
                               const std::string& directory = "", io::InputFiles* files = nullptr);

}  // namespace tfvs::statement
