// The only file that includes CLI11.

#include <CLI/CLI.hpp>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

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
  if (!option.choices.empty()) declared->check(CLI::IsMember(option.choices));
  if (option.times == Option::Times::any) {
    declared->expected(1, -1)->allow_extra_args();
  } else if (option.is_positional() && option.times == Option::Times::once) {
    declared->required();
  }
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
  for (const Option& option : command.options) declare(subcommand, option, arguments);
  std::string footer = command.remarks + (command.remarks.empty() ? "" : "\n\n") + "Examples:";
  for (const std::string& example : command.examples) footer += "\n  " + example;
  subcommand.footer(footer);
}

int parse_and_run(int argc, const char* const* argv) {
  const std::vector<Command> commands = all_commands();
  Arguments arguments{argv[0]};
  CLI::App app(program_summary, "tfvs");
  app.set_version_flag("--version", Versions::current().line());
  app.require_subcommand(0, 1);
  for (const Command& command : commands) declare(app, command, arguments);
  app.footer("Examples:\n  tfvs solve results.csv\n  tfvs verify\n  tfvs solve --help");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw InputError(printable(error.what()) + "; see --help");
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run(arguments);
  }
  note("a command is needed\n\n" + app.help());
  return exit_bad_input;
}

}  // namespace

int run_program(int argc, const char* const* argv) {
  try {
    const int status = parse_and_run(argc, argv);
    finish_output();
    return status;
  } catch (const InputError& error) {
    note(error.what());
    return exit_bad_input;
  } catch (const Stopped&) {
    note("stopped before the end, so this is undecided");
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
