
#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/description.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/statement/description.hpp"

namespace tfvs::cli {
namespace {

using Names = std::vector<std::string>;

int list_invariants(bool as_json) {
  constexpr std::array type_names{"truth", "number", "set"};
  std::vector<Names> rows{{"name", "type", "to order", "meaning"}};
  std::vector<Json> listed;
  for (const Invariant& one : all_invariants()) {
    const char* type = type_names.at(static_cast<std::size_t>(one.type));
    rows.push_back({one.name + (one.hereditary ? " *" : ""), type, std::to_string(one.max_order),
                    one.meaning});
    listed.push_back(Json::object({{"name", one.name},
                                   {"type", type},
                                   {"max_order", one.max_order},
                                   {"hereditary", one.hereditary},
                                   {"meaning", one.meaning}}));
  }
  if (as_json) {
    print(Json::object({{"invariants", Json::list(listed)}}).line());
  } else {
    print(aligned(rows, "<<><") +
          "* Subtournaments keep this truth, or have no larger a number.\n");
  }
  return exit_done;
}

int run_describe(const Arguments& arguments) {
  if (arguments.has("--list")) return list_invariants(arguments.has("--json"));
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
      throw InputError(name_for_messages(path), count == 0 ? 0 : count + 1, error.what());
    }
    for (Vertex v = 0; v < t.order() && !arguments.has("--json"); ++v)
      instance.names[v] = instance.caption(v);
    const Description description(t, instance.names, stop);
    print(arguments.has("--json") ? description.json().line()
                                  : (count == 0 ? "" : "\n") + aligned(description.rows(), "<><"));
    if (arguments.has("--svg")) write_file(arguments.text("--svg"), description.picture());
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
                   "Tournaments of up to 32 vertices, in any format",
                   {},
                   Option::Times::at_most_once},
                  {"--list", "", "Only say what each invariant means"},
                  {"--svg", "FILE", "Draw the tournament"},
                  time_limit_option(),
                  json_option()} +
              reading_options(),
          {"tfvs generate paley 7 | tfvs describe - --svg paley.svg", "tfvs describe --list"},
          run_describe};
}

}  // namespace tfvs::cli
