#include "tfvs/io/digraph_lines.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/majority.hpp"
#include "tfvs/io/receiver.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// The commands that take many digraphs have no flags for reading, which a message may offer.
InputError with_route_for_flags(const InputError& error) {
  const std::string message = error.what();
  const auto has = [&](const char* words) { return message.find(words) != std::string::npos; };
  if (!has(" --") || has("tfvs convert") || has(" --class ")) return error;
  return InputError{
      message +
      "\nGive such flags to `tfvs convert FILE --format digraph6`, and use what that prints."};
}

std::string option_for(DigraphClass kind, const WantedClass& wanted) {
  return fmt::format(fmt::runtime(wanted.option), name_of(kind));
}

// `has_lost_arcs` says that the majority has settled some pair. Another class would read that pair
// as a 2-cycle, so only the class loopless is then sure to take the input.
SmallDigraph checked_member(const WantedClass& wanted, const Digraph& digraph,
                            const NameOfVertex& name, bool has_lost_arcs = false) {
  const std::optional<std::string> reason = why_not_in(wanted.kind, digraph, name);
  if (!reason || (wanted.or_tournament && digraph.is_tournament())) return SmallDigraph(digraph);
  std::string message = fmt::format("this is not {}, as {}", a_member(wanted.kind), *reason);
  if (wanted.option == nullptr) throw InputError(message);
  std::vector<std::string> options;
  for (const DigraphClass kind : statement_classes) {
    if (!why_not_in(kind, digraph) && (!has_lost_arcs || kind == DigraphClass::loopless))
      options.push_back(option_for(kind, wanted));
  }
  throw InputError(options.empty()
                       ? message + "; no class for statements has loops"
                       : fmt::format("{}; {} takes it", message, fmt::join(options, " or ")));
}

}  // namespace

void read_arcs_as_given(DigraphClass kind, ReadOptions& options) {
  if (kind != DigraphClass::tournament && !options.opposite) options.opposite = Opposite::keep;
}

NameOfVertex quoted_names(const Instance& instance) {
  return [&instance](Vertex v) { return in_quotes(instance.names[v]); };
}

SmallDigraph member_of(const WantedClass& wanted, const Instance& instance) {
  return checked_member(wanted, instance.digraph, quoted_names(instance),
                        !settled_pairs_clause(instance).empty());
}

SmallDigraph member_of(const WantedClass& wanted, const Instance& instance,
                       const std::string& file) {
  try {
    return member_of(wanted, instance);
  } catch (const InputError& error) {
    throw InputError(name_for_messages(file), instance.line, error.what());
  }
}

SmallDigraph parse_member(std::string_view line, const WantedClass& wanted) {
  if (const std::optional<SmallDigraph> digraph = parse_small_digraph6(line, wanted.kind))
    return *digraph;
  const bool is_upper = line.empty() || line[0] == '0' || line[0] == '1';
  return checked_member(wanted,
                        is_upper ? parse_upper(line) : parse_digraph6(without_values(line), true),
                        numbered_vertex);
}

SmallDigraph parse_member(std::string_view line, const WantedClass& wanted, const std::string& file,
                          std::size_t number) {
  try {
    return parse_member(line, wanted);
  } catch (const InputError& error) {
    throw with_route_for_flags({name_for_messages(file), number, error.what()});
  }
}

std::vector<SmallDigraph> read_members(const std::string& path, const WantedClass& wanted,
                                       const ReadOptions& options) {
  std::vector<SmallDigraph> members;
  read_digraph_lines(path, {wanted}, options, [&](std::string_view line, std::size_t number) {
    members.push_back(parse_member(line, wanted, path, number));
  });
  return members;
}

void read_digraph_lines(const std::string& path, const std::vector<WantedClass>& wanted,
                        ReadOptions options,
                        const std::function<void(std::string_view, std::size_t)>& take) {
  const auto take_instance = [&](const Instance& instance) {
    if (const std::string settled = settled_pairs_clause(instance);
        !settled.empty() && options.note)
      options.note(name_for_messages(path) + ": " + settled);
    for (const WantedClass& one : wanted) member_of(one, instance, path);
    take(to_digraph6(instance.digraph), instance.line);
  };
  // Where a reader refuses a 2-cycle itself, it can name the line of the arc.
  options.allow_short_cycles = std::ranges::any_of(wanted, has_two_cycles, &WantedClass::kind);
  for (const WantedClass& one : wanted) read_arcs_as_given(one.kind, options);
  try {
    read_into(
        path, options,
        {.line = [&](std::string_view line, Format, std::size_t number) { take(line, number); },
         .instance = take_instance,
         .may_be_empty = true});
  } catch (const InputError& error) {
    const std::string message = error.what();
    if (message.find(": a 2-cycle between ") == std::string::npos ||
        wanted.front().option == nullptr)
      throw with_route_for_flags(error);
    throw InputError(fmt::format("{}; {} takes it", message,
                                 option_for(DigraphClass::loopless, wanted.front())));
  }
}

}  // namespace tfvs::io
