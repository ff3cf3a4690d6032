#include "tfvs/verify/runs/state_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <set>

#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/members.hpp"
#include "tfvs/verify/runs/settings.hpp"
#include "tfvs/verify/runs/shards.hpp"
#include "tfvs/verify/runs/state_format.hpp"

namespace tfvs::verify {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::milliseconds save_interval{500};
constexpr const char* division_of_work = "how the work is divided";

std::string file_name(const enumerate::Shard& shard) {
  return fmt::format("shard-{}-of-{}.json", shard.index, shard.count);
}

// Says in words what a setting is about, if its stored text would mean nothing to the user. Empty
// for a setting whose text can be shown.
std::string subject_of(const std::string& key) {
  if (key.starts_with("identity"))
    return "a statement, a definition, a family file or the way tournaments are generated";
  if (key == "input") return "its input";
  if (key == "planned") return "the use of --no-plan";
  for (const char* name :
       {"dies-at", "ends", "hereditary", "numbering", "pieces", "scores-pruned"}) {
    if (key.starts_with(name)) return division_of_work;
  }
  return "";
}

void require_same_run(const RunState& found, const std::string& path, const RunState& wanted,
                      const std::string& wanted_name) {
  const auto compared = [](const RunState& state) {
    Settings settings = settings_of(state.description);
    settings.insert({{"shards", std::to_string(state.shard.count)},
                     {"pieces", std::to_string(state.pieces_of_all_shards)},
                     {"generator", state.generator}});
    return settings;
  };
  Settings here = compared(found);
  Settings there = compared(wanted);
  std::vector<std::string> keys{"command", "method", "searched"};
  for (const Settings* settings : {&here, &there}) {
    for (const auto& [key, value] : *settings) keys.push_back(key);
  }
  // A difference that can be shown tells the user most. How the work is divided tells least, since
  // it follows from the other settings.
  std::ranges::stable_sort(keys, {}, [](const std::string& key) {
    const std::string subject = subject_of(key);
    return subject.empty() ? 0 : subject == division_of_work ? 2 : 1;
  });
  for (const std::string& key : keys) {
    if (here[key] == there[key]) continue;
    if (key == "generator") {
      throw InputError(
          path, 0,
          fmt::format("mismatched shard: it was made with nauty {}, which may divide the work "
                      "differently from the nauty of {}; finish the run with one version of nauty",
                      found.nauty, wanted_name));
    }
    if (const std::string subject = subject_of(key); !subject.empty()) {
      throw InputError(
          path, 0, fmt::format("mismatched shard: it differs from {} in {}", wanted_name, subject));
    }
    // The class of tournaments is the default, which is not stored.
    for (std::string* value : {&here[key], &there[key]}) {
      if (value->empty() && key.starts_with("class")) *value = name_of(DigraphClass::tournament);
    }
    throw InputError(path, 0,
                     fmt::format("mismatched shard: it has {} \"{}\", but {} has \"{}\"", key,
                                 here[key], wanted_name, there[key]));
  }
}

std::set<std::string> state_files_in(const std::string& directory) {
  std::set<std::string> paths;
  std::error_code error;
  for (const auto& entry : fs::recursive_directory_iterator(directory, error)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with('.') && name.find("shard-") != std::string::npos &&
        entry.is_regular_file()) {
      paths.insert(entry.path());
    }
  }
  if (error) throw InputError(directory, 0, error.message());
  if (paths.empty()) throw InputError(directory, 0, "holds no shard-I-of-M.json files");
  return paths;
}

std::optional<InputError> missing_shards(const std::string& directory, std::size_t count,
                                         const std::map<std::size_t, std::string>& found) {
  constexpr std::size_t most_named = 10;
  std::string names;
  for (std::size_t index = 0, named = 0; index < count && named < most_named; ++index) {
    if (found.contains(index)) continue;
    names += fmt::format("{}{}/{} ({})", named++ == 0 ? "" : ", ", index, count,
                         file_name({index, count}));
  }
  if (names.empty()) return std::nullopt;
  return InputError(directory, 0,
                    fmt::format("missing {} of {} shards: {}", count - found.size(), count, names));
}

}  // namespace

