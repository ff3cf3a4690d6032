#pragma once

#include <functional>
#include <string>

#include "tfvs/enumerate/family.hpp"
#include "tfvs/io/input_files.hpp"

namespace tfvs::statement {

inline constexpr const char* family_help =
    "T5, T7, N:K (the tournaments on N vertices with no transitive subtournament on K), a digraph6 "
    "string or a file";

/// The family for a name that family_help allows. A file is looked for in `directory`, and is read
/// through `files` if they are given. Throws InputError.
enumerate::Family family_named(const std::string& name,
                               const std::function<void(const std::string&)>& note = {},
                               const std::string& directory = "", io::InputFiles* files = nullptr);

}  // namespace tfvs::statement
