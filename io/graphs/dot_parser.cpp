#include "tfvs/io/graphs/dot_parser.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <unordered_map>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/io/graphs/dot_tokens.hpp"
#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::size_t max_label_bytes = 1000;

struct NodeLabel {
  std::string text;
  bool is_html = false;

  std::string plain(const std::string& name) const {
    std::string shown;
    // A default label is shown once for each vertex. The cut falls between two characters.
    const auto is_full = [&](std::size_t i) {
      return shown.size() >= max_label_bytes &&
             (static_cast<unsigned char>(text[i]) & 0xc0U) != 0x80;
    };
    for (std::size_t i = 0; i < text.size() && !is_full(i); ++i) {
      if (is_html && text[i] == '<') {
        i = std::min(text.find('>', i), text.size());
        shown += ' ';
      } else if (!is_html && text[i] == '\\' && i + 1 < text.size()) {
        const char code = text[++i];
        const bool breaks_line = code == 'n' || code == 'l' || code == 'r';
        shown += code == 'N' ? name : std::string(1, breaks_line ? ' ' : code);
      } else {
        shown += text[i] == '\n' ? ' ' : text[i];
      }
    }
    std::string words;
    for (std::string_view rest = trimmed(shown); !rest.empty();)
      words.append(words.empty() ? "" : " ").append(take_word(rest));
    return words == name ? "" : words;
  }
};

// Those that matter here.
struct Attributes {
  std::optional<Arrows> arrows;
  std::shared_ptr<const NodeLabel> label;
  std::optional<std::string> key;
};

// The graph or a subgraph. One with a name can be opened again, and keeps its members and defaults.
struct Group {
  Group* parent = nullptr;
  Attributes defaults{};
  std::set<Vertex> members{};
  std::map<std::string, std::shared_ptr<Group>> named{};

  template <class Value>
  Value inherited(Value Attributes::*which) const {
    return defaults.*which || parent == nullptr ? defaults.*which : parent->inherited(which);
  }
};

// One end of an edge statement. A group counts with the members that it has at the statement's end.
struct End {
  std::vector<Vertex> listed{};
  std::shared_ptr<Group> group{};

  std::vector<Vertex> vertices() const {
    return group ? std::vector(group->members.begin(), group->members.end()) : listed;
  }
};

class DotParser {
 public:
  DotParser(const Source& source, const std::function<void(const DotEdges&)>& take)
      : source_(source), tokens_(source), take_(take), counter_(source.options.stop) {}

  DotNodes parse() && {
    is_strict_ = tokens_.take("strict");
    if (tokens_.at("graph")) {
      source_.fail(tokens_.line(),
                   "this is an undirected DOT graph; write `digraph`, with winner -> loser");
    }
    tokens_.expect("digraph");
    if (tokens_.at_id()) tokens_.take_id();
    Group root;
    parse_body(root, 0);
    while (tokens_.take(";")) {
    }
    if (!tokens_.at_end()) tokens_.fail_expecting("the end of the file after its one graph");
    for (Vertex v = 0; v < labels_.size(); ++v)
      nodes_.labels.push_back(labels_[v] ? labels_[v]->plain(nodes_.names[v]) : "");
    nodes_.split_name_line = tokens_.split_name_line();
    return std::move(nodes_);
  }

 private:
  void parse_body(Group& group, std::size_t depth) {
    if (depth > max_nesting) source_.fail(tokens_.line(), "braces are nested too deeply");
    tokens_.expect("{");
    while (!tokens_.take("}")) {
      if (tokens_.at_end()) tokens_.fail_expecting("a closing brace");
      if (!tokens_.take(";")) parse_statement(group, depth);
    }
  }