FileLock::FileLock(const std::string& path, const std::string& rival) {
  const fs::path directory = fs::path(path).parent_path();
  io::make_directory(directory);
  const std::string lock_path = directory / ("." + fs::path(path).filename().string() + ".lock");
  descriptor_ = open(lock_path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor_ < 0) io::throw_file_error(lock_path, "cannot write");
  // Some cluster file systems have no locks. Only a lock that another process holds is a reason to
  // stop.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw PathIsTaken(path, 0, rival);
  }
}

FileLock::~FileLock() {
  close(descriptor_);
}

RunState load_state(const std::string& path) {
  return parse_state(io::read_file(path), path);
}

std::string state_path(const std::string& directory, const enumerate::Shard& shard) {
  return fs::path(directory) / file_name(shard);
}

StateFile::StateFile(const std::string& directory, const enumerate::Shard& shard)
    : path_(state_path(directory, shard)), lock_(path_, "another process is running this shard") {}

RunState StateFile::resume_or(const RunState& fresh, const IsStale& is_stale) const {
  if (!fs::exists(path_)) return fresh;
  RunState stored = load_state(path_);
  if (is_stale && is_stale(stored, fresh.description)) return fresh;
  require_same_shard(stored, path_, fresh);
  return stored;
}

void require_same_shard(const RunState& found, const std::string& path, const RunState& wanted) {
  require_same_run(found, path, wanted, "this run");
  if (found.shard.index != wanted.shard.index || found.tally.size() != wanted.tally.size())
    throw InputError(path, 0,
                     "mismatched shard: the file holds a different shard from the one in its name");
}

// A large state is saved less often, so that saving stays a small share of the time.
void StateFile::save(const RunState& state) {
  const auto start = Stop::Clock::now();
  io::write_file(path_, format_state(state));
  next_save_ =
      start + std::max<Stop::Clock::duration>(save_interval, 10 * (Stop::Clock::now() - start));
}

void StateFile::save_if_due(const RunState& state) {
  if (Stop::Clock::now() >= next_save_) save(state);
}

std::vector<enumerate::Shard> shards_in(const std::string& directory) {
  std::vector<enumerate::Shard> shards;
  std::error_code no_folder;
  for (const auto& entry : fs::directory_iterator(directory, no_folder)) {
    const std::string stem = entry.path().stem();
    const auto numbers = io::parse_natural_pair(stem.substr(stem.find('-') + 1), "-of-");
    if (numbers && entry.path().filename() == file_name({numbers->first, numbers->second}))
      shards.push_back({numbers->first, numbers->second});
  }
  return shards;
}

RunState merge_shards(const std::string& directory,
                      const std::function<bool(const RunState&, const std::string&)>& accepts_gap) {
  const std::set<std::string> paths = state_files_in(directory);
  std::vector<RunState> shards;
  const RunState first = load_state(*paths.begin());
  std::map<std::size_t, std::string> found;
  std::optional<InputError> gap;
  std::size_t first_open_piece = SIZE_MAX;
  for (const std::string& path : paths) {
    const RunState& state = shards.emplace_back(load_state(path));
    const std::string shard = fmt::format("shard {}/{}", state.shard.index, state.shard.count);
    require_same_run(state, path, first, *paths.begin());
    if (state.tally.size() != first.tally.size()) throw InputError(path, 0, "mismatched shard");
    if (const auto [earlier, is_new] = found.emplace(state.shard.index, path); !is_new) {
      throw InputError(path, 0,
                       fmt::format("repeated {}: it is also in {}", shard, earlier->second));
    }
    if (state.finished()) continue;
    first_open_piece = std::min(first_open_piece, state.shard.piece(state.done));
    const std::string cause =
        fmt::format("unfinished {}: {} of {} pieces of work are done; run it again to resume",
                    shard, state.done, state.pieces);
    if (!gap) gap = InputError(path, 0, cause);
  }
  if (!gap) gap = missing_shards(directory, first.shard.count, found);
  if (!gap) {
    RunState total = sum_of(shards);
    count_members(total);
    return total;
  }
  std::size_t first_missing = 0;
  while (found.contains(first_missing)) ++first_missing;
  if (first_missing < first.shard.count)
    first_open_piece = std::min(first_open_piece, first_missing);
  RunState total = sum_of(shards, first_open_piece);
  if (!accepts_gap || !accepts_gap(total, gap->what())) throw InputError(*gap);
  return total;
}

}  // namespace tfvs::verify
