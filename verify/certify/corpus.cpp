#include "tfvs/verify/certify/corpus.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "tfvs/core/random.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

std::vector<std::string> graph_files_in(const std::string& folder) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  try {
    for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
      const std::string name = entry->path().filename();
      if (name.starts_with('.') || name.starts_with("README")) {
        entry.disable_recursion_pending();
      } else if (entry->is_symlink() || !entry->is_directory()) {
        files.push_back(entry->path());
      }
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError(folder, 0, "cannot read this folder: " + error.code().message());
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace

Corpus corpus_in(const std::string& folder, DigraphClass kind,
                 const std::function<void(const std::string&)>& note, const Stop& stop) {
  Corpus corpus{graph_files_in(folder)};
  std::uint64_t hash = 0;
  for (const std::string& file : corpus.files) {
    std::optional<InputError> outside_class;
    try {
      read_instances(file, {.note = note, .stop = stop, .allow_short_cycles = true},
                     [&](const Instance& instance) {
                       if (!outside_class)
                         outside_class = error_outside_class(kind, instance, file);
                       hash =
                           mix(hash, io::hash_of(io::to_pace(instance.digraph, instance.weights)));
                     });
    } catch (const InputError& error) {
      // The rest of a reader's message offers flags that `certify` does not have.
      throw InputError(
          std::string(io::first_content(error.what())) +
          "\nEvery file in a corpus must be a graph, unless its name begins with a dot or "
          "with README.\n`tfvs convert` can rewrite a file that needs flags to be read.");
    }
    if (outside_class) throw InputError(*outside_class);
    // Each file is one piece of the run, so the hash also has to say where a file ends.
    hash = mix(hash, 0);
  }
  corpus.hash = fmt::format("{:016x}", hash);
  return corpus;
}

std::optional<InputError> error_outside_class(DigraphClass kind, const Instance& instance,
                                              const std::string& file) {
  const auto reason = why_not_in(kind, instance.digraph, io::quoted_names(instance));
  if (!reason) return std::nullopt;
  return InputError(file, instance.line,
                    fmt::format("this is no {}, as {}; --class {} takes it", member_noun(kind),
                                *reason, instance.digraph.loops() > 0 ? "digraph" : "loopless"));
}

void for_each_graph_in(
    const std::string& file, const Stop& stop,
    const std::function<void(const WeightedDigraph&, const std::string&)>& take) {
  read_instances(file, {.stop = stop, .allow_short_cycles = true}, [&](Instance instance) {
    take({std::move(instance.digraph), std::move(instance.weights)},
         instance.line == 0 ? file : fmt::format("{}:{}", file, instance.line));
  });
}

}  // namespace tfvs::verify
