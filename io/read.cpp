#include "tfvs/io/read.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/line_formats.hpp"
#include "tfvs/io/in_memory.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/other_readings.hpp"
#include "tfvs/io/receiver.hpp"
#include "tfvs/io/tables/weights_file.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {

using namespace io;

namespace {

// A longer file of one instance per line is never held whole.
constexpr std::size_t stream_above = std::size_t{1} << 18U;

// Returns the number of lines.
std::size_t read_lines(const Source& source, Format format, std::size_t lines_before,
                       const Receiver& receiver) {
  if (const std::string_view first = first_content(source.text);
      lines_before == 0 && without_values(first) != first)
    source.note("the values after the digraph6 on each line are not used");
  Lines lines(source.text);
  while (lines.next()) {
    const std::string_view line = lines.text();
    // gentourng prints the tournament on one vertex as an empty line.
    const bool single_vertex = format == Format::upper && lines_before == 0 && source.text == "\n";
    if ((line.empty() && !single_vertex) || line == ">>digraph6<<") continue;
    const std::size_t number = lines_before + lines.number();
    if (source.options.format == Format::digraph6 && is_unmarked_digraph6(line)) {
      receiver.line("&" + std::string(line), format, number);
    } else {
      receiver.line(format == Format::upper ? without_line_number(line) : line, format, number);
    }
  }
  return lines.number();
}

Receiver instances_to(const TakeInstance& take, const std::string& name,
                      const ReadOptions& options) {
  const auto parse = [&take, &options, name](std::string_view line, Format format,
                                             std::size_t number) {
    Digraph digraph;
    try {
      digraph = format == Format::upper
                    ? parse_upper(line)
                    : parse_digraph6(without_values(line), options.allow_short_cycles);
    } catch (const InputError& error) {
      throw InputError(name, number, error.what());
    }
    Instance instance = numbered_instance(std::move(digraph), 0);
    instance.format = format_with(format).name();
    instance.line = number;
    settle_two_cycles(instance, options);
    take(std::move(instance));
  };
  return {parse, take};
}

void stream_lines(InputFile& file, std::string pending, Format format, const ReadOptions& options,
                  const Receiver& receiver) {
  std::size_t lines = 0;
  for (bool more = true; more;) {
    const std::size_t searched =
        lines == 0 && pending.size() <= 2 * stream_above ? 0 : pending.size();
    more = file.read_more(pending);
    if (more && pending.find('\n', searched) == std::string::npos) continue;
    std::string rest = more ? pending.substr(pending.rfind('\n') + 1) : "";
    pending.resize(pending.size() - rest.size());
    const std::string text = decode(std::move(pending), file.name(), options.note);
    lines += read_lines({file.name(), text, options}, format, lines, receiver);
    pending = std::move(rest);
  }
}

void warn_of_similar_names(const Source& source, const Instance& instance) {
  constexpr std::size_t most_warnings = 20;
  std::unordered_map<std::string, const std::string*> seen;
  std::size_t twins = 0;
  for (const std::string& name : instance.names) {
    const std::optional<Rational> number = parse_decimal(name);
    const auto [other, is_new] = seen.emplace(number ? number->get_str() : folded(name), &name);
    if (is_new || ++twins > most_warnings) continue;
    source.note(fmt::format(
        "warning: {} and {} {}, and count as two vertices", in_quotes(*other->second),
        in_quotes(name),
        number ? "are the same number" : "differ only by case or spacing (or a final stop)"));
  }
  if (twins > most_warnings)
    source.note(fmt::format("warning: so do {} more pairs of names", twins - most_warnings));
}

void parse_instances(std::string bytes, const std::string& name, const ReadOptions& options,
                     const Receiver& receiver) {
  if (bytes.empty() && receiver.may_be_empty) return;
  refuse_binary_formats(bytes, name);
  std::string text = decode(std::move(bytes), name, options.note);
  const Source source{name, text, options};
  const InputFormat* format = format_of(source);
  if (format != nullptr && format->read == nullptr) {
    read_lines(source, *format->id, 0, receiver);
    return;
  }
  // The last instance is held back, so that the text is freed before the work on it begins.
  std::optional<Instance> last;
  const auto take = [&](Instance instance) {
    if (last) receiver.instance(std::move(*last));
    if (instance.format.empty()) instance.format = format->name();
    settle_two_cycles(instance, options);
    warn_of_similar_names(source, instance);
    last = std::move(instance);
  };
  if (format != nullptr) {
    format->read(source, take);
  } else {
    take(read_undeclared_table(source));
  }
  if (!last) source.fail(0, "holds no digraph");
  warn_of_other_readings(source, *last);
  std::string().swap(text);
  receiver.instance(std::move(*last));
}

Instance the_only_instance(const std::string& name,
                           const std::function<void(const TakeInstance&)>& read) {
  std::optional<Instance> only;
  read([&](Instance instance) {
    if (only) throw InputError(name, 0, "holds more than one digraph, and one is wanted here");
    only = std::move(instance);
  });
  if (!only) throw InputError(name, 0, "holds no tournament");
  return std::move(*only);
}

}  // namespace

void io::read_into(const std::string& path, const ReadOptions& options, const Receiver& receiver) {
  InputFile file(path, options.stop);
  std::string bytes;
  bool more = true;
  while (more && bytes.size() < stream_above) more = file.read_more(bytes);
  if (const auto format = more ? streamed_format_of({file.name(), bytes, options}) : std::nullopt) {
    return stream_lines(file, std::move(bytes), *format, options, receiver);
  }
  if (more) file.read_rest(bytes);
  parse_instances(std::move(bytes), file.name(), options, receiver);
}

void read_instances(const std::string& path, const ReadOptions& options, const TakeInstance& take) {
  read_into(path, options, instances_to(take, name_for_messages(path), options));
}

Instance read_instance(const std::string& path, const ReadOptions& options) {
  return the_only_instance(path,
                           [&](const TakeInstance& take) { read_instances(path, options, take); });
}

Instance parse_instance(std::string bytes, const std::string& name, const ReadOptions& options) {
  return the_only_instance(name, [&](const TakeInstance& take) {
    parse_instances(unpacked(std::move(bytes), name, options.stop), name, options,
                    instances_to(take, name, options));
  });
}

void read_weights(const std::string& path, Instance& instance, const ReadOptions& options) {
  WeightsFile(read_file(path, options.stop), path, options).apply_to(instance);
}

}  // namespace tfvs
