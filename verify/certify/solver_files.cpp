#include "tfvs/verify/certify/solver_files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_files = 200;
constexpr std::size_t max_script_bytes = std::size_t{1} << 20U;

std::string content_of(const fs::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return std::move(content).str();
}

std::string hash_text(std::string_view content) {
  return fmt::format("{:016x}", io::hash_of(content));
}

// Logs and other output change with every run, and so cannot count.
bool is_part_of_a_program(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) &&
         (access(path.c_str(), X_OK) == 0 ||
          io::is_among(path.extension().string(),
                       ".sh .bash .py .sage .jl .R .r .rb .pl .lua .js .mjs .ts .awk .jar .class "
                       ".java .dll .so .go .rs .c .cpp .hs .toml .ini .cfg .conf .yaml .yml"));
}

// Each plain word, and each quoted text as a whole.
std::set<std::string> words_in(std::string_view text) {
  std::set<std::string> words;
  for (const std::string_view separators : {" \t\n'\"`;|&<>(){}=,:$", "'\n", "\"\n"}) {
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
      end = std::min(text.find_first_of(separators, begin), text.size());
      if (end > begin && end - begin < 1000) words.emplace(text.substr(begin, end - begin));
    }
  }
  return words;
}

class FileSearch {
 public:
  std::string lines(const std::string& command) && {
    follow(command, nullptr);
    std::string text;
    for (const auto& [name, hash] : found_) text += fmt::format("{} {}\n", hash, name);
    return text;
  }

 private:
  void follow(std::string_view text, const fs::path* script) {
    for (const std::string& word : words_in(text)) {
      add(word);
      if (word.starts_with("~/") && std::getenv("HOME") != nullptr)
        add(std::getenv("HOME") + word.substr(1));
      // A module, or a file beside the script, as in "$(dirname "$0")/solver".
      const fs::path folder = script == nullptr ? "" : script->parent_path();
      add(folder / (word + ".py"));
      add(folder / (word + ".class"));
      if (script != nullptr) add(folder / fs::path(word).relative_path());
      if (word.find('/') == std::string::npos) add_from_search_path(word, script == nullptr);
    }
  }

  // The system's own tools count only where the command itself names them.
  void add_from_search_path(const std::string& word, bool takes_system_tools) {
    const char* variable = std::getenv("PATH");
    std::istringstream folders(variable == nullptr ? "" : variable);
    for (std::string folder; std::getline(folders, folder, ':');) {
      if (!is_part_of_a_program(fs::path(folder) / word)) continue;
      if (takes_system_tools || !io::is_among(folder, "/bin /sbin /usr/bin /usr/sbin"))
        add(fs::path(folder) / word);
      return;
    }
  }

  void add(const fs::path& given) {
    const fs::path path = given.lexically_normal();
    if (found_.size() >= max_files || found_.contains(path) || !is_part_of_a_program(path)) return;
    const std::string content = content_of(path);
    found_.emplace(path, hash_text(content));
    if (content.size() <= max_script_bytes && content.find('\0') == std::string::npos)
      follow(content, &path);
  }

  std::map<std::string, std::string> found_;
};

}  // namespace

std::string solver_files(const std::string& command) {
  return FileSearch().lines(command);
}

std::optional<std::string> changed_file_in(const std::string& files) {
  for (io::Lines lines(files); lines.next();) {
    std::string_view rest = lines.text();
    const std::string_view hash = io::take_word(rest);
    const std::string name(io::trimmed(rest));
    if (is_part_of_a_program(name) && hash_text(content_of(name)) != hash) return name;
  }
  return std::nullopt;
}

}  // namespace tfvs::verify
