#include "tfvs/verify/cluster/task_files.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/verify/runs/state_file.hpp"
#include "tfvs/verify/runs/state_format.hpp"

namespace tfvs::verify {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view nothing_left = "nothing left";
constexpr std::string_view bad_input = "bad input: ";

// A word may hold any byte but zero.
void write_words(const std::string& path, const std::vector<std::string>& words) {
  std::string bytes;
  for (const std::string& word : words) (bytes += word) += '\0';
  io::write_file(path, bytes);
}

std::vector<std::string> read_words(const std::string& path) {
  const std::string bytes = io::read_file(path);
  std::vector<std::string> words;
  for (std::size_t at = 0; at < bytes.size(); at += words.back().size() + 1)
    words.emplace_back(bytes.c_str() + at);
  return words;
}

std::string end_name(std::size_t shard) {
  return "end-" + std::to_string(shard);
}

}  // namespace

void TaskFiles::write_command(const std::vector<std::string>& words,
                              const io::TravellingFiles::Copies& inputs) const {
  fs::remove_all(path("command"));
  io::make_directory(path("command"));
  std::vector<std::string> names;
  for (const auto& [name, file] : inputs) {
    if (name == "-" || !fs::is_regular_file(file))
      throw InputError(io::name_for_messages(name), 0,
                       "only a regular file can be sent to workers");
    fs::copy_file(file, path("command/input-" + std::to_string(names.size())));
    names.push_back(name);
  }
  write_words(path("command/inputs"), names);
  write_words(path("command/words"), words);
}

std::vector<std::string> TaskFiles::read_command() const {
  return read_words(path("command/words"));
}

io::TravellingFiles::Copies TaskFiles::read_inputs() const {
  io::TravellingFiles::Copies copies;
  for (const std::string& name : read_words(path("command/inputs")))
    copies.emplace(name, path("command/input-" + std::to_string(copies.size())));
  return copies;
}

void TaskFiles::write_findings(const RunState& findings) const {
  io::write_file(path("findings"), format_state(findings));
}

std::optional<RunState> TaskFiles::read_findings() const {
  return fs::exists(path("findings")) ? std::optional(load_state(path("findings"))) : std::nullopt;
}

void TaskFiles::write_end(std::size_t shard, const TaskEnd& end) const {
  io::write_file(path(end_name(shard)), end.input_error ? std::string(bad_input) + *end.input_error
                                        : end.has_nothing_left ? std::string(nothing_left)
                                                               : "time is up");
}

std::optional<TaskEnd> TaskFiles::read_end(std::size_t shard) const {
  if (!fs::exists(path(end_name(shard)))) return std::nullopt;
  const std::string text = io::read_file(path(end_name(shard)));
  if (text.starts_with(bad_input)) return TaskEnd{true, text.substr(bad_input.size())};
  return TaskEnd{text == nothing_left};
}

void TaskFiles::remove_end(std::size_t shard) const {
  fs::remove(path(end_name(shard)));
}

}  // namespace tfvs::verify
