#include "tfvs/statement/families.hpp"

#include <filesystem>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::statement {
namespace {

// A program may have doubled the backslashes. The length tells, as the order fixes it.
SmallDigraph parse_quoted(std::string line, const io::WantedClass& wanted) {
  try {
    return io::parse_member(line, wanted);
  } catch (const InputError&) {
    if (line.find("\\\\") == std::string::npos) throw;
  }
  for (std::size_t at = 0; (at = line.find("\\\\", at)) != std::string::npos; ++at)
    line.erase(at, 1);
  return io::parse_member(line, wanted);
}

}  // namespace

enumerate::Family family_named(const std::string& name, DigraphClass kind,
                               const std::function<void(const std::string&)>& note,
                               const std::string& directory, io::InputFiles* files) {
  if (name == "T5") return enumerate::Family::t5();
  if (name == "T7") return enumerate::Family::t7();
  if (const auto rule = io::parse_natural_pair(name, ":")) {
    return enumerate::Family(enumerate::Family::Rule{rule->first, rule->second});
  }
  const std::string path = std::filesystem::path(directory) / name;
  io::InputFiles own;
  if (files == nullptr) files = &own;
  const io::WantedClass wanted{.kind = kind, .or_tournament = true};
  if (name == "-" || files->has(path))
    return enumerate::Family(io::read_members(files->path_of(path), wanted, {.note = note}));
  if (name.starts_with('&')) return enumerate::Family({parse_quoted(name, wanted)});
  throw InputError("unknown family " + io::in_quotes(name) + "; give " + family_help);
}

}  // namespace tfvs::statement