  void parse_statement(Group& group, std::size_t depth) {
    if (tokens_.take("graph")) {
      parse_attributes();
    } else if (tokens_.take("node")) {
      if (auto label = parse_attributes().label) group.defaults.label = std::move(label);
    } else if (tokens_.take("edge")) {
      if (const auto arrows = parse_attributes().arrows) group.defaults.arrows = arrows;
    } else if (!tokens_.at_id()) {
      parse_chain(parse_end(group, depth), group, depth);
    } else if (const std::string first = tokens_.take_id(); tokens_.take("=")) {
      tokens_.take_id();
    } else {
      parse_chain(parse_nodes(first, group), group, depth);
    }
  }

  void parse_chain(End first, Group& group, std::size_t depth) {
    std::vector<End> ends{std::move(first)};
    const std::size_t line = tokens_.line();
    while (tokens_.take("->")) ends.push_back(parse_end(group, depth));
    if (tokens_.at("--")) tokens_.fail_expecting("`->`, as this is a digraph");
    const Attributes given = parse_attributes();
    if (ends.size() == 1 && given.label) {
      for (const Vertex v : ends[0].listed) labels_[v] = given.label;
    }
    const Arrows arrows =
        given.arrows.value_or(group.inherited(&Attributes::arrows).value_or(Arrows()));
    for (std::size_t i = 1; i < ends.size(); ++i) {
      const std::vector<Vertex> tails = ends[i - 1].vertices();
      const std::vector<Vertex> heads = ends[i].vertices();
      counter_.tick(10 * (tails.size() + heads.size()));
      take_({tails, heads, arrows, given.arrows.has_value(), given.key, is_strict_, line});
    }
  }

  End parse_end(Group& group, std::size_t depth) {
    if (!tokens_.at("{") && !tokens_.take("subgraph")) return parse_nodes(tokens_.take_id(), group);
    auto inner = std::make_shared<Group>(Group{&group});
    if (tokens_.at_id()) inner = group.named.try_emplace(tokens_.take_id(), inner).first->second;
    parse_body(*inner, depth + 1);
    return {.group = inner};
  }

  End parse_nodes(std::string name, Group& group) {
    for (End end;; name = tokens_.take_id()) {
      end.listed.push_back(mention(name, group));
      while (tokens_.take(":")) tokens_.take_id();
      if (!tokens_.take(",")) return end;
    }
  }

  Vertex mention(const std::string& name, Group& group) {
    const auto [entry, is_new] = vertex_named_.try_emplace(name, labels_.size());
    if (is_new) {
      source_.require_order_in_limit(tokens_.line(), vertex_named_.size());
      nodes_.names.push_back(name);
      labels_.push_back(group.inherited(&Attributes::label));
    }
    for (Group* holder = &group;
         holder->parent != nullptr && holder->members.insert(entry->second).second;)
      holder = holder->parent;
    return entry->second;
  }

  Attributes parse_attributes() {
    Attributes given;
    while (tokens_.take("[")) {
      while (!tokens_.take("]")) {
        const std::string name = tokens_.take_id();
        if (tokens_.take("=")) parse_value(name, given);
        if (!tokens_.take(",")) tokens_.take(";");
      }
    }
    return given;
  }

  void parse_value(const std::string& name, Attributes& given) {
    const bool is_html = tokens_.at_html();
    const std::string value = tokens_.take_id();
    if (name == "label") given.label = std::make_shared<const NodeLabel>(NodeLabel{value, is_html});
    if (name == "key") given.key = value;
    if (name == "dir")
      given.arrows = {value != "back" && value != "none", value == "back" || value == "both"};
  }

  const Source& source_;
  DotTokens tokens_;
  const std::function<void(const DotEdges&)>& take_;
  WorkCounter counter_;
  bool is_strict_ = false;
  DotNodes nodes_;
  std::vector<std::shared_ptr<const NodeLabel>> labels_;
  std::unordered_map<std::string, Vertex> vertex_named_;
};

}  // namespace

DotNodes parse_dot(const Source& source, const std::function<void(const DotEdges&)>& take) {
  return DotParser(source, take).parse();
}

}  // namespace tfvs::io
