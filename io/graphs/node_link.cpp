#include "tfvs/io/graphs/node_link.hpp"

#include <fmt/format.h>

#include <istream>
#include <nlohmann/json.hpp>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/text_buffer.hpp"

namespace tfvs::io {
namespace {

// A node, or a link.
struct Record {
  std::size_t line = 0;
  /// An ID that is a list, as a tuple becomes, has its parts joined by commas.
  std::string id{}, label{}, source{}, target{}, weight{};
  bool has_numeric_ends = true;
  /// In a list "adjacency", the place of the node that the link leaves.
  std::optional<std::size_t> row{};
};

// Reports each record of the lists of nodes and of links. No list is held whole.
class RecordFinder : public nlohmann::json_sax<nlohmann::json> {
 public:
  using Visit = std::function<void(const Record&)>;

  RecordFinder(const Source& source, Visit node, Visit link)
      : source_(source),
        buffer_(source.text),
        progress_(source.options, source.text),
        node_(std::move(node)),
        link_(std::move(link)) {}

  void walk() {
    std::istream text(&buffer_);
    nlohmann::json::sax_parse(text, this);
  }

  std::optional<bool> is_directed;
  bool has_nodes = false;
  bool has_links = false;
  /// Whether a link has a key such as "winner".
  bool has_results = false;
  std::optional<std::string> invalid_token;
  std::size_t line() { return buffer_.line(); }

  bool null() override { return value("", false); }
  bool boolean(bool truth) override {
    if (path_.size() <= 2 && !path_.empty() && path_.back().key == "directed") is_directed = truth;
    return value(truth ? "true" : "false", false);
  }
  bool number_integer(std::int64_t number) override { return value(std::to_string(number), true); }
  bool number_unsigned(std::uint64_t number) override {
    return value(std::to_string(number), true);
  }
  bool number_float(double /*number*/, const std::string& text) override {
    return value(text, false);
  }
  bool string(std::string& text) override { return value(text, false); }
  bool binary(nlohmann::json::binary_t& /*bytes*/) override { return true; }
  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(std::string& text) override {
    path_.back().key = text;
    if (list_ == "links" && path_.size() == record_depth_ &&
        !is_among(text, "source target weight key id label value"))
      has_results |= role_of(text) == Role::result || role_of(text) == Role::some_result ||
                     role_of(text) == Role::loser;
    return true;
  }
  bool parse_error(std::size_t /*place*/, const std::string& token,
                   const nlohmann::json::exception& /*error*/) override {
    invalid_token = token;
    return false;
  }

 private:
  struct Level {
    bool is_list;
    std::string key{};
  };

  // The lists stand in the outermost object, or one level down, as under "elements".
  void begin_list(const std::string& key) {
    if (!is_among(key, "nodes links edges adjacency")) return;
    list_ = key == "edges" ? "links" : key;
    (key == "nodes" ? has_nodes : has_links) = true;
    list_depth_ = path_.size() + 1;
    record_depth_ = list_depth_ + (key == "adjacency" ? 2 : 1);
    rows_ = 0;
  }

  bool open(bool is_list) {
    if (path_.size() > max_nesting) source_.fail(line(), "this JSON is nested too deeply");
    if (list_.empty() && is_list && !path_.empty() &&
        (path_.size() == 1 || (path_.size() == 2 && is_among(path_[0].key, "elements graph"))))
      begin_list(path_.back().key);
    path_.push_back({is_list});
    if (list_ == "adjacency" && path_.size() == list_depth_ + 1) ++rows_;
    if (!list_.empty() && path_.size() == record_depth_) record_ = {line()};
    return true;
  }

  bool close() {
    if (!list_.empty() && path_.size() == record_depth_) report();
    if (path_.size() == list_depth_) list_.clear();
    path_.pop_back();
    return true;
  }

  void report() {
    progress_.reach(buffer_.place());
    if (list_ != "adjacency") return (list_ == "nodes" ? node_ : link_)(record_);
    link_({.line = record_.line,
           .target = record_.id,
           .weight = record_.weight,
           .has_numeric_ends = false,
           .row = rows_ - 1});
  }

