#include "tfvs/io/graphs/json_records.hpp"

#include <istream>
#include <limits>
#include <nlohmann/json.hpp>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/text/json_rows.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/text_buffer.hpp"

namespace tfvs::io {
namespace {

// One fact about a record, which several keys may offer. A user's own attributes stand beside the
// format's keys, so each key has a place in an order of preference, and the earliest counts.
struct OfferedField {
  std::string text{};
  int preference = std::numeric_limits<int>::max();
  bool is_whole_number = false;

  void offer(int key_preference, const std::string& value, bool is_number) {
    if (key_preference == preference) *this = {text + ", " + value, preference};
    if (key_preference < preference) *this = {value, key_preference, is_number};
  }
};

class RecordFinder : public nlohmann::json_sax<nlohmann::json> {
 public:
  RecordFinder(const Source& source, const VisitRecord& on_node, const VisitRecord& on_link)
      : source_(source),
        buffer_(source.text),
        progress_(source.options, source.text),
        on_node_(on_node),
        on_link_(on_link) {}

  JsonGraphs walk() && {
    std::istream text(&buffer_);
    while (!found_.fault && (text >> std::ws).good())
      nlohmann::json::sax_parse(text, this, nlohmann::json::input_format_t::json, false);
    while (!path_.empty()) leave_level();
    // Settings such as {"nodes": {"shape": "dot"}, "edges": {}} may stand beside the real graph.
    if (without_links_.size() < found_.graphs.size()) {
      for (const std::size_t number : without_links_) found_.graphs.erase(number);
    }
    return std::move(found_);
  }

  bool null() override { return value("", false); }
  bool boolean(bool truth) override { return value(truth ? "true" : "false", false); }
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
    if (list_ == List::links && path_.size() == record_depth_ &&
        !is_among(text, "source target weight key id label value")) {
      const Role role = role_of(text);
      holder().has_results |=
          role == Role::result || role == Role::some_result || role == Role::loser;
    }
    return true;
  }
  bool parse_error(std::size_t /*place*/, const std::string& token,
                   const nlohmann::json::exception& /*error*/) override {
    found_.fault = {buffer_.line(), invalid_json_at(token)};
    return false;
  }

 private:
  enum class List { none, nodes, links, adjacency };

  // An object or a list that is open.
  struct Level {
    bool is_list;
    std::size_t number;
    std::string key{};
    bool has_nodes = false;
    bool has_links = false;
    bool has_list_of_links = false;
    bool has_link_with_target = false;
    bool has_results = false;
    std::optional<bool> is_directed{};
  };

  struct Fields {
    std::size_t line = 0;
    OfferedField id{}, key{}, name{}, label{}, source{}, target{}, weight{};
    std::string sign_of_no_direction{};
  };

  // The object that has the list which is being read.
  Level& holder() { return path_[list_depth_ - 2]; }

  void begin_list(Level& object, bool is_list) {
    list_ = object.key == "nodes"       ? List::nodes
            : object.key == "adjacency" ? List::adjacency
                                        : List::links;
    (list_ == List::nodes ? object.has_nodes : object.has_links) = true;
    object.has_list_of_links |= is_list && list_ == List::links;
    list_depth_ = path_.size() + 1;
    record_depth_ = list_depth_ + (list_ == List::adjacency ? 2 : 1);
    rows_ = 0;
  }

  // In place of a list, an object may have the records under their IDs.
  void begin_record() {
    fields_ = {buffer_.line()};
    if (const Level& list = path_[list_depth_ - 1]; !list.is_list)
      fields_.id.offer(-1, list.key, false);
  }

  bool open(bool is_list) {
    if (path_.size() > max_nesting) source_.fail(buffer_.line(), "this JSON is nested too deeply");
    if (list_ == List::none && !path_.empty() &&
        is_among(path_.back().key, is_list ? "nodes links edges adjacency" : "nodes links edges"))
      begin_list(path_.back(), is_list);
    path_.push_back({is_list, levels_++});
    if (list_ == List::adjacency && path_.size() == list_depth_ + 1) ++rows_;
    if (list_ != List::none && path_.size() == record_depth_) begin_record();
    return true;
  }

  bool close() {
    if (list_ != List::none && path_.size() == record_depth_) report();
    if (path_.size() == list_depth_) list_ = List::none;
    leave_level();
    return true;
  }

  // What an object says of direction also holds for the graphs inside it, unless they say
  // otherwise.
  void leave_level() {
    const Level level = std::move(path_.back());
    path_.pop_back();
    if (level.has_nodes && level.has_links) {
      found_.graphs[level.number] = {level.number == 0 && level.has_list_of_links,
                                     level.is_directed, level.has_results};
      if (!level.has_list_of_links && !level.has_link_with_target)
        without_links_.push_back(level.number);
    }
    if (!level.is_directed) return;
    for (auto inner = found_.graphs.lower_bound(level.number); inner != found_.graphs.end();
         ++inner) {
      if (!inner->second.is_directed) inner->second.is_directed = level.is_directed;
    }
    if (!path_.empty() && is_among(path_.back().key, "graph options") && !path_.back().is_directed)
      path_.back().is_directed = level.is_directed;
  }

