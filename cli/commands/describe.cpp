#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/report/description.hpp"

namespace tfvs::cli {
namespace {

int run_describe(const Arguments& arguments) {
  if (arguments.has("--list"))
    return present(report::invariant_list(arguments.has("--json")), arguments);
  if (!arguments.has("FILE")) throw InputError("describe needs a FILE, or --list");
  require_usable_files(arguments, {"--svg"}, {"FILE"});
  const std::string path = arguments.text("FILE");
  const Stop stop = with_time_limit({}, arguments);
  ProgressBar bar("reading", true);
  std::size_t count = 0;
  const auto take = [&](Instance instance) {
    SmallTournament t;
    try {
      t = SmallTournament(Tournament(std::move(instance.digraph)));
    } catch (const InputError& error) {
      throw InputError(io::name_for_messages(path), count == 0 ? 0 : count + 1, error.what());
    }
    for (Vertex v = 0; v < t.order() && !arguments.has("--json"); ++v)
      instance.names[v] = instance.caption(v);
    const report::Description description(
        t, instance.names, stop,
        arguments.has("--all") ? statement::Effort::everything : statement::Effort::quick);
    print(arguments.has("--json") ? description.json().line()
                                  : (count == 0 ? "" : "\n") + description.text());
    if (arguments.has("--svg")) io::write_file(arguments.text("--svg"), description.picture());
    ++count;
    stop.throw_if_requested();
  };
  if (arguments.has("--svg")) {
    take(read_instance(path, read_options_of(arguments, bar, stop)));
  } else {
    read_instances(path, read_options_of(arguments, bar, stop), take);
  }
  return exit_done;
}

}  // namespace

Command describe_command() {
  return {"describe",
          "Print every invariant of a tournament, with witnesses",
          Options{{"FILE",
                   "",
                   "Tournaments of up to 64 vertices, in any format",
                   {},
                   Option::Times::at_most_once},
                  {"--list", "", "Only say what each invariant means"},
                  {"--all", "", "Also compute what may take long"},
                  {"--svg", "FILE", "Draw the tournament"},
                  time_limit_option(),
                  json_option()} +
              reading_options(),
          {"tfvs generate paley 7 | tfvs describe - --svg paley.svg", "tfvs describe --list"},
          run_describe};
}

}  // namespace tfvs::cli
