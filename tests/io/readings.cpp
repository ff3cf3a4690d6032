#include "readings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "support.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

// Only a file may hold several digraphs. Messages call it "file", as those about a text do.
std::vector<Instance> instances_in(const std::string& bytes, const ReadOptions& options) {
  const ScratchDirectory scratch;
  const std::string path = scratch / "file";
  write_file(path, bytes);
  std::vector<Instance> instances;
  try {
    read_instances(path, options, [&](Instance one) { instances.push_back(std::move(one)); });
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()).replace(0, path.size(), "file"));
  }
  return instances;
}

}  // namespace

std::string fault_file(const std::string& name) {
  return read_file(TFVS_SOURCE "/tests/cli/faults/" + name);
}

ReadOptions with_flags(const std::string& flags) {
  io::ReadingFlags given;
  for (std::string_view rest = flags; !io::trimmed(rest).empty();) {
    const std::string_view flag = io::take_word(rest);
    given[std::string(flag.substr(2))].emplace_back(io::take_word(rest));
  }
  return io::read_options_from(given);
}

std::string arcs_in(const std::string& bytes, const ReadOptions& options) {
  const Instance instance = parse_instance(bytes, "file", options);
  std::vector<std::string> arcs;
  for (Vertex u = 0; u < instance.names.size(); ++u) {
    for (const Vertex v : instance.digraph.out(u))
      arcs.push_back(instance.names[u] + ">" + instance.names[v]);
  }
  std::ranges::sort(arcs);
  return fmt::format("{}", fmt::join(arcs, " "));
}

std::string sizes_in(const std::string& bytes, const ReadOptions& options) {
  std::vector<std::string> sizes;
  for (const Instance& one : instances_in(bytes, options)) {
    sizes.push_back(fmt::format("{}/{}/{}", one.digraph.order(), one.digraph.arc_count(),
                                brute_force_optimum(one.digraph, one.weights)));
  }
  return fmt::format("{}", fmt::join(sizes, " "));
}

std::string notes_on(const std::string& bytes, ReadOptions options) {
  std::string notes;
  options.note = [&](const std::string& note) { notes += note.substr(note.find(": ") + 2) + "\n"; };
  instances_in(bytes, options);
  return notes;
}

}  // namespace tfvs