  void report() {
    progress_.reach(buffer_.place());
    holder().has_link_with_target |= list_ == List::adjacency || !fields_.target.text.empty();
    const VisitRecord& visit = list_ == List::nodes ? on_node_ : on_link_;
    if (!visit) return;
    JsonRecord record{
        .graph = holder().number, .line = fields_.line, .weight = fields_.weight.text};
    if (list_ == List::nodes) {
      record.id =
          fields_.id.text.empty() && fields_.name.text.empty() ? fields_.key.text : fields_.id.text;
      record.label = fields_.name.text.empty() ? fields_.label.text : fields_.name.text;
    } else if (list_ == List::adjacency) {
      record.target = fields_.id.text;
      record.row = rows_ - 1;
    } else {
      record.source = fields_.source.text;
      record.target = fields_.target.text;
      record.has_numeric_ends = fields_.source.is_whole_number && fields_.target.is_whole_number;
      record.sign_of_no_direction = fields_.sign_of_no_direction;
    }
    visit(record);
  }

  bool value(const std::string& text, bool is_whole_number) {
    if (list_ == List::none) {
      note_direction(text);
    } else if (path_.size() < record_depth_) {
      begin_record();
      fields_.id.offer(0, text, is_whole_number);
      report();
    } else if (!path_[record_depth_ - 1].is_list) {
      offer_by_key(text, is_whole_number);
    } else if (path_[list_depth_ - 1].is_list) {
      offer_by_place(text, is_whole_number);
    }
    return true;
  }

  void note_direction(const std::string& text) {
    if (path_.empty()) return;
    Level& object = path_.back();
    if (object.key == "directed" && is_among(text, "true false"))
      object.is_directed = text == "true";
    // As graphology says it. Each edge of a mixed graph is directed unless it says otherwise.
    if (object.key == "type" && path_.size() > 1 && path_[path_.size() - 2].key == "options" &&
        is_among(text, "directed undirected mixed"))
      object.is_directed = text != "undirected";
  }

  // For a record that is a list, such as ["ash", "elm", 2].
  void offer_by_place(const std::string& text, bool is_whole_number) {
    if (path_.size() > record_depth_ && !path_[record_depth_].is_list) return;
    OfferedField& field = list_ != List::links          ? fields_.id
                          : fields_.source.text.empty() ? fields_.source
                          : fields_.target.text.empty() ? fields_.target
                                                        : fields_.weight;
    field.offer(0, text, is_whole_number);
  }

  void offer_by_key(const std::string& text, bool is_whole_number) {
    // Cytoscape has all of a record's keys under "data", and graphology some under "attributes".
    const std::string& outer = path_[record_depth_ - 1].key;
    const bool is_inner = is_among(outer, "data attributes") && path_.size() > record_depth_;
    const std::size_t depth = record_depth_ + (is_inner ? 1 : 0);
    if (path_.size() > depth && !path_[depth].is_list) return;
    const std::string& name = path_[depth - 1].key;
    const auto offer = [&](OfferedField& field, const char* first_choice,
                           const char* second_choice = "") {
      if (name == first_choice || (name == second_choice && !name.empty()))
        field.offer((is_inner ? 2 : 0) + (name == first_choice ? 0 : 1), text,
                    is_whole_number && path_.size() == depth);
    };
    offer(fields_.weight, "weight", list_ == List::nodes ? "" : "value");
    if (is_inner && outer == "attributes") return offer(fields_.label, "name", "label");
    offer(fields_.id, "id");
    offer(fields_.key, "key");
    offer(fields_.name, "name", "label");
    offer(fields_.source, "source", "from");
    offer(fields_.target, "target", "to");
    if (!is_inner &&
        ((name == "directed" && text == "false") || (name == "undirected" && text == "true")))
      fields_.sign_of_no_direction = in_quotes(name) + " is " + text;
  }

  const Source& source_;
  TextBuffer buffer_;
  ReadProgress progress_;
  const VisitRecord& on_node_;
  const VisitRecord& on_link_;
  JsonGraphs found_;
  // The keys of the graphs whose links are an object in which no link was found.
  std::vector<std::size_t> without_links_;
  std::vector<Level> path_;
  std::size_t levels_ = 0;
  // The list that is being read, how deep it and its records lie, and its rows so far.
  List list_ = List::none;
  std::size_t list_depth_ = 0;
  std::size_t record_depth_ = 0;
  std::size_t rows_ = 0;
  Fields fields_;
};

}  // namespace

JsonGraphs walk_json_graphs(const Source& source, const VisitRecord& on_node,
                            const VisitRecord& on_link) {
  return RecordFinder(source, on_node, on_link).walk();
}

}  // namespace tfvs::io
