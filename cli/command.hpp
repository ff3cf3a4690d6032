#pragma once

// Describes each command of the program as plain data. The command-line parser, the help, the
// manual page and the shell completion are all made from these descriptions.

#include <string>
#include <vector>

#include "tfvs/cli/arguments.hpp"

namespace tfvs::cli {

inline constexpr int exit_done = 0;
/// The exit status when a claim, conjecture, solver or certificate failed.
inline constexpr int exit_failed = 1;
inline constexpr int exit_bad_input = 2;
/// The exit status when a question was neither confirmed nor refuted, because time ran out or there
/// was nothing to check.
inline constexpr int exit_undecided = 3;
/// The exit status for a bug in tfvs, or for a failure of the system such as a full disk.
inline constexpr int exit_fault = 4;

struct Option {
  /// The option's name: "--flag" for a flag, or a word in capitals for a positional argument.
  std::string name;
  /// The placeholder that the help shows for the option's value, such as FILE. It is empty if the
  /// option takes no value or is positional.
  std::string value;
  std::string help;
  std::vector<std::string> choices{};
  /// How often the option may be given. `once` makes a positional argument required, but a --flag
  /// is always optional.
  enum class Times { once, at_most_once, any } times = Times::once;

  bool is_positional() const { return !name.starts_with('-'); }
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& more) {
  first.insert(first.end(), more.begin(), more.end());
  return first;
}

struct Command {
  std::string name;
  std::string summary;
  Options options;
  std::vector<std::string> examples;
  int (*run)(const Arguments&);
  /// Extra text that the command's help shows between the options and the examples.
  std::string remarks{};
};

Command catalogue_command();
Command enumerate_command();
Command pick_command();
Command survey_command();
Command describe_command();
Command draw_command();
Command verify_command();
Command merge_command();
Command cluster_command();
Command prove_command();
Command conjecture_command();
Command find_command();
Command certify_command();
Command solve_command();
Command check_command();
Command kernel_command();
Command generate_command();
Command convert_command();

inline std::vector<Command> all_commands() {
  return {solve_command(),     check_command(),      kernel_command(), verify_command(),
          prove_command(),     conjecture_command(), find_command(),   survey_command(),
          catalogue_command(), enumerate_command(),  pick_command(),   describe_command(),
          draw_command(),      certify_command(),    merge_command(),  cluster_command(),
          generate_command(),  convert_command()};
}

inline constexpr const char* program_summary =
    "Feedback vertex sets in tournaments: solver, prover and certifier";

struct Call {
  Command command;
  Arguments arguments;
};

/// Parses `words`, a command line without the program's name, into a command and its arguments.
/// Throws InputError if the words are invalid or only ask for help.
Call parse_call(const std::string& program, const std::vector<std::string>& words);

/// Parses the command line, runs the command and returns the exit status.
int run_program(int argc, const char* const* argv);

}  // namespace tfvs::cli
