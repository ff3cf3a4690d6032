#include "tfvs/io/digraph_lines.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/receiver.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// The commands that take many tournaments have no flags for reading, which a message may offer.
InputError with_route_for_flags(const InputError& error) {
  const std::string message = error.what();
  if (message.find(" --") == std::string::npos || message.find("tfvs convert") != std::string::npos)
    return error;
  return InputError{
      message +
      "\nGive such flags to `tfvs convert FILE --format digraph6`, and use what that prints."};
}

}  // namespace

NameOfVertex quoted_names(const Instance& instance) {
  return [&instance](Vertex v) { return in_quotes(instance.names[v]); };
}

SmallTournament parse_small_tournament(std::string_view line) {
  if (const std::optional<SmallTournament> t = parse_small_digraph6(line)) return *t;
  const bool is_upper = line.empty() || line[0] == '0' || line[0] == '1';
  return SmallTournament(
      Tournament(is_upper ? parse_upper(line) : parse_digraph6(without_values(line))));
}

SmallTournament parse_small_tournament(std::string_view line, const std::string& file,
                                       std::size_t number) {
  try {
    return parse_small_tournament(line);
  } catch (const InputError& error) {
    throw with_route_for_flags({name_for_messages(file), number, error.what()});
  }
}

std::vector<SmallTournament> read_small_tournaments(const std::string& path,
                                                    const ReadOptions& options) {
  std::vector<SmallTournament> tournaments;
  read_digraph_lines(path, options, [&](std::string_view line, std::size_t number) {
    tournaments.push_back(parse_small_tournament(line, path, number));
  });
  return tournaments;
}

void read_digraph_lines(const std::string& path, const ReadOptions& options,
                        const std::function<void(std::string_view, std::size_t)>& take) {
  try {
    read_into(
        path, options,
        {.line = [&](std::string_view line, Format, std::size_t number) { take(line, number); },
         .instance = [&](const Instance& instance) { take(to_digraph6(instance.digraph), 0); },
         .may_be_empty = true});
  } catch (const InputError& error) {
    throw with_route_for_flags(error);
  }
}

}  // namespace tfvs::io
