#include "tfvs/io/graphs/pajek.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// A label in quotation marks may hold more of them: igraph puts a backslash before those, and
// networkx does not. Other quoted words may follow it.
std::string label_in(std::string_view rest) {
  rest = trimmed(rest);
  if (!rest.starts_with('"')) return std::string(take_word(rest));
  auto marks_left = std::ranges::count(rest, '"') - 1;
  std::string label;
  for (std::size_t i = 1; i < rest.size(); ++i) {
    const bool is_escape = rest[i] == '\\' && i + 1 < rest.size() &&
                           (rest[i + 1] == '\\' || (rest[i + 1] == '"' && marks_left > 1));
    if (is_escape) ++i;
    marks_left -= rest[i] == '"' ? 1 : 0;
    const bool ends_word = i + 1 == rest.size() || rest[i + 1] == ' ' || rest[i + 1] == '\t';
    if (!is_escape && rest[i] == '"' && ends_word && marks_left % 2 == 0) return label;
    label += rest[i];
  }
  return std::string(take_word(rest));
}

class PajekReader {
 public:
  PajekReader(const Source& source, const TakeInstance& take)
      : source_(source), take_(take), lines_(source.text) {}

  void read() {
    for (ReadProgress pass(source_.options, source_.text); lines_.next_content("%");) {
      pass.reach(lines_.text().data());
      lines_.text().starts_with('*') ? begin_section() : read_entry();
    }
    end_network();
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(lines_.number(), cause); }

  void begin_section() {
    end_section();
    std::string_view rest = lines_.text();
    const std::string name = ascii_lower(take_word(rest).substr(1));
    if (is_among(name, "partition vector cluster permutation hierarchy")) {
      section_ = "other";
      return source_.note("not using the section " + in_quotes(lines_.text()));
    }
    // The other sections have a *Vertices of their own.
    if (name == "vertices" && section_ == "other") return;
    if (name == "network" || name == "vertices") end_network();
    section_ = name;
    if (name == "vertices") {
      const auto order = parse_natural(take_word(rest));
      if (!order) fail("expected the number of vertices after *Vertices");
      is_two_mode_ = parse_natural(take_word(rest)).has_value();
      graph_.emplace(source_).declare_numbered(*order, 1, lines_.number());
      is_listed_ = VertexSet(*order);
    } else if (!is_among(name, "network arcs arcslist edges edgeslist matrix")) {
      fail("tfvs does not know the Pajek section " + in_quotes(lines_.text()));
    } else if (name == "matrix" && is_two_mode_) {
      fail("the matrix of a two-mode network does not say who won");
    }
  }

  void end_section() {
    if (section_ == "matrix" && graph_ && entries_ != graph_->order() * graph_->order())
      fail(fmt::format("truncated matrix: it has {} entries for {} vertices", entries_,
                       graph_->order()));
    entries_ = 0;
    if (section_ == "matrix") section_.clear();
  }

  void end_network() {
    end_section();
    if (graph_) take_(std::move(*graph_).finish(GraphBuilder::Naming::by_label));
    graph_.reset();
  }

  void read_entry() {
    if (section_ == "other") return;
    if (!graph_)
      fail("expected *Vertices, as in a Pajek file, and not " + in_quotes(lines_.text()) +
           "; --input-format can name another format");
    if (section_.starts_with("edges"))
      refuse_undirected(source_, lines_.number(), "it has *Edges, and not only *Arcs");
    std::string_view rest = lines_.text();
    if (section_ == "matrix") return read_matrix_row(rest);
    std::string_view first = take_word(rest);
    // A network of several relations puts the relation's number first.
    if (first.ends_with(':')) first = take_word(rest);
    const Vertex from = graph_->declared(first, lines_.number());
    if (section_ == "vertices") {
      if (is_listed_.contains(from)) fail("the vertex " + in_quotes(first) + " is listed twice");
      is_listed_.insert(from);
      return graph_->set_label(from, label_in(rest));
    }
    const auto add_arc = [&] {
      graph_->add_arc(from, graph_->declared(take_word(rest), lines_.number()), lines_.number());
    };
    if (section_ == "arcs") {
      add_arc();
      return graph_->see_arc_weight(take_word(rest));
    }
    while (!rest.empty()) add_arc();
  }

  void read_matrix_row(std::string_view rest) {
    for (const std::size_t order = graph_->order(); !rest.empty(); ++entries_) {
      const std::string_view word = take_word(rest);
      if (entries_ == order * order) fail("the matrix has too many entries");
      if (word == "0") continue;
      const std::optional<Rational> entry = parse_decimal(word);
      if (!entry) fail(in_quotes(word) + " is not a number");
      if (*entry == 0) continue;
      graph_->add_entry(entries_ / order, entries_ % order, word, lines_.number());
    }
  }

  const Source& source_;
  const TakeInstance& take_;
  Lines lines_;
  std::optional<GraphBuilder> graph_;
  // The vertices that have had their line under *Vertices.
  VertexSet is_listed_;
  std::string section_;
  bool is_two_mode_ = false;
  std::size_t entries_ = 0;
};

}  // namespace

bool is_pajek(const Source& source) {
  std::string_view line = first_content(source.text, "%");
  return is_among(ascii_lower(take_word(line).substr(0, 20)), "*vertices *network");
}

void read_pajek(const Source& source, const TakeInstance& take) {
  PajekReader(source, take).read();
}

}  // namespace tfvs::io
