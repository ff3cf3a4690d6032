#pragma once

#include <string>
#include <vector>

#include "tfvs/report/json.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/statement/description.hpp"

namespace tfvs::report {

/// Every invariant of one tournament, with witnesses.
class Description {
 public:
  using Names = std::vector<std::string>;

  Description(const SmallTournament& t, Names names, const Stop& stop, statement::Effort effort)
      : t_(t), names_(std::move(names)), facts_(statement::describe(t, stop, effort)) {}

  /// A table of each name, its value, and a witness or a remark.
  std::string text() const;
  Json json() const;
  /// An SVG picture, with a minimum feedback vertex set marked.
  std::string picture() const;

 private:
  template <class Vertices>
  Names named(const Vertices& vertices) const;
  std::string witness_text(const statement::Fact& fact) const;

  SmallTournament t_;
  Names names_;
  std::vector<statement::Fact> facts_;
};

/// The table of invariants, for `describe --list`.
Report invariant_list(bool as_json);

}  // namespace tfvs::report
