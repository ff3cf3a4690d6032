#pragma once

// XML by pugixml, which expands no entity that a file defines and opens no other file.

#include <pugixml.hpp>
#include <string_view>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The tree is held whole, so a file may have at most this many tags and attributes.
inline constexpr std::size_t max_xml_parts = 10'000'000;

/// Whether the text is XML whose root has this name.
bool has_xml_root(const Source& source, std::string_view name);

/// The node's name, without the prefix of its namespace.
std::string_view local_name(const pugi::xml_node& node);

class XmlDocument {
 public:
  /// Throws InputError unless the text is well formed, within the limits, and has that root.
  XmlDocument(const Source& source, std::string_view root_name);

  pugi::xml_node root() const { return document_.document_element(); }
  /// The line on which `node` begins. This is quick if nodes are asked about in the file's order.
  std::size_t line_of(const pugi::xml_node& node) { return line_at(node.offset_debug()); }

 private:
  std::size_t line_at(std::ptrdiff_t offset);
  void require_within_limits();
  void require_shallow();

  const Source& source_;
  pugi::xml_document document_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;
};

}  // namespace tfvs::io