  bool value(const std::string& text, bool is_whole_number) {
    if (list_.empty()) return true;
    if (path_.size() < record_depth_) {
      record_ = {line(), text};
      report();
      return true;
    }
    const Level& top = path_[record_depth_ - 1];
    // Cytoscape has each record's keys under "data".
    const std::size_t depth =
        record_depth_ + (top.key == "data" && path_.size() > record_depth_ ? 1 : 0);
    if (path_.size() > depth && !path_[depth].is_list) return true;
    std::string key = path_[depth - 1].key;
    if (top.is_list)
      key = list_ == "nodes"         ? "id"
            : record_.source.empty() ? "source"
            : record_.target.empty() ? "target"
                                     : "weight";
    if (key == "id") append(record_.id, text);
    if (is_among(key, "source from target to")) {
      append(is_among(key, "source from") ? record_.source : record_.target, text);
      record_.has_numeric_ends &= is_whole_number;
    }
    if (key == "name" || (key == "label" && record_.label.empty())) record_.label = text;
    if (key == "weight" || (key == "value" && list_ != "nodes")) record_.weight = text;
    return true;
  }

  static void append(std::string& id, const std::string& part) {
    id += (id.empty() ? "" : ", ") + part;
  }

  const Source& source_;
  TextBuffer buffer_;
  ReadProgress progress_;
  Visit node_;
  Visit link_;
  std::vector<Level> path_;
  std::string list_;
  std::size_t list_depth_ = 0;
  std::size_t record_depth_ = 0;
  std::size_t rows_ = 0;
  Record record_;
};

void ignore(const Record& /*record*/) {}

}  // namespace

// Links that say who won, in a file that does not call itself directed, are a list of matches.
bool is_node_link(const Source& source) {
  if (is_said_to_be_a_table(source.options) || !first_content(source.text).starts_with('{') ||
      source.text.find("\"nodes\"") == npos)
    return false;
  bool has_other_links = false;
  RecordFinder finder(source, ignore,
                      [&](const Record& link) { has_other_links |= link.target.empty(); });
  finder.walk();
  return finder.has_nodes && finder.has_links &&
         (finder.is_directed || (!has_other_links && !finder.has_results));
}

// The links may come before the nodes, so the text is walked twice.
Instance read_node_link(const Source& source) {
  GraphBuilder graph(source);
  bool has_numbers_for_ids = false;
  RecordFinder nodes(
      source,
      [&](const Record& node) {
        has_numbers_for_ids |= parse_decimal(node.id).has_value();
        std::string id = node.id.empty() ? node.label : node.id;
        if (node.id.empty() && (id.empty() || graph.has(id))) id = std::to_string(graph.order());
        graph.set_label(graph.declare(id, node.line), node.label);
        if (!node.weight.empty()) graph.see_vertex_weight();
      },
      ignore);
  nodes.walk();
  if (nodes.invalid_token)
    source.fail(nodes.line(), "truncated or invalid JSON, at " + in_quotes(*nodes.invalid_token));
  if (!nodes.has_nodes || !nodes.has_links)
    source.fail(0, "expected a list \"nodes\", and \"links\" or \"edges\"");
  if (nodes.is_directed == false) refuse_undirected(source, 1, "\"directed\" is false");
  if (!nodes.is_directed)
    source.note(
        "it does not say \"directed\"; taking each link to go from the winner to the loser");

  // Numbers in links are places in the list of nodes, unless the nodes have numbers for IDs.
  RecordFinder(source, ignore, [&](const Record& link) {
    const auto at_place = [&](const std::string& place) -> Vertex {
      if (const auto number = parse_natural(place); number && *number < graph.order())
        return *number;
      source.fail(link.line, fmt::format("there is no node at place {}", in_quotes(place)));
    };
    const auto vertex = [&](const std::string& end) {
      return link.has_numeric_ends && !has_numbers_for_ids ? at_place(end)
                                                           : graph.declared(end, link.line);
    };
    const Vertex from = link.row ? at_place(std::to_string(*link.row)) : vertex(link.source);
    graph.add_arc(from, vertex(link.target), link.line);
    graph.see_arc_weight(link.weight);
  }).walk();
  Instance instance = std::move(graph).finish(GraphBuilder::Naming::by_id);
  sort_by_name(instance);
  return instance;
}

}  // namespace tfvs::io
