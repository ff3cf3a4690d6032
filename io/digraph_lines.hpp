#pragma once

// These functions read files of many small digraphs. They give bare digraphs, without the vertex
// names and weights that an Instance has.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/small_digraph.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/io/read_options.hpp"

namespace tfvs::io {

/// Returns a function that gives the name of a vertex of `instance`, in quotation marks. `instance`
/// has to outlive the function.
NameOfVertex quoted_names(const Instance& instance);

/// Sets `options` so that two vertices that beat each other form a 2-cycle, whatever the format.
/// Does nothing if `kind` is the class of tournaments, or if `options` already say what to do.
void read_arcs_as_given(DigraphClass kind, ReadOptions& options);

/// The class that the digraphs of an input have to be in.
struct WantedClass {
  DigraphClass kind = DigraphClass::tournament;
  /// How the user would ask for another class, with {} for its name. An error offers the classes
  /// that take the digraph in this form. Null if the user has no choice.
  const char* option = "--class {}";
  /// Whether a tournament is taken too, as it is for a member of a family.
  bool or_tournament = false;
};

/// Returns the digraph of `instance`, which was read from `file`. Throws an InputError that names
/// the line and a pair of vertices at fault if the digraph is not in the class, or if it has over
/// 64 vertices.
SmallDigraph member_of(const WantedClass& wanted, const Instance& instance,
                       const std::string& file);

/// The same for an instance that is from no file.
SmallDigraph member_of(const WantedClass& wanted, const Instance& instance);

/// Parses a line of digraph6, or the bits of the upper triangle of a tournament's adjacency matrix.
/// Throws InputError, with a message that names no file, unless the line is a member of the class.
SmallDigraph parse_member(std::string_view line,
                          const WantedClass& wanted = {DigraphClass::loopless, nullptr});

/// The same, but an InputError names `file` and the line number `number`.
SmallDigraph parse_member(std::string_view line, const WantedClass& wanted, const std::string& file,
                          std::size_t number);

/// Reads all the digraphs in a file of any format, which have to be in the class. An empty file
/// gives an empty list.
std::vector<SmallDigraph> read_members(const std::string& path, const WantedClass& wanted,
                                       const ReadOptions& options);

/// Calls `take` with each digraph of a file, as an unparsed line for parse_member(), and with the
/// line's number. If the file's format does not have one digraph on each line, each digraph is
/// converted to digraph6. It is first checked against each of `wanted`, which must not be empty,
/// since its vertices lose their names.
void read_digraph_lines(const std::string& path, const std::vector<WantedClass>& wanted,
                        ReadOptions options,
                        const std::function<void(std::string_view, std::size_t)>& take);

}  // namespace tfvs::io
