#pragma once

#include <string>
#include <vector>

#include "tfvs/report/construction.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/statement/description.hpp"

namespace tfvs::report {

/// What `tfvs describe` says about one digraph: the value of every invariant with a witness for it,
/// the digraph's symmetries, and how the digraph is built.
class Description {
 public:
  using Names = std::vector<std::string>;

  /// `digraph` must be in the class `kind`, which decides the invariants that are shown.
  Description(const SmallDigraph& digraph, DigraphClass kind, Names names, const Stop& stop,
              statement::Effort effort)
      : digraph_(digraph),
        names_(std::move(names)),
        facts_(statement::describe(digraph, kind, stop, effort)),
        construction_(digraph) {}

  /// The description as an aligned table, with a line for each invariant that has a value.
  std::string text() const;
  Json json() const;
  /// An SVG picture of the digraph, with a minimum feedback vertex set marked.
  std::string picture() const;

 private:
  template <class Vertices>
  Names named(const Vertices& vertices) const;
  std::string set_text(const Names& members) const;
  std::string witness_text(const statement::Fact& fact) const;
  std::vector<Names> construction_rows() const;
  std::vector<Json::Member> construction_json() const;
  std::string left_out_text() const;

  SmallDigraph digraph_;
  Names names_;
  std::vector<statement::Fact> facts_;
  Construction construction_;
};

/// What `tfvs describe --list` prints: the name, type and meaning of each invariant that accepts
/// the class `kind`.
Report invariant_list(DigraphClass kind, bool as_json);

}  // namespace tfvs::report
