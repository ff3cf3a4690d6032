// Run by the build: writes the manual page and the bash completion from the table of commands.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <exception>
#include <span>

#include "tfvs/cli/command.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += c == '-' ? "\\-" : c == '\'' ? "\\(aq" : c == '\\' ? "\\e" : std::string(1, c);
  }
  return escaped;
}

std::string manual_section(const Command& command) {
  std::string text = fmt::format(".SS tfvs {}\n{}.\n", command.name, roff(command.summary));
  for (const Option& option : command.options) {
    const std::string choices = fmt::format(". One of: {}", fmt::join(option.choices, ", "));
    text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.\n", roff(option.name), roff(option.value),
                        roff(option.help + (option.choices.empty() ? "" : choices)));
  }
  if (!command.remarks.empty()) text += ".PP\n" + roff(command.remarks) + "\n";
  text += ".PP\nExamples:\n.RS\n.nf\n";
  for (const std::string& example : command.examples) text += roff(example) + "\n";
  return text + ".fi\n.RE\n";
}

std::string manual_page() {
  std::string page = fmt::format(
      ".TH TFVS 1 \"\" \"tfvs {}\"\n.SH NAME\ntfvs \\- {}\n.SH SYNOPSIS\n.B tfvs\n.I COMMAND\n"
      ".RI [ OPTIONS ]\n.SH COMMANDS\n",
      verify::Versions::current().tfvs, program_summary);
  for (const Command& command : all_commands()) page += manual_section(command);
  return page + R"(.SH EXIT STATUS
0 if all came out as expected; 1 if a claim, conjecture, solver or certificate failed;
2 for bad usage or input; 3 if undecided; 4 for a fault of tfvs or the system;
128 plus the signal after an interruption.
.SH SEE ALSO
M. Mnich, V. Vassilevska Williams and L. A. V\('egh,
.IR "A 7/3-Approximation for Feedback Vertex Sets in Tournaments" ,
ESA 2016, doi:10.4230/LIPIcs.ESA.2016.67.
)";
}

std::string completion_cases(const Command& command) {
  std::string cases;
  std::string flags = "--help";
  std::vector<std::string> words;
  for (const Option& option : command.options) {
    if (option.name == "CLAIM") {
      for (const verify::Claim& claim : verify::all_claims()) words.push_back(claim.heading.name);
    } else if (option.is_positional()) {
      words.insert(words.end(), option.choices.begin(), option.choices.end());
    } else {
      flags += " " + option.name;
      if (option.value.empty()) continue;
      cases += fmt::format("    '{} {} '*) words='{}' ;;\n", command.name, option.name,
                           fmt::join(option.choices, " "));
    }
  }
  return cases + fmt::format("    '{0} '*' -'*) words='{1}' ;;\n    '{0} '*) words='{2}' ;;\n",
                             command.name, flags, fmt::join(words, " "));
}

std::string bash_completion() {
  std::string names;
  std::string cases;
  for (const Command& command : all_commands()) {
    names += command.name + " ";
    cases += completion_cases(command);
  }
  return fmt::format(R"(# shellcheck shell=bash
_tfvs() {{
  local words='' current=${{COMP_WORDS[COMP_CWORD]}}
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}} $current" in
{}  esac
  if ((COMP_CWORD == 1)); then words='{}--help --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _tfvs tfvs
)",
                     cases, names);
}

}  // namespace
}  // namespace tfvs::cli

int main(int argc, char** argv) {
  const std::span paths(argv, static_cast<std::size_t>(argc));
  if (paths.size() != 3) return 2;
  try {
    tfvs::io::write_file(paths[1], tfvs::cli::manual_page());
    tfvs::io::write_file(paths[2], tfvs::cli::bash_completion());
    return 0;
  } catch (const std::exception& error) {
    static_cast<void>(std::fputs(error.what(), stderr));
    return 1;
  }
}
