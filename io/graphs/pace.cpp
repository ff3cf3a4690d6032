#include "tfvs/io/graphs/pace.hpp"

#include <fmt/format.h>

#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::string_view weights_mark = "% tfvs-weights";

class PaceReader {
 public:
  explicit PaceReader(const Source& source) : source_(source), lines_(source.text) {}

  Instance read() {
    read_header();
    ReadProgress pass(source_.options, source_.text);
    for (Vertex v = 0; next_line(); ++v) {
      pass.reach(lines_.text().data());
      if (v < rows_.size()) {
        read_row(v);
      } else if (!lines_.text().empty()) {
        fail(
            fmt::format("more lines than the {} vertices of the header; an empty line counts as a "
                        "vertex that beats no one",
                        rows_.size()));
      }
    }
    // Editors drop empty lines at the end, so it is the arcs that show whether the file is whole.
    if (arcs_ != stated_arcs_) {
      fail(fmt::format("{}the header states {} arcs, but the file has {}",
                       arcs_ < stated_arcs_ ? "truncated file: " : "", stated_arcs_, arcs_));
    }
    Instance instance = numbered_instance(Digraph::with_short_cycles(std::move(rows_)), 1);
    if (weights_line_ != 0) read_weights_into(instance);
    return instance;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(lines_.number(), cause); }

  bool next_line() {
    while (lines_.next()) {
      if (!lines_.text().starts_with('%')) return true;
      if (lines_.text().starts_with(weights_mark)) {
        weights_ = lines_.text().substr(weights_mark.size());
        weights_line_ = lines_.number();
      }
    }
    return false;
  }

  void read_header() {
    while (next_line() && lines_.text().empty()) {
    }
    std::string_view line = lines_.text();
    const auto order = parse_natural(take_word(line));
    const auto arcs = parse_natural(take_word(line));
    const std::string_view flag = take_word(line);
    if (!order || !arcs || !(flag.empty() || flag == "0") || !line.empty()) {
      fail("expected the PACE header `vertices arcs 0`, not " + in_quotes(lines_.text()));
    }
    source_.require_order_in_limit(lines_.number(), *order);
    rows_.assign(*order, VertexSet(*order));
    stated_arcs_ = *arcs;
  }

  void read_row(Vertex from) {
    std::string_view line = lines_.text();
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line), ++arcs_) {
      const std::uint64_t number = parse_natural(word).value_or(0);
      if (number == 0 || number > rows_.size()) {
        fail(fmt::format("{} is not a vertex from 1 to {}", in_quotes(word), rows_.size()));
      }
      const Vertex to = number - 1;
      if (!source_.options.allow_short_cycles) refuse_short_cycle(from, to);
      if (rows_[from].contains(to)) fail(fmt::format("the arc to {} is repeated", number));
      rows_[from].insert(to);
    }
  }

  void refuse_short_cycle(Vertex from, Vertex to) const {
    if (to == from) fail(fmt::format("a loop at vertex {}", to + 1));
    if (to < from && rows_[to].contains(from))
      fail(fmt::format("a 2-cycle between vertices {} and {}", to + 1, from + 1));
  }

  void read_weights_into(Instance& instance) {
    instance.weights.clear();
    for (std::string_view word = take_word(weights_); !word.empty(); word = take_word(weights_)) {
      const auto weight = parse_natural(word);
      if (!weight)
        source_.fail(weights_line_, in_quotes(word) + " is not a non-negative whole number");
      instance.weights.push_back(
          static_cast<Weight>(std::min<std::uint64_t>(*weight, max_total_weight + 1)));
    }
    try {
      require_valid(instance.weights, instance.digraph.order());
    } catch (const InputError& error) {
      source_.fail(weights_line_, error.what());
    }
  }

  const Source& source_;
  Lines lines_;
  std::vector<VertexSet> rows_;
  std::uint64_t stated_arcs_ = 0;
  std::uint64_t arcs_ = 0;
  std::string_view weights_;
  std::size_t weights_line_ = 0;
};

bool is_valid_pace(const Source& source) {
  try {
    read_pace(source);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

// A PACE header `vertices arcs`, with or without a 0, is also the first line of an edge list.
bool is_pace(const Source& source) {
  Lines lines(source.text);
  if (!lines.next_content("%") || !consists_of(lines.text(), "0123456789 \t")) return false;
  const std::size_t top = lines.number();
  const std::size_t width = count_words(lines.text());
  std::string_view header = lines.text();
  const bool tabs = header.find('\t') != npos;
  const std::uint64_t order = parse_natural(take_word(header)).value_or(0);
  take_word(header);
  const bool flagged = take_word(header) == "0";
  if (width < 2 || width > 3 || (tabs && !flagged)) return false;
  std::size_t rows = 0;
  for (; lines.next_content("%#"); ++rows) {
    // The first row of a matrix begins with 0 too.
    if (order == 0 || (rows > order && !flagged)) return false;
    if (count_words(lines.text().substr(0, lines.text().find('#'))) != width) return true;
  }
  if (flagged) return rows <= order;
  if (!is_valid_pace(source)) return false;
  if (rows == 0) return true;
  source.fail(top,
              "this could be a PACE graph or a list of matches; choose with --input-format "
              "pace or --input-format matches");
}

Instance read_pace(const Source& source) {
  return PaceReader(source).read();
}

std::string to_pace(const Digraph& digraph, const Weights& weights) {
  std::string text;
  if (!weights.empty()) {
    text += weights_mark;
    for (const Weight weight : weights) text += " " + std::to_string(weight);
    text += '\n';
  }
  text += fmt::format("{} {} 0\n", digraph.order(), digraph.arc_count());
  for (Vertex u = 0; u < digraph.order(); ++u) {
    const char* separator = "";
    for (const Vertex v : digraph.out(u))
      text.append(std::exchange(separator, " ")).append(std::to_string(v + 1));
    text += '\n';
  }
  return text;
}

}  // namespace tfvs::io
