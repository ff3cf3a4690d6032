#pragma once

#include <functional>
#include <string>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/enumerate/family.hpp"
#include "tfvs/io/input_files.hpp"

namespace tfvs::statement {

inline constexpr const char* family_help =
    "T5, T7, N:K (the tournaments on N vertices with no transitive subtournament on K), a digraph6 "
    "string or a file";

/// Returns the family that `name` stands for. `name` is N:K for the tournaments on N vertices with
/// no transitive subtournament on K, T5 for 5:4, T7 for 7:5, a digraph6 string or a file. Each
/// digraph in those must be a tournament or in the class `kind`. A file is looked for in
/// `directory`, and is read through `files` unless that is null. `note` receives any remarks from
/// reading it. Throws InputError if `name` or the file is not valid.
enumerate::Family family_named(const std::string& name,
                               DigraphClass kind = DigraphClass::tournament,
                               const std::function<void(const std::string&)>& note = {},
                               const std::string& directory = "", io::InputFiles* files = nullptr);

}  // namespace tfvs::statement
