// The only file that includes CLI11.

#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <CLI/CLI.hpp>
#include <csignal>
#include <span>
#include <variant>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

constexpr const char* licences =
#include "licences.inc"
    ;

void declare(CLI::App& app, const Option& option, Arguments& arguments) {
  const auto store = [&arguments, name = option.name](const CLI::results_t& values) {
    arguments.given[name] = values;
    return true;
  };
  if (!option.is_positional() && option.value.empty()) {
    app.add_flag_callback(
        option.name, [store] { store({}); }, option.help);
    return;
  }
  CLI::Option* declared = app.add_option(option.name, store, option.help)->type_name(option.value);
  if (!option.choices.empty()) {
    const CLI::Validator is_member = CLI::IsMember(option.choices);
    const auto with_hint = [is_member, choices = option.choices](std::string& value) {
      const std::string fault = is_member(value);
      return fault.empty() ? fault : fault + io::did_you_mean(value, choices);
    };
    declared->check(CLI::Validator(with_hint, is_member.get_description()));
  }
  if (option.times == Option::Times::any && !option.is_positional()) {
    declared->take_all()->allow_extra_args(false);
  } else if (option.times == Option::Times::any) {
    declared->expected(1, -1)->allow_extra_args();
  } else if (option.is_positional() && option.times == Option::Times::once) {
    declared->required();
  }
}

// This is not given to CLI11 as a footer, because its newer releases would wrap the examples.
std::string end_of_help(const CLI::App& app, const std::vector<Command>& commands) {
  for (const Command& command : commands) {
    if (!app.got_subcommand(command.name)) continue;
    std::string text =
        "\n" + command.remarks + (command.remarks.empty() ? "" : "\n\n") + "Examples:\n";
    for (const std::string& example : command.examples) text += "  " + example + "\n";
    return text;
  }
  return "\nExamples:\n  tfvs solve results.csv\n  tfvs verify\n  tfvs solve --help\n";
}

std::string help(const CLI::App& app, const std::vector<Command>& commands) {
  std::string text = app.help();
  return text.erase(text.find_last_not_of('\n') + 1) + "\n" + end_of_help(app, commands);
}

// CLI11 says only that something was not expected.
void refuse_mistyped_names(const std::vector<Command>& commands,
                           std::span<const char* const> words) {
  if (words.empty() || words[0][0] == '-') return;
  const auto command = std::ranges::find(commands, words[0], &Command::name);
  std::vector<std::string> names;
  if (command == commands.end()) {
    for (const Command& one : commands) names.push_back(one.name);
    const bool is_file = access(words[0], R_OK) == 0;
    const std::string hint =
        is_file ? "; did you mean `tfvs solve " + io::printable(io::shell_word(words[0])) + "`?"
                : io::did_you_mean(words[0], names);
    throw InputError("unknown command " + io::in_quotes(words[0]) +
                     (hint.empty() ? "; see --help" : hint));
  }
  for (const Option& option : command->options) names.push_back(option.name);
  for (std::size_t i = 1; i < words.size() && words[i] != std::string_view("--"); ++i) {
    const std::string_view word = words[i];
    const std::string_view flag = word.substr(0, word.find('='));
    const auto option = std::ranges::find(command->options, flag, &Option::name);
    if (option != command->options.end()) {
      i += flag == word && !option->value.empty() ? 1U : 0U;
    } else if (const std::string hint = io::did_you_mean(flag, names);
               flag.starts_with('-') && flag.size() > 2 && !hint.empty()) {
      throw InputError(command->name + " has no flag " + io::in_quotes(flag) + hint);
    }
  }
}

// The call, or else the exit status once help or the version is printed.
std::variant<Call, int> parse(int argc, const char* const* argv) {
  const std::vector<Command> commands = all_commands();
  Arguments arguments{argv[0], {argv + 1, argv + argc}};
  CLI::App app(program_summary, "tfvs");
  app.set_version_flag("--version", verify::Versions::current().line());
  app.add_flag_callback(
      "--licences,--licenses", [] { throw CLI::CallForVersion(licences, 0); },
      "List the libraries that tfvs uses, with their licences");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
    for (const Option& option : command.options) declare(subcommand, option, arguments);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    print(help(app, commands));
    return exit_done;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    refuse_mistyped_names(commands, std::span(argv, static_cast<std::size_t>(argc)).subspan(1));
    throw InputError(io::printable(error.what()) + "; see --help");
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return Call{command, arguments};
  }
  note("a command is needed\n\n" + help(app, commands));
  return exit_bad_input;
}

}  // namespace

Call parse_call(const std::string& program, const std::vector<std::string>& words) {
  std::vector<const char*> argv{program.c_str()};
  for (const std::string& word : words) argv.push_back(word.c_str());
  const auto parsed = parse(static_cast<int>(argv.size()), argv.data());
  if (const auto* call = std::get_if<Call>(&parsed)) return *call;
  throw InputError("there is no command to run");
}

int run_program(int argc, const char* const* argv) {
  // If this is inherited as ignored, no solver can be waited for.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  report_ctrl_c();
#ifdef M_TRIM_THRESHOLD
  // CLP and CaDiCaL take and free megabytes for each small instance. Without this, glibc hands them
  // back to the system every time.
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
  try {
    const auto parsed = parse(argc, argv);
    const auto* call = std::get_if<Call>(&parsed);
    const int status = call != nullptr ? call->command.run(call->arguments) : std::get<int>(parsed);
    finish_output();
    return status;
  } catch (const InputError& error) {
    note(error.what());
    return exit_bad_input;
  } catch (const Stopped& stopped) {
    note(std::string(was_interrupted() ? "interrupted" : stopped.what()) +
         ", so this is undecided");
    return exit_when_stopped();
  } catch (const std::bad_alloc&) {
    note("out of memory");
  } catch (const std::system_error& error) {
    note(error.what());
  } catch (const std::exception& error) {
    note(std::string("internal error: ") + error.what());
  }
  return exit_fault;
}

}  // namespace tfvs::cli
