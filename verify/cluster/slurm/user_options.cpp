#include "tfvs/verify/cluster/slurm/user_options.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify::slurm {
namespace {

// tfvs finds its jobs by their name and their index, and needs sbatch to print a number at once.
// It runs a lost task again by itself, so a job that Slurm requeued would be a second copy.
constexpr std::array<std::pair<std::string_view, char>, 7> reserved_options{{{"--array", 'a'},
                                                                             {"--job-name", 'J'},
                                                                             {"--quiet", 'Q'},
                                                                             {"--requeue", 0},
                                                                             {"--test-only", 0},
                                                                             {"--wait", 'W'},
                                                                             {"--wrap", 0}}};

bool may_take_next_word(const std::string& word) {
  return word.starts_with("--") ? word.find('=') == io::npos
                                : word.starts_with('-') && word.size() == 2;
}

}  // namespace

UserOptions::UserOptions(const Words& given) {
  for (const std::string& word : given) {
    if (!word.starts_with('-') && (words_.empty() || !may_take_next_word(words_.back())))
      throw InputError("--sbatch takes an option of sbatch, as in --sbatch=--partition=long, and " +
                       io::in_quotes(word) + " is none");
    // A value may come after a space, as in "-p long", or as the next word. It is joined to its
    // option, because sbatch would take an optional value that stands alone for the name of a
    // script.
    const std::size_t space = word.find(' ');
    const bool has_both =
        word.starts_with('-') && space != io::npos && may_take_next_word(word.substr(0, space));
    if (word.starts_with('-')) words_.push_back(has_both ? word.substr(0, space) : word);
    if (has_both || !word.starts_with('-'))
      (words_.back() += words_.back().starts_with("--") ? "=" : "") +=
          word.substr(has_both ? space + 1 : 0);
  }
  for (const auto& [name, letter] : reserved_options) {
    if (option(name, letter))
      throw InputError("--sbatch cannot pass on " + std::string(name) +
                       ", because tfvs could not follow its jobs then");
  }
  if (clusters() == "all")
    throw InputError(
        "scancel takes one cluster at a time, so name the clusters in the place of \"all\"");
}

std::string UserOptions::partitions() const {
  return setting("--partition", 'p', {"SBATCH_PARTITION"});
}

std::string UserOptions::clusters() const {
  return setting("--clusters", 'M', {"SBATCH_CLUSTERS", "SLURM_CLUSTERS"});
}

std::string UserOptions::time_limit() const {
  return setting("--time", 't', {"SBATCH_TIMELIMIT"});
}

std::string UserOptions::processors() const {
  return setting("--cpus-per-task", 'c', {});
}

bool UserOptions::sets_memory() const {
  return !setting("--mem", 0, {"SBATCH_MEM_PER_NODE"}).empty() ||
         !setting("--mem-per-cpu", 0, {"SBATCH_MEM_PER_CPU"}).empty() ||
         !setting("--mem-per-gpu", 0, {"SBATCH_MEM_PER_GPU"}).empty();
}

bool UserOptions::sets_output() const {
  return !setting("--output", 'o', {"SBATCH_OUTPUT"}).empty();
}

std::optional<std::string> UserOptions::option(std::string_view name, char letter) const {
  std::optional<std::string> value;
  for (const std::string& word : words_) {
    const std::string head = word.substr(0, word.find('='));
    // sbatch accepts any beginning of a long name.
    const bool is_long = head.size() > 2 && name.starts_with(head);
    const bool is_short = word.size() >= 2 && word[0] == '-' && word[1] == letter;
    if (is_long || is_short)
      value = word.substr(std::min(word.size(), is_long ? head.size() + 1 : 2));
  }
  return value;
}

std::string UserOptions::setting(std::string_view name, char letter,
                                 std::initializer_list<const char*> variables) const {
  if (const std::optional<std::string> value = option(name, letter)) return *value;
  for (const char* variable : variables) {
    const char* const value = std::getenv(variable);
    if (value != nullptr && *value != 0) return value;
  }
  return "";
}

Words split(std::string_view text, char separator) {
  Words parts;
  for (std::size_t at = 0; !text.empty() && at <= text.size(); at += parts.back().size() + 1)
    parts.emplace_back(text.substr(at, text.find(separator, at) - at));
  return parts;
}

std::optional<std::size_t> parse_minutes(std::string_view text) {
  std::string with_commas(text);
  std::ranges::replace_if(
      with_commas, [](char c) { return c == '-' || c == ':'; }, ',');
  const auto numbers = io::parse_naturals(with_commas);
  if (!numbers || numbers->empty()) return std::nullopt;
  // The first number counts days if a dash follows it, hours if it is one of three, and otherwise
  // minutes.
  constexpr std::array<std::size_t, 4> seconds_in_unit{86'400, 3600, 60, 1};
  std::size_t unit = text.find('-') != io::npos ? 0 : numbers->size() == 3 ? 1 : 2;
  if (unit + numbers->size() > seconds_in_unit.size()) return std::nullopt;
  std::size_t seconds = 0;
  for (const std::uint64_t number : *numbers) seconds += number * seconds_in_unit[unit++];
  return seconds == 0 ? std::nullopt : std::optional((seconds + 59) / 60);
}

}  // namespace tfvs::verify::slurm
