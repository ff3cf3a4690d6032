#pragma once

// This code parses XML with the library pugixml. That is safe for untrusted files, because pugixml
// expands no entity that a file defines, and opens no other file.

#include <pugixml.hpp>
#include <string_view>
#include <vector>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// The most tags and attributes, counted together, that an XML file may have. The limit is needed
/// because the whole parsed tree is held in memory.
inline constexpr std::size_t max_xml_parts = 10'000'000;

/// Returns whether the text is XML whose root element is called `name`.
bool has_xml_root(const Source& source, std::string_view name);

/// Returns the name of the XML element `node`, without any namespace prefix.
std::string_view local_name(const pugi::xml_node& node);

class XmlDocument {
 public:
  /// Parses the text of `source` as XML. Throws InputError if the text is malformed, too large or
  /// nested too deeply, or if its root element is not called `root_name`.
  XmlDocument(const Source& source, std::string_view root_name);

  pugi::xml_node root() const { return document_.document_element(); }
  /// Returns the line of the file on which `node` begins. The calls are quick if they follow the
  /// order of the nodes in the file.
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
