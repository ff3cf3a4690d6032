#include "tfvs/io/graphs/xml_document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <new>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

std::string_view without_prefix(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

// Where the comment, the literal text or the declaration that begins at `at` ends.
std::size_t end_of_special(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  return text.find(rest.starts_with("<!--") ? "-->" : rest.starts_with("<![") ? "]]>" : ">", at);
}

}  // namespace

bool has_xml_root(const Source& source, std::string_view name) {
  if (!first_content(source.text).starts_with('<')) return false;
  const std::string_view head = source.text.substr(0, std::size_t{1} << 16U);
  std::size_t at = head.find('<');
  while (at < head.size() - 1 && (head[at + 1] == '!' || head[at + 1] == '?'))
    at = head.find('<', end_of_special(head, at));
  return at != npos &&
         without_prefix(head.substr(at + 1, head.find_first_of(" \t\n/>", at) - at - 1)) == name;
}

std::string_view local_name(const pugi::xml_node& node) {
  return without_prefix(node.name());
}

XmlDocument::XmlDocument(const Source& source, std::string_view root_name) : source_(source) {
  require_within_limits();
  const pugi::xml_parse_result result = document_.load_buffer(
      source.text.data(), source.text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  // After an error the tree holds what came before it, and its depth is then the likelier cause.
  require_shallow();
  if (!result)
    source.fail(line_at(result.offset),
                std::string("truncated or invalid XML: ") + result.description());
  if (local_name(root()) != root_name)
    source.fail(line_of(root()), fmt::format("expected the element {}, not {}", root_name,
                                             in_quotes(root().name())));
  if (const pugi::xml_node second = root().next_sibling())
    source.fail(line_of(second), "more follows the end of the XML");
}

std::size_t XmlDocument::line_at(std::ptrdiff_t offset) {
  const std::size_t place = std::min(static_cast<std::size_t>(offset), source_.text.size());
  const auto between = static_cast<std::size_t>(
      std::ranges::count(source_.text.substr(std::min(place, counted_),
                                             std::max(place, counted_) - std::min(place, counted_)),
                         '\n'));
  line_ = place > counted_ ? line_ + between : line_ - between;
  counted_ = place;
  return line_;
}

// Looks before the parser does, so that a hostile file costs no memory.
void XmlDocument::require_within_limits() {
  const std::string_view text = source_.text;
  std::size_t parts = 0;
  ReadProgress pass(source_.options, text);
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const char c = text[at];
    const char next = text[at + 1];
    if (c != '<' && c != '=') continue;
    const auto fail = [&](const std::string& cause) {
      source_.fail(line_at(static_cast<std::ptrdiff_t>(at)), cause);
    };
    pass.reach(&text[at]);
    if (++parts > max_xml_parts)
      fail(fmt::format("XML may have at most {} tags and attributes; write the arcs as CSV",
                       with_commas(max_xml_parts)));
    if (c == '<' && (next == '!' || next == '?')) {
      const std::size_t end = std::min(end_of_special(text, at), text.size() - 1);
      const std::string_view special = text.substr(at, end - at);
      if (special.starts_with("<!DOCTYPE") && special.find('[') != npos)
        fail("this XML has definitions of its own, such as entities, which tfvs does not expand");
      at = end;
    }
  }
}

// The readers recurse, and only the parsed tree shows for certain how deep they would go.
void XmlDocument::require_shallow() {
  struct DepthCheck : pugi::xml_tree_walker {
    pugi::xml_node too_deep;
    bool for_each(pugi::xml_node& node) override {
      if (node.type() == pugi::node_element && static_cast<std::size_t>(depth()) >= max_nesting)
        too_deep = node;
      return too_deep.empty();
    }
  } check;
  if (!document_.traverse(check))
    source_.fail(line_of(check.too_deep),
                 fmt::format("the elements nest more than {} deep", max_nesting));
}

}  // namespace tfvs::io
